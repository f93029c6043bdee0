package dev.burin.printing.page.internal.layout;

import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.PageRequest;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.text.TextAlignment;
import java.awt.geom.Rectangle2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The line under a picture, with a named view's name on the left and the scale on the right. */
final class Captions {
    private static final double NAME_SIZE = 13;
    private static final double SMALL_SIZE = 9;
    // More than the widest paper holds, which bounds the work of measuring.
    private static final int MAX_NAME_LENGTH = 2000;

    private final Optional<String> name;
    private final Scale scale;
    private final boolean statesScale;
    private final Rectangle2D usable;

    Captions(PageRequest request, Rectangle2D usable) {
        this.usable = usable;
        name = request.caption();
        scale = request.settings().scale;
        statesScale = scale.equals(Scale.STANDARD)
                || (request.settings().scaleCaption && scale.ratio().isPresent());
    }

    /** Returns what is left for the picture. At a stated scale that keeps its centre, where the model's belongs. */
    Rectangle2D roomLeft() {
        double size = name.isPresent() ? NAME_SIZE : statesScale ? SMALL_SIZE : 0;
        double foot = usable.getHeight() > 8 * size ? 1.5 * size : 0;
        return scale.ratio().isPresent()
                ? Rectangles.grown(usable, 0, -foot)
                : new Rectangle2D.Double(usable.getX(), usable.getY(), usable.getWidth(), usable.getHeight() - foot);
    }

    List<PageText> texts(Optional<Scale> trueScale) {
        List<PageText> texts = new ArrayList<>();
        double width = usable.getWidth();
        if (statesScale && trueScale.isPresent()) {
            String words = PrintingMessages.get("caption.scale", trueScale.get());
            texts.add(PageText.of(words, usable.getMaxX(), usable.getMaxY(), SMALL_SIZE, TextAlignment.BOTTOM_RIGHT));
            width -= texts.get(0).bounds().getWidth() + NAME_SIZE;
        }
        if (name.isPresent()) {
            texts.add(fitted(name.get(), width));
        }
        return texts;
    }

    /** Sets a long name smaller, and cuts it short if that is not enough. */
    private PageText fitted(String whole, double width) {
        var characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(whole);
        int length = Math.min(whole.length(), MAX_NAME_LENGTH);
        double size = NAME_SIZE;
        while (true) {
            String shown =
                    length == whole.length() ? whole : whole.substring(0, characters.preceding(length + 1)) + "…";
            PageText text = PageText.of(shown, usable.getX(), usable.getMaxY(), size, TextAlignment.BOTTOM_LEFT);
            double share = 0.99 * width / text.bounds().getWidth();
            if (!(share < 0.99) || length == 0) {
                return text;
            }
            if (size > SMALL_SIZE) {
                size = Math.max(SMALL_SIZE, size * share);
            } else {
                length = (int) Math.max(0, length * share);
            }
        }
    }
}
