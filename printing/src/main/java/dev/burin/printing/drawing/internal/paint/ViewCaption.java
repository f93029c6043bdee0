package dev.burin.printing.drawing.internal.paint;

import dev.burin.printing.device.PageLayer;
import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.TextAlignment;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A view's name and scale: above it after ISO, and below it after ASME. */
public final class ViewCaption {
    private static final double GAP = 3.5 * PaperUnits.MM;
    private static final double SMALL_SIZE = 11;

    private ViewCaption() {}

    /**
     * Returns the caption, unless there is nothing to say.
     *
     * @param letter empty if the view has none
     * @param covered the rectangle around the view and its items
     */
    public static Optional<PaintedItem> paint(
            ScaledView view, String letter, boolean statesScale, DraftingStandard standard, Rectangle2D covered) {
        String kind =
                switch (view.view().kind()) {
                    case SECTION -> "section";
                    case DETAIL -> "detail";
                    default -> "other";
                };
        boolean above = standard == DraftingStandard.ISO && !letter.isEmpty();
        List<String> words = new ArrayList<>();
        if (!letter.isEmpty()) {
            words.add(PrintingMessages.get("view." + kind + "." + standard, letter));
        }
        if (statesScale) {
            words.add(PrintingMessages.get(above ? "view.scale.ISO" : "view.scale.ASME", view.scale()));
        }
        if (words.isEmpty()) {
            return Optional.empty();
        }
        PageText text = above
                ? PageText.of(
                        String.join(" ", words),
                        0,
                        covered.getMinY() - GAP / 2,
                        ViewReference.LETTER_SIZE,
                        TextAlignment.BOTTOM)
                : PageText.of(
                        String.join("\n", words),
                        0,
                        covered.getMaxY() + GAP,
                        letter.isEmpty() ? SMALL_SIZE : 14,
                        TextAlignment.TOP);
        VectorGroup marks = PaintedItem.group(PageLayer.ANNOTATIONS);
        marks.text(text);
        return Optional.of(new PaintedItem(view.view().id(), List.of(marks), List.of(text.bounds()), List.of(), null));
    }
}
