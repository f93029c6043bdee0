package dev.burin.operator.internal.handle;

import dev.burin.geometry.Shapes;
import dev.burin.operator.internal.widget.AxisColors;
import dev.burin.scene.Attribute;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Segment;
import dev.burin.scene.Viewport;
import dev.burin.view.View;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws a gizmo in a view's screen overlay. */
public final class GizmoPainter {
    // A rim keeps a handle distinct on a part of its own colour, and on the selection's.
    private static final Color RIM = new Color(0x1B2028);
    private static final Color LIT = new Color(0xFFE14D);
    private static final Color GUIDE = new Color(0x7D8999);
    private static final Color PLATE = new Color(0xE61B2028, true);
    private static final int FILL_ALPHA = 0x78;
    // In points.
    private static final double WEIGHT = 2.25;
    private static final double RIM_WEIGHT = 0.9;
    // In logical pixels.
    private static final double HEAD_LENGTH = 18;
    private static final double HEAD_RADIUS = 6.5;
    private static final double READOUT_RISE = 128;
    private static final double READOUT_MARGIN = 14;
    private static final double LETTER_WIDTH = 7;
    // Wide lines are pulled towards the eye by their width, and must not come through the next stroke.
    private static final double DEPTH_PER_STROKE = 10;

    private @Nullable Segment drawing;
    private int strokes;

    /** Draws every handle, with one lit. */
    public void draw(View view, Gizmo gizmo, @Nullable Handle lit) {
        Segment root = start(view);
        for (Handle handle : gizmo.handles()) {
            if (!handle.equals(lit)) {
                draw(root, gizmo, handle, AxisColors.of(handle.axis()));
            }
        }
        if (lit != null && gizmo.handles().contains(lit)) {
            draw(root, gizmo, lit, LIT);
        }
        dot(root, gizmo);
    }

    /** Draws the handle that is in use, where it came from, and the readout. */
    public void draw(View view, Manipulation manipulation) {
        Segment root = start(view);
        Handle handle = manipulation.handle;
        Gizmo before = Gizmo.of(view.viewport(), manipulation.gizmo.frame).orElse(null);
        Gizmo now = Gizmo.of(view.viewport(), manipulation.motion().mul(manipulation.gizmo.frame, new Matrix4d()))
                .orElse(null);
        if (before != null && now != null && !handle.isRing()) {
            stroke(root, GUIDE)
                    .set(Attribute.LINE_PATTERN, LinePattern.DASHED)
                    .insert(Shapes.polyline(centre(before), centre(now)));
        }
        if (now != null && now.handles().contains(handle)) {
            if (!handle.isRing()) {
                draw(root, now, handle, LIT);
            } else if (before != null) {
                sector(root, before, manipulation);
                line(root, before.arc(handle.axis(), 0, 2 * Math.PI), LIT, WEIGHT);
            }
            dot(root, now);
        }
        readout(
                root,
                view.viewport(),
                now == null ? new Vector3d() : centre(now),
                manipulation.readout(view.unit().orElse(null)));
    }

    public void erase() {
        if (drawing != null && !drawing.isDeleted()) {
            drawing.delete();
        }
        drawing = null;
    }

    private Segment start(View view) {
        erase();
        strokes = 0;
        drawing = view.screenOverlay()
                .addChild("handles")
                .set(Attribute.LIT, false)
                .set(Attribute.EDGES_VISIBLE, false);
        return drawing;
    }

    private void draw(Segment root, Gizmo gizmo, Handle handle, Color color) {
        List<Vector3dc> outline = gizmo.outline(handle);
        switch (handle.kind()) {
            case PLANE -> {
                stroke(root, translucent(color)).insert(Shapes.polygon(outline.subList(0, 4)));
                line(root, outline, color, WEIGHT / 2);
            }
            case RING -> line(root, outline, color, WEIGHT);
            case ARROW -> arrow(root, outline.get(0), outline.get(1), color);
        }
    }

    private void arrow(Segment root, Vector3dc tail, Vector3dc tip, Color color) {
        Vector3d along = tip.sub(tail, new Vector3d()).normalize();
        Vector3dc neck = tip.fma(-HEAD_LENGTH, along, new Vector3d());
        var across = new Vector3d(-along.y, along.x, 0).mul(HEAD_RADIUS);
        line(root, List.of(tail, neck), color, WEIGHT);
        solid(root, List.of(tip, neck.add(across, new Vector3d()), neck.sub(across, new Vector3d())), color);
    }

    private void dot(Segment root, Gizmo gizmo) {
        List<Vector3dc> corners = new ArrayList<>();
        for (int corner = 0; corner < 16; corner++) {
            corners.add(new Vector3d(3.5, 0, 0).rotateZ(corner * Math.PI / 8).add(centre(gizmo)));
        }
        solid(root, corners, Color.WHITE);
    }

    private void sector(Segment root, Gizmo gizmo, Manipulation turn) {
        List<Vector3dc> arc = gizmo.arc(turn.handle.axis(), turn.startAngle, turn.radians());
        if (Math.abs(turn.radians()) > 1e-3) {
            List<Vector3dc> corners = new ArrayList<>(arc);
            corners.add(centre(gizmo));
            stroke(root, translucent(AxisColors.of(turn.handle.axis()))).insert(Shapes.polygon(corners));
        }
        line(root, List.of(arc.get(0), centre(gizmo), arc.get(arc.size() - 1)), LIT, WEIGHT / 2);
    }

    /** Stands above the pivot, where neither a finger nor the pointer covers it, but within the view. */
    private void readout(Segment root, Viewport viewport, Vector3dc pivot, String text) {
        double side = READOUT_MARGIN + LETTER_WIDTH * text.length() / 2;
        double x = Math.max(side, Math.min(viewport.width() - side, pivot.x()));
        double y = Math.max(READOUT_MARGIN, Math.min(viewport.height() - READOUT_MARGIN, pivot.y() - READOUT_RISE));
        stroke(root, PLATE)
                .set(Attribute.ON_TOP, true)
                .set(Attribute.TEXT_COLOR, Color.WHITE)
                .set(Attribute.TEXT_BACKGROUND, PLATE)
                .set(Attribute.TEXT_SIZE, 10.5)
                .insert(Shapes.text(new Vector3d(Math.rint(x), Math.rint(y), 0), text));
    }

    private void line(Segment root, List<Vector3dc> points, Color color, double weight) {
        stroke(root, RIM).set(Attribute.LINE_WEIGHT, weight + RIM_WEIGHT).insert(Shapes.polyline(points));
        stroke(root, color).set(Attribute.LINE_WEIGHT, weight).insert(Shapes.polyline(points));
    }

    private void solid(Segment root, List<Vector3dc> corners, Color color) {
        stroke(root, color)
                .set(Attribute.EDGES_VISIBLE, true)
                .set(Attribute.EDGE_COLOR, RIM)
                .insert(Shapes.polygon(corners));
    }

    /** Returns a segment in front of all that came before. */
    private Segment stroke(Segment root, Color color) {
        return root.addChild("")
                .translate(0, 0, -DEPTH_PER_STROKE * strokes++)
                .set(Attribute.FACE_COLOR, color)
                .set(Attribute.LINE_COLOR, color);
    }

    private static Vector3dc centre(Gizmo gizmo) {
        return gizmo.pixel(new Vector3d());
    }

    private static Color translucent(Color color) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), FILL_ALPHA);
    }
}
