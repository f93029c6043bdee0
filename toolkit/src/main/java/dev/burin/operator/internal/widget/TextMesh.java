package dev.burin.operator.internal.widget;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
        List<Path2D> loops = new ArrayList<>();
        List<int[]> corners = new ArrayList<>();
        var xyz = new DoubleList();
        var point = new double[6];
        var loop = new Path2D.Double();
        int first = 0;
        for (PathIterator path = letters.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            if (kind == PathIterator.SEG_CLOSE) {
                loops.add(loop);
                corners.add(IntStream.range(first, xyz.size() / 3).toArray());
                loop = new Path2D.Double();
                first = xyz.size() / 3;
                continue;
            }
            if (kind == PathIterator.SEG_MOVETO) {
                loop.moveTo(point[0], point[1]);
            }
            loop.lineTo(point[0], point[1]);
            xyz.add(point[0], -point[1], 0);
        }
        return loops.isEmpty() ? Optional.empty() : Optional.of(filled(xyz.toArray(), loops, corners));
    }

    /** Fills each loop that an even number of others surround, less the loops directly inside it. */
    private static Mesh filled(double[] xyz, List<Path2D> loops, List<int[]> corners) {
        int[] depths = IntStream.range(0, loops.size())
                .map(inner -> (int) IntStream.range(0, loops.size())
                        .filter(outer -> surrounds(loops, outer, inner))
                        .count())
                .toArray();
        MeshBuilder builder = Mesh.builder().positions(xyz);
        IntStream.range(0, loops.size())
                .filter(outer -> depths[outer] % 2 == 0)
                .forEach(outer -> builder.polygon(
                        corners.get(outer),
                        IntStream.range(0, loops.size())
                                .filter(inner -> depths[inner] == depths[outer] + 1 && surrounds(loops, outer, inner))
                                .mapToObj(corners::get)
                                .toArray(int[][]::new)));
        return builder.build();
    }

    private static boolean surrounds(List<Path2D> loops, int outer, int inner) {
        return outer != inner && loops.get(outer).contains(loops.get(inner).getCurrentPoint());
    }
}
