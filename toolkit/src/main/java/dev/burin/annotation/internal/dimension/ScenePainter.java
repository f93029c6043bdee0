package dev.burin.annotation.internal.dimension;

import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.scene.Attribute;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Segment;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The strokes of a dimension, drawn into its segment. Sizes are in points, and hold at any zoom and on paper. */
public record ScenePainter(Segment segment, ViewMetrics metrics) implements DimensionPainter {
    private static final double ARROW_LENGTH = 9;
    static final double MIN_ROOM = 2.5 * ARROW_LENGTH;

    private static final double ARROW_RADIUS = 1.7;
    private static final double OVERSHOOT = 4;
    private static final double TRACE_WEIGHT = 1.5;
    private static final double NOTE_SIZE = 7;
    private static final double FILL_OPACITY = 0.16;
    // Both run along Z and end or begin at the origin.
    private static final Shape ARROWHEAD =
            Shapes.cone(new Vector3d(0, 0, -ARROW_LENGTH), new Vector3d(), ARROW_RADIUS, 0);
    private static final Shape STUB = Shapes.polyline(new Vector3d(), new Vector3d(0, 0, OVERSHOOT));
    private static final Shape TAIL = Shapes.polyline(new Vector3d(), new Vector3d(0, 0, -1.7 * ARROW_LENGTH));

    /** Gives a segment the look that all dimensions beneath it inherit. */
    public static void style(Segment root) {
        var ink = new Color(0x0A3F9E);
        root.set(Attribute.LINE_COLOR, ink)
                .set(Attribute.FACE_COLOR, ink)
                .set(Attribute.MARKER_COLOR, ink)
                .set(Attribute.TEXT_COLOR, ink)
                .set(Attribute.TEXT_BACKGROUND, Color.WHITE)
                .set(Attribute.LINE_WEIGHT, 0.6)
                .set(Attribute.MARKER_SIZE, 3.0)
                .set(Attribute.LIT, false)
                .set(Attribute.EDGES_VISIBLE, false)
                .set(Attribute.ON_TOP, true)
                .set(Attribute.CUTTABLE, false);
    }

    @Override
    public double unitAt(Vector3dc place) {
        return metrics.unitAt(place);
    }

    @Override
    public double pointsBetween(Vector3dc one, Vector3dc other) {
        return metrics.pointsBetween(one, other);
    }

    @Override
    public double arrowLength() {
        return ARROW_LENGTH;
    }

    @Override
    public double minRoom() {
        return MIN_ROOM;
    }

    @Override
    public void leg(Vector3dc from, Vector3dc to) {
        line(from, to);
    }

    @Override
    public void path(List<Vector3dc> points) {
        segment.insert(Shapes.polyline(points));
    }

    @Override
    public void trace(List<Vector3dc> points) {
        segment.addChild("trace").set(Attribute.LINE_WEIGHT, TRACE_WEIGHT).insert(Shapes.polyline(points));
    }

    @Override
    public void extension(Vector3dc from, Vector3dc to) {
        if (!PointGeometry.coincide(from, to)) {
            line(from, to);
            pointing("extension", to, to.sub(from, new Vector3d())).insert(STUB);
        }
    }

    @Override
    public void endArrow(Vector3dc tip, Vector3dc outwards, boolean cramped) {
        Segment arrow = pointing("arrow", tip, outwards.mul(cramped ? -1 : 1, new Vector3d()));
        arrow.insert(ARROWHEAD);
        if (cramped) {
            arrow.insert(TAIL);
        }
    }

    @Override
    public void dots(List<Vector3dc> points) {
        points.forEach(point -> segment.insert(Shapes.marker(point)));
    }

    @Override
    public void centerMark(Vector3dc point) {
        segment.addChild("centre")
                .set(Attribute.MARKER_SYMBOL, MarkerSymbol.PLUS)
                .set(Attribute.MARKER_SIZE, 6.0)
                .insert(Shapes.marker(point));
    }

    @Override
    public void fill(List<Vector3dc> outline) {
        segment.addChild("fill").set(Attribute.OPACITY, FILL_OPACITY).insert(Shapes.polygon(outline));
    }

    /** Draws a label, in which the lines after the first may be small print beneath it. */
    public static void label(Segment segment, Vector3dc at, String text, boolean withNote) {
        int end = text.indexOf('\n');
        if (end < 0 || !withNote) {
            segment.addChild("label").insert(Shapes.text(at, text));
            return;
        }
        Segment label = segment.addChild("label").set(Attribute.TEXT_ALIGNMENT, TextAlignment.BOTTOM);
        label.insert(Shapes.text(at, text.substring(0, end)));
        label.addChild("note")
                .set(Attribute.TEXT_ALIGNMENT, TextAlignment.TOP)
                .set(Attribute.TEXT_SIZE, NOTE_SIZE)
                .insert(Shapes.text(at, text.substring(end + 1)));
    }

    /** Returns about how far the label of a text reaches from its middle, across and up. */
    static Vector2d labelReach(String text, boolean withNote) {
        var reach = new Vector2d();
        double size = Attribute.TEXT_SIZE.defaultValue();
        for (String line : text.lines().toList()) {
            Rectangle2D box = new TextBlock(line, Typeface.DEFAULT, TextAlignment.CENTER).box();
            reach.set(Math.max(reach.x, (box.getWidth() + 0.5) * size / 2), reach.y + box.getHeight() * size * 0.6);
            size = withNote ? NOTE_SIZE : size;
        }
        return reach;
    }

    private Segment pointing(String name, Vector3dc at, Vector3dc direction) {
        Vector3d z = direction.normalize(new Vector3d());
        Vector3d up = new Vector3d().setComponent(z.minComponent(), 1);
        return segment.addChild(name)
                .set(Attribute.CONSTANT_SIZE, true)
                .setMatrix(new Matrix4d().translation(at).rotateTowards(z, up));
    }
}
