package dev.burin.operator;

import dev.burin.view.Input;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.TouchInput;

/** An operator that moves the camera. Whatever it does with one finger, two fingers pan and pinch. */
abstract class CameraOperator extends PressOperator {
    private final Pinch pinch = new Pinch();

    CameraOperator(String name) {
        super(name);
    }

    @Override
    boolean accepts(Input down) {
        // One finger stands for the left button.
        return super.accepts(down)
                && (down instanceof MouseInput || trigger().buttons().contains(MouseButton.LEFT));
    }

    @Override
    protected boolean onTouchDown(TouchInput input) {
        pinch.down(input);
        return super.onTouchDown(input);
    }

    @Override
    protected boolean onTouchMove(TouchInput input) {
        return pinch.move(view(), input) || super.onTouchMove(input);
    }

    @Override
    protected boolean onTouchUp(TouchInput input) {
        pinch.up(input);
        return super.onTouchUp(input);
    }

    @Override
    protected void onInterrupted() {
        pinch.clear();
        super.onInterrupted();
    }
}
