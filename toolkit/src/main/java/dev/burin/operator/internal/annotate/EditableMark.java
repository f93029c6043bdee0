package dev.burin.operator.internal.annotate;

import dev.burin.annotation.AnnotationStyle;
import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Viewport;
import dev.burin.view.View;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A mark of a view's markup, followed through the values that edits put in its place. */
public final class EditableMark implements Editable {
    // Under so many pixels, a freehand line has no breadth to scale.
    private static final double MIN_EXTENT = 1;

    private final View view;
    private Mark mark;

    public EditableMark(View view, Mark mark) {
        this.view = view;
        this.mark = mark;
    }

    public Mark mark() {
        return mark;
    }

    /** Moves the mark's points, unless it has been removed. */
    public void setPixels(List<? extends Point2D> pixels) {
        become(mark.withPixels(view.viewport(), pixels));
    }

    @Override
    public Optional<Rectangle2D> bounds() {
        return mark.showsThrough(view.camera()) && Markup.of(view).contains(mark)
                ? Optional.of(mark.boundsIn(view.viewport()))
                : Optional.empty();
    }

    /** Returns a line's ends, or a box's corners, in pairs of opposites. */
    @Override
    public List<Point2D> grips() {
        List<Point2D> pixels = mark.pixelsIn(view.viewport());
        return switch (mark.kind()) {
            case TEXT -> List.of();
            case LINE, ARROW -> pixels;
            default -> {
                var box = new Rectangle2D.Double(
                        pixels.get(0).getX(), pixels.get(0).getY(), 0, 0);
                pixels.forEach(box::add);
                yield List.of(
                        new Point2D.Double(box.getMinX(), box.getMinY()),
                        new Point2D.Double(box.getMaxX(), box.getMaxY()),
                        new Point2D.Double(box.getMinX(), box.getMaxY()),
                        new Point2D.Double(box.getMaxX(), box.getMinY()));
            }
        };
    }

    @Override
    public Optional<TextBox> textBox() {
        double em = mark.style().textSize() * Viewport.PIXELS_PER_POINT;
        return bounds().filter(unused -> mark.kind() == Mark.Kind.TEXT)
                .map(box -> new TextBox(mark.text(), box.getX(), box.getY(), em));
    }

    @Override
    public Drag moveFrom(double startX, double startY) {
        Mark start = mark;
        return (x, y) -> become(start.movedBy(view.viewport(), x - startX, y - startY));
    }

    @Override
    public Drag dragGrip(int index) {
        List<Point2D> start = mark.pixelsIn(view.viewport());
        Point2D grip = grips().get(index);
        Point2D fixed = grips().get(index ^ 1);
        return (x, y) -> {
            Point2D to = new Point2D.Double(x, y);
            setPixels(
                    mark.kind() != Mark.Kind.FREEHAND
                            ? index == 0 ? List.of(to, fixed) : List.of(fixed, to)
                            : start.stream()
                                    .map(at -> new Point2D.Double(
                                            scaled(at.getX(), fixed.getX(), grip.getX(), x),
                                            scaled(at.getY(), fixed.getY(), grip.getY(), y)))
                                    .toList());
        };
    }

    @Override
    public void setText(String text) {
        become(mark.withText(text));
    }

    @Override
    public void restyle(UnaryOperator<AnnotationStyle> change) {
        become(mark.withStyle(change.apply(mark.style())));
    }

    @Override
    public void delete() {
        Markup.of(view).remove(mark);
    }

    @Override
    public String noun() {
        return "markup";
    }

    private void become(Mark changed) {
        if (!changed.equals(mark) && Markup.of(view).contains(mark)) {
            mark = Markup.of(view).replace(mark, changed);
        }
    }

    private static double scaled(double value, double fixed, double from, double to) {
        return Math.abs(from - fixed) < MIN_EXTENT ? value : fixed + (value - fixed) * (to - fixed) / (from - fixed);
    }
}
