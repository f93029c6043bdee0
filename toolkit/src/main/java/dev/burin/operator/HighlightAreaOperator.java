package dev.burin.operator;

import dev.burin.view.Highlight;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Selects by clicks and areas, and highlights the selection. */
public final class HighlightAreaOperator extends AreaOperator {
    /** Makes the operator, with the default look. */
    public HighlightAreaOperator() {
        this(UnaryOperator.identity());
    }

    /** Makes the operator, with the look of a style from the model's portfolios. */
    public HighlightAreaOperator(String styleName) {
        this(named(styleName));
    }

    /** Makes the operator with any look, such as {@code highlight -> highlight.withOnTop(true)}. */
    public HighlightAreaOperator(UnaryOperator<Highlight> look) {
        super("highlight area", Objects.requireNonNull(look, "look"));
    }
}
