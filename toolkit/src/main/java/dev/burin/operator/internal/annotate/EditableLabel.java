package dev.burin.operator.internal.annotate;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotation;
import dev.burin.annotation.AnnotationStyle;
import dev.burin.annotation.Balloon;
import dev.burin.annotation.Callout;
import dev.burin.annotation.Note;
import dev.burin.annotation.internal.CalloutFigure;
import dev.burin.annotation.internal.layout.LabelSpace;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A note, a balloon or a measurement. Only a note has text to edit, and a grip, which is its arrow's tip. */
public record EditableLabel(Annotation annotation) implements Editable {
    private static final SelectionOptions NEAREST = SelectionOptions.DEFAULT.withLimit(1);

    /** Returns the anchor on the part that shows at a place. */
    public static Optional<Anchor> anchorAt(View view, double x, double y) {
        return view.selector().atPoint(x, y, NEAREST).items().stream()
                .findFirst()
                .map(item -> Anchor.at(view, item));
    }

    @Override
    public Optional<Rectangle2D> bounds() {
        return annotation.labelBounds();
    }

    @Override
    public List<Point2D> grips() {
        if (!(annotation instanceof Note note)) {
            return List.of();
        }
        return note.anchor().positionIn(note.view()).stream()
                .map(tip -> note.view().viewport().convert(tip, Space.WORLD, Space.PIXEL))
                .<Point2D>map(tip -> new Point2D.Double(tip.x(), tip.y()))
                .toList();
    }

    @Override
    public Optional<TextBox> textBox() {
        if (!(annotation instanceof Note note)) {
            return Optional.empty();
        }
        return bounds().map(frame -> {
            double em = note.style().textSize() * Viewport.PIXELS_PER_POINT;
            double padding = CalloutFigure.PADDING * em;
            return new TextBox(note.text(), frame.getX() + padding, frame.getY() + padding, em);
        });
    }

    @Override
    public Drag moveFrom(double startX, double startY) {
        Rectangle2D start = bounds().orElseGet(Rectangle2D.Double::new);
        return (x, y) -> bounds().ifPresent(unused -> {
            Viewport viewport = annotation.view().viewport();
            Rectangle2D place = LabelSpace.within(
                    LabelSpace.at(start, start.getX() + x - startX, start.getY() + y - startY),
                    new Rectangle2D.Double(0, 0, viewport.width(), viewport.height()));
            annotation.moveLabel(place.getCenterX(), place.getCenterY());
        });
    }

    @Override
    public Drag dragGrip(int index) {
        // Only the tip should move.
        bounds().ifPresent(frame -> annotation.moveLabel(frame.getCenterX(), frame.getCenterY()));
        return (x, y) -> anchorAt(annotation.view(), x, y)
                .filter(unused -> !annotation.isDeleted())
                .ifPresent(((Note) annotation)::setAnchor);
    }

    @Override
    public void setText(String text) {
        ((Note) annotation).setText(text);
    }

    @Override
    public void restyle(UnaryOperator<AnnotationStyle> change) {
        if (annotation instanceof Callout callout) {
            callout.setStyle(change.apply(callout.style()));
        }
    }

    @Override
    public void delete() {
        annotation.delete();
    }

    @Override
    public String noun() {
        return annotation instanceof Note ? "note" : annotation instanceof Balloon ? "balloon" : "measurement";
    }
}
