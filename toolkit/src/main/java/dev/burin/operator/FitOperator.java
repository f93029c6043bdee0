package dev.burin.operator;

import dev.burin.view.Input;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;

/** Glides until the model fills the view, on a double click, a double tap or the Home key. */
public final class FitOperator extends PressOperator {
    /** Makes the operator, for the left button. */
    public FitOperator() {
        super("fit");
    }

    @Override
    boolean click(Input release, double x, double y, int count) {
        return count == 2 && fit();
    }

    @Override
    protected boolean onKeyDown(KeyInput input) {
        return input.key() == KeyCode.HOME && input.modifiers().isEmpty() && fit();
    }

    private boolean fit() {
        view().animateTo(view().fitted(view().camera()));
        return true;
    }
}
