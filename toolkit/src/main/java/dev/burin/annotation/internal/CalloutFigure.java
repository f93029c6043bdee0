package dev.burin.annotation.internal;

import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.scene.UserData;
import dev.burin.scene.Viewport;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A note or a balloon: text in a frame, with a leader to one anchor.
 *
 * @param pin where the user has put the label, if anywhere
 */
public record CalloutFigure(
        boolean balloon, String text, Ink ink, @Nullable Pin pin) implements Figure {
    /** The room between a note's text and its frame, in ems. */
    public static final double PADDING = 0.5;

    private static final String LOOK = "burin.callout";
    private static final String TEXT = "burin.callout.text";
    private static final Color WORDS = new Color(0x14181E);
    // The share of the ink's colour in a note's paper.
    private static final float TINT = 0.07f;
    private static final double MIN_WIDTH = 2;
    private static final double CORNER = 0.3;
    private static final int ARC_STEPS = 4;
    private static final int CIRCLE_STEPS = 12;
    // These are in pixels.
    private static final double LEADER = 44;
    private static final double LANDING = 10;
    // How far from the model's middle an anchor must be to send its label straight outwards.
    private static final double BIAS = 24;

    /**
     * A label's place, in its part's space. For a note it is the top corner on the side of the anchor, so that text
     * that is typed grows away from what it is about.
     *
     * @param side 1 if the label lies to the right of the point, and -1 if to the left
     */
    public record Pin(Vector3dc point, int side) {}

    /** Reads notes and balloons. */
    public static final class Reader implements FigureReader {
        @Override
        public Optional<Figure> read(Segment segment) {
            return of(segment).map(Figure.class::cast);
        }
    }

    /** Reads a segment's callout. There is none if it has no such record, or a damaged one. */
    public static Optional<CalloutFigure> of(Segment segment) {
        if (!segment.userData().containsKey(LOOK)) {
            return Optional.empty();
        }
        try {
            var words = new Words(Words.textOf(segment, LOOK));
            boolean balloon = words.next().equals("balloon");
            Ink ink = Ink.read(words);
            Pin pin = words.hasNext() ? new Pin(words.point(), words.number() < 0 ? -1 : 1) : null;
            return Optional.of(new CalloutFigure(balloon, Paragraphs.checked(Words.textOf(segment, TEXT)), ink, pin));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    public void writeTo(Segment segment) {
        String look = Words.join(balloon ? "balloon" : "note", ink.words());
        segment.batch(() -> {
            segment.setUserData(LOOK, UserData.of(pin == null ? look : Words.join(look, pin.point, pin.side)));
            segment.setUserData(TEXT, UserData.of(text));
            // A view notices only geometry, and draws the figure in its place.
            segment.clear().set(Attribute.BOUNDED, false).insert(Shapes.text(new Vector3d(), ""));
        });
    }

    @Override
    public boolean isPinned() {
        return pin != null;
    }

    @Override
    public boolean inheritsAttributes() {
        return false;
    }

    @Override
    public void drawLabel(Segment into) {
        String wrapped = new Paragraphs(text).wrapped();
        Vector2d half = halfSize(wrapped);
        double padding = PADDING * ink.textSize();
        ink.apply(into)
                .set(Attribute.EDGES_VISIBLE, true)
                .set(Attribute.EDGE_COLOR, ink.color())
                .set(Attribute.EDGE_WEIGHT, ink.weight())
                .set(Attribute.FACE_COLOR, balloon ? Color.WHITE : tinted(ink.color()))
                .set(Attribute.TEXT_COLOR, WORDS)
                .set(Attribute.TEXT_ALIGNMENT, balloon ? TextAlignment.CENTER : TextAlignment.TOP_LEFT);
        into.insert(Shapes.polygon(
                balloon ? frame(half, half.x, CIRCLE_STEPS) : frame(half, CORNER * ink.textSize(), ARC_STEPS)));
        into.insert(
                FixedText.of(balloon ? new Vector3d() : new Vector3d(padding - half.x, half.y - padding, 0), wrapped));
    }

    @Override
    public Vector3dc labelHome(FigureContext context) {
        Vector2d half = halfOf(context);
        if (pin != null) {
            Vector3dc at = context.matrices().get(0).transformPosition(pin.point, new Vector3d());
            if (context.isInFront(at)) {
                return balloon ? at : context.shifted(at, pin.side * half.x, half.y);
            }
        }
        Vector3dc tip = context.points().get(0);
        Vector3d out = tip.sub(context.modelCenter(), new Vector3d())
                .div(context.viewport().unitsPerPixelAt(tip));
        Camera camera = context.viewport().camera();
        double angle = Math.atan2(-out.dot(camera.up()) - BIAS, out.dot(camera.right()) + BIAS);
        var way = new Vector2d(Math.cos(angle), Math.sin(angle));
        // The label slides round the anchor as the camera turns, and never jumps from one side to the other.
        Vector2d toFrame = way.div(Math.max(Math.abs(way.x), Math.abs(way.y)), new Vector2d())
                .mul(half);
        return context.shifted(tip, LEADER * way.x + toFrame.x, LEADER * way.y + toFrame.y);
    }

    @Override
    public void draw(Segment into, FigureContext context, Vector3dc label) {
        Vector3dc tip = context.points().get(0);
        Vector3dc from = context.pixelOf(label);
        Vector3d toTip = context.pixelOf(tip).sub(from, new Vector3d());
        Vector2d half = halfOf(context);
        List<Vector2d> route = route(new Vector2d(toTip.x, toTip.y), half);
        if (route.isEmpty()) {
            return;
        }
        ink.apply(into);
        // All of it stands at the tip's depth, square to the eye, so that the arrowhead is never foreshortened.
        Function<Vector2dc, Vector3dc> world = at -> context.shifted(tip, at.x() - toTip.x, at.y() - toTip.y);
        double weight = ink.weight() * Viewport.PIXELS_PER_POINT;
        var end = new Vector2d(toTip.x, toTip.y);
        if (balloon) {
            into.set(Attribute.MARKER_SIZE, 2 + 2 * ink.weight()).insert(Shapes.marker(tip));
            route.add(end);
        } else {
            Vector2d back = route.get(route.size() - 1).sub(end, new Vector2d());
            back.normalize(Math.min(back.length(), 8 + 3 * weight));
            Vector2d wing = new Vector2d(back).perpendicular().mul(0.28);
            Vector2d neck = back.add(end);
            route.add(new Vector2d(end).lerp(neck, 0.8));
            into.insert(Shapes.polygon(Stream.of(end, neck.add(wing, new Vector2d()), neck.sub(wing, new Vector2d()))
                    .map(world)
                    .toList()));
        }
        into.insert(Shapes.polyline(route.stream().map(world).toList()));
    }

    @Override
    public void moveLabel(Segment segment, FigureContext context, Vector3dc to) {
        int side = context.pixelOf(to).x()
                        < context.pixelOf(context.points().get(0)).x()
                ? -1
                : 1;
        Vector2d half = halfOf(context);
        Vector3dc at = balloon ? to : context.shifted(to, -side * half.x, -half.y);
        Vector3d inPart = context.matrices().get(0).invertAffine(new Matrix4d()).transformPosition(at, new Vector3d());
        new CalloutFigure(balloon, text, ink, new Pin(Require.position(inPart, "the label's place"), side))
                .writeTo(segment);
    }

    /** Returns the leader's points short of the tip, in pixels from the label's middle; none if that covers the tip. */
    private List<Vector2d> route(Vector2dc tip, Vector2dc half) {
        List<Vector2d> route = new ArrayList<>();
        double aside = Math.abs(tip.x()) - half.x();
        if (balloon ? tip.length() < half.x() + 1 : aside < 2 && Math.abs(tip.y()) - half.y() < 2) {
            return route;
        }
        if (balloon) {
            route.add(tip.normalize(half.x(), new Vector2d()));
        } else if (aside > 2 * LANDING) {
            route.add(new Vector2d(Math.copySign(half.x(), tip.x()), 0));
            route.add(new Vector2d(Math.copySign(half.x() + LANDING, tip.x()), 0));
        } else {
            route.add(tip.div(Math.max(Math.abs(tip.x()) / half.x(), Math.abs(tip.y()) / half.y()), new Vector2d()));
        }
        return route;
    }

    private static Vector2d halfOf(FigureContext context) {
        return new Vector2d(context.labelSize()).div(2);
    }

    /** Returns half the frame's width and height, in points. */
    private Vector2d halfSize(String wrapped) {
        Rectangle2D box = Paragraphs.boxOf(wrapped);
        return (balloon
                        ? new Vector2d(Math.max(1, Math.hypot(box.getWidth(), box.getHeight()) / 2 + 0.25))
                        : new Vector2d(
                                Math.max(MIN_WIDTH, box.getWidth()) / 2 + PADDING, box.getHeight() / 2 + PADDING))
                .mul(ink.textSize());
    }

    private static List<Vector3dc> frame(Vector2dc half, double radius, int steps) {
        List<Vector3dc> outline = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double x = (corner == 0 || corner == 3 ? 1 : -1) * (half.x() - radius);
            double y = (corner < 2 ? 1 : -1) * (half.y() - radius);
            for (int step = radius < half.x() ? 0 : 1; step <= steps; step++) {
                double angle = Math.PI / 2 * (corner + (double) step / steps);
                outline.add(new Vector3d(x + radius * Math.cos(angle), y + radius * Math.sin(angle), 0));
            }
        }
        return outline;
    }

    private static Color tinted(Color color) {
        float[] rgb = color.getRGBColorComponents(null);
        return new Color(1 - TINT * (1 - rgb[0]), 1 - TINT * (1 - rgb[1]), 1 - TINT * (1 - rgb[2]));
    }
}
