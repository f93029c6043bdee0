package dev.burin.operator.internal.annotate;

import dev.burin.annotation.internal.layout.LabelSpace;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Shows in a view's screen overlay what is selected: its frame and grips, or the caret and the selected text. */
public final class SelectionFeedback {
    private static final Color ACCENT = new Color(0x1A73E8);
    private static final double FRAME_GAP = 4;
    private static final double GRIP = 3.5;

    private record Look(
            List<Rectangle2D> frames, List<Point2D> grips, List<Rectangle2D> carets, List<Rectangle2D> selected) {}

    private @Nullable Segment segment;
    private @Nullable Look drawn;

    /** Draws the selection, unless that is how it is drawn already. */
    public void show(View view, Editable selected, @Nullable TextEditor editor) {
        Editable.TextBox box = editor == null ? null : selected.textBox().orElse(null);
        List<Point2D> grips = box == null ? selected.grips() : List.of();
        // A line is plain enough from the grips at its ends.
        List<Rectangle2D> frames = selected.bounds().stream()
                .filter(unused -> grips.size() != 2)
                .map(bounds -> LabelSpace.grown(bounds, FRAME_GAP))
                .toList();
        var look = new Look(
                frames,
                grips,
                box == null || editor == null ? List.of() : List.of(inPixels(editor.caret(), box)),
                box == null || editor == null
                        ? List.of()
                        : editor.selection().stream()
                                .map(ems -> inPixels(ems, box))
                                .toList());
        if (!look.equals(drawn)) {
            hide();
            drawn = look;
            segment = draw(look);
            segment.moveTo(view.screenOverlay());
        }
    }

    public void hide() {
        if (segment != null && !segment.isDeleted()) {
            segment.delete();
        }
        segment = null;
        drawn = null;
    }

    private static Segment draw(Look look) {
        var root = new Segment("annotation selection")
                .set(Attribute.LIT, false)
                .set(Attribute.LINE_COLOR, ACCENT)
                .set(Attribute.EDGE_COLOR, ACCENT);
        Segment frames = root.addChild("frame").set(Attribute.LINE_PATTERN, LinePattern.of(3, 2));
        for (Rectangle2D frame : look.frames) {
            List<Vector3dc> ring = new ArrayList<>(corners(frame, 1));
            ring.add(ring.get(0));
            frames.insert(Shapes.polyline(ring));
        }
        Segment grips =
                root.addChild("grips").set(Attribute.FACE_COLOR, Color.WHITE).set(Attribute.EDGE_WEIGHT, 1.0);
        look.grips.forEach(grip ->
                grips.insert(Shapes.polygon(corners(LabelSpace.around(grip.getX(), grip.getY(), GRIP), 0))));
        Segment text = root.addChild("text")
                .set(Attribute.LINE_WEIGHT, 1.2)
                .set(Attribute.FACE_COLOR, ACCENT)
                .set(Attribute.OPACITY, 0.3)
                .set(Attribute.EDGES_VISIBLE, false);
        look.carets.forEach(
                caret -> text.insert(Shapes.polyline(corners(caret, 0).subList(1, 3))));
        look.selected.forEach(box -> text.insert(Shapes.polygon(corners(box, 1))));
        return root;
    }

    private static Rectangle2D inPixels(Rectangle2D ems, Editable.TextBox box) {
        return new Rectangle2D.Double(
                box.x() + ems.getX() * box.em(),
                box.y() + ems.getY() * box.em(),
                ems.getWidth() * box.em(),
                ems.getHeight() * box.em());
    }

    private static List<Vector3dc> corners(Rectangle2D box, double depth) {
        return List.of(
                new Vector3d(box.getMinX(), box.getMinY(), depth),
                new Vector3d(box.getMaxX(), box.getMinY(), depth),
                new Vector3d(box.getMaxX(), box.getMaxY(), depth),
                new Vector3d(box.getMinX(), box.getMaxY(), depth));
    }
}
