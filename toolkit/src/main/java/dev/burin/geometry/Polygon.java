package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** A flat, filled outline, which may be concave and have holes. */
public final class Polygon extends Surface {
    private final List<double[]> loops = new ArrayList<>();
    private final Mesh mesh;

    Polygon(List<? extends Vector3dc> outline, List<? extends List<? extends Vector3dc>> holes) {
        loops.add(Require.points(outline, "outline"));
        holes.forEach(hole -> loops.add(Require.points(hole, "holes[" + (loops.size() - 1) + "]")));
        var positions = new DoubleList();
        var indices = new int[loops.size()][];
        for (int loop = 0; loop < indices.length; loop++) {
            int first = positions.size() / 3;
            positions.addAll(loops.get(loop));
            indices[loop] = IntStream.range(first, positions.size() / 3).toArray();
        }
        mesh = Mesh.builder()
                .positions(positions.toArray())
                .polygon(indices[0], Arrays.copyOfRange(indices, 1, indices.length))
                .creaseAngle(180)
                .build();
        Require.that(mesh.triangleCount() > 0, "outline must enclose an area");
    }

    public List<Vector3dc> outline() {
        return Shapes.unpack(loops.get(0));
    }

    public List<List<Vector3dc>> holes() {
        return loops.stream().skip(1).map(Shapes::unpack).toList();
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }
}
