package dev.burin.operator;

import dev.burin.annotation.AnnotationEdit;
import dev.burin.annotation.AnnotationStyle;
import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.operator.internal.annotate.EditableMark;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Viewport;
import dev.burin.view.Input;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseInput;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Redlines a view. A drag draws a mark, or for text a click starts it. Shift keeps a line to steps of 45 degrees and a
 * box square, and Esc cancels. A drag may start on an earlier mark; once a click has selected that, it is edited as by
 * any {@link AnnotationOperator}.
 */
public final class MarkupOperator extends AnnotationOperator {
    // A freehand line takes a point once the pointer has gone so many pixels.
    private static final double MIN_STEP = 3;

    private Mark.Kind kind;
    private AnnotationStyle style = AnnotationStyle.MARKUP;
    private boolean constrained;

    /** Makes the operator, for the left button, drawing freehand. */
    public MarkupOperator() {
        this(Mark.Kind.FREEHAND);
    }

    /** Makes the operator, for the left button. */
    public MarkupOperator(Mark.Kind kind) {
        super("markup");
        this.kind = Objects.requireNonNull(kind, "kind");
    }

    public Mark.Kind kind() {
        return kind;
    }

    public void setKind(Mark.Kind newKind) {
        checkThread();
        kind = Objects.requireNonNull(newKind, "kind");
        deselect();
    }

    public AnnotationStyle style() {
        return style;
    }

    /** Sets the style of later marks. */
    public void setStyle(AnnotationStyle newStyle) {
        checkThread();
        style = Objects.requireNonNull(newStyle, "style");
    }

    @Override
    String prompt() {
        return switch (kind) {
            case TEXT -> "prompt.text";
            case FREEHAND -> "prompt.freehand";
            case LINE, ARROW -> "prompt.line";
            default -> "prompt.box";
        };
    }

    @Override
    protected boolean onMouseMove(MouseInput input) {
        constrained = input.has(ModifierKey.SHIFT);
        return super.onMouseMove(input);
    }

    @Override
    boolean accepts(Input down) {
        return trigger().matches(down, ModifierKey.SHIFT);
    }

    @Override
    boolean clickOnNothing(double x, double y) {
        if (kind == Mark.Kind.TEXT) {
            // The first line's middle goes under the pointer.
            double top = y - 0.6 * style.textSize() * Viewport.PIXELS_PER_POINT;
            addAndType(() -> add(Mark.text(view(), x, top, "")));
        }
        return true;
    }

    @Override
    @Nullable
    Supplier<Drag> dragElsewhere(double x, double y) {
        return kind == Mark.Kind.TEXT ? super.dragElsewhere(x, y) : () -> new Stroke(new Point2D.Double(x, y));
    }

    private EditableMark add(Mark mark) {
        return new EditableMark(view(), Markup.of(view()).add(mark.withStyle(style)));
    }

    /** The drag that draws one mark. */
    private final class Stroke implements Drag {
        private final Mark.Kind drawn = kind;
        private final List<Point2D> pixels = new ArrayList<>();
        private final AnnotationEdit.Recording recording;
        private final EditableMark preview;

        Stroke(Point2D start) {
            deselect();
            pixels.addAll(List.of(start, start));
            recording = AnnotationEdit.begin(view());
            preview = add(Mark.of(view(), drawn, pixels));
        }

        @Override
        public void moveTo(double x, double y) {
            int last = pixels.size() - 1;
            if (drawn == Mark.Kind.FREEHAND && pixels.get(last).distance(pixels.get(last - 1)) >= MIN_STEP) {
                pixels.add(new Point2D.Double(x, y));
            } else {
                pixels.set(
                        last, constrained && drawn != Mark.Kind.FREEHAND ? constrain(x, y) : new Point2D.Double(x, y));
            }
            preview.setPixels(pixels);
        }

        @Override
        public void finish(Input release) {
            preview.delete();
            // Only now is it known what is marked, and so how deep the mark lies.
            if (pixels.stream().anyMatch(pixel -> pixel.distance(pixels.get(0)) >= MIN_STEP)) {
                report(recording, "add", add(Mark.of(view(), drawn, pixels)));
            }
        }

        @Override
        public void cancel() {
            preview.delete();
        }

        private Point2D constrain(double x, double y) {
            Point2D start = pixels.get(0);
            double right = x - start.getX();
            double down = y - start.getY();
            if (drawn == Mark.Kind.LINE || drawn == Mark.Kind.ARROW) {
                double angle = Math.rint(Math.atan2(down, right) / (Math.PI / 4)) * (Math.PI / 4);
                double length = Math.hypot(right, down);
                return new Point2D.Double(
                        start.getX() + length * Math.cos(angle), start.getY() + length * Math.sin(angle));
            }
            double side = Math.max(Math.abs(right), Math.abs(down));
            return new Point2D.Double(
                    start.getX() + Math.copySign(side, right), start.getY() + Math.copySign(side, down));
        }
    }
}
