package dev.burin.view;

import java.util.Objects;
import java.util.Set;

/** Characters that were typed, after the keyboard's layout and any input method have had their say. Immutable. */
public final class TextInput extends Input {
    private final String text;

    private TextInput(String text) {
        super(Set.of());
        this.text = Objects.requireNonNull(text, "text");
    }

    public static TextInput of(String text) {
        return new TextInput(text);
    }

    public String text() {
        return text;
    }

    @Override
    boolean sendTo(Operator operator) {
        return operator.onText(this);
    }

    @Override
    public String toString() {
        return "text \"" + text + "\"";
    }
}
