package dev.burin.operator.internal.widget;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.triangulation.Overlay;
import dev.burin.geometry.internal.triangulation.Triangulation;
import dev.burin.task.TaskContext;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Optional;

/** Text as flat triangles, which unlike a label can lie on a face and turn with it. */
public final class TextMesh {
    // In ems: well under a pixel at any size that a navigation cube has.
    private static final double FLATNESS = 0.005;

    private TextMesh() {}

    /** Returns bold text in the XY plane, one unit to the em, unless it is blank. */
    public static Optional<Mesh> of(String text) {
        var letters = new Area();
        new TextBlock(text, Typeface.DEFAULT.withBold(true), TextAlignment.CENTER)
                .runs()
                .forEach(run -> letters.add(new Area(run.outline())));
        if (letters.isEmpty()) {
            return Optional.empty();
        }
        var loops = new Overlay();
        var loop = new DoubleList();
        var point = new double[6];
        for (PathIterator path = letters.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            if (path.currentSegment(point) == PathIterator.SEG_CLOSE) {
                loops.addLoop(loop.toArray(), false);
                loop = new DoubleList();
            } else {
                loop.add(point[0]);
                loop.add(-point[1]);
            }
        }
        Triangulation filled = loops.triangulate((winding, covers) -> winding != 0, TaskContext.unattended());
        var xyz = new double[filled.xy.length / 2 * 3];
        Arrays.setAll(xyz, i -> i % 3 == 2 ? 0 : filled.xy[i / 3 * 2 + i % 3]);
        return Optional.of(
                Mesh.builder().positions(xyz).triangles(filled.corners).build());
    }
}
