package dev.burin.operator;

import dev.burin.view.Highlight;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Selects by clicks, and highlights the selection. Drags go on to the camera. */
public final class HighlightOperator extends SelectionOperator {
    /** Makes the operator, with the default look. */
    public HighlightOperator() {
        this(UnaryOperator.identity());
    }

    /** Makes the operator, with the look of a style from the model's portfolios. */
    public HighlightOperator(String styleName) {
        this(named(styleName));
    }

    /** Makes the operator with any look, such as {@code highlight -> highlight.withOnTop(true)}. */
    public HighlightOperator(UnaryOperator<Highlight> look) {
        super("highlight", Objects.requireNonNull(look, "look"));
    }
}
