package dev.burin.operator.internal.pick;

import dev.burin.geometry.internal.packed.FeatureFinder;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.measure.internal.ArcFinder;
import dev.burin.task.internal.Derived;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The edges or strips of some packed geometry, and the places on them that a point can snap to. Thread-safe. */
final class DrawnEdges {

    private final Vertices vertices;
    private final List<int[]> chains;
    private @Nullable List<Vector3dc> middles;

    private DrawnEdges(Packed packed) {
        vertices = packed.vertices();
        if (packed instanceof PackedMesh mesh) {
            chains = FeatureFinder.chains(mesh).stream()
                    .map(chain -> chain.vertices)
                    .toList();
        } else if (packed instanceof PackedLines lines) {
            chains = IntStream.range(0, lines.stripCount())
                    .mapToObj(strip -> IntStream.range(lines.starts()[strip], lines.starts()[strip + 1])
                            .toArray())
                    .toList();
        } else {
            chains = List.of();
        }
    }

    static DrawnEdges of(Packed packed) {
        return Derived.of(packed, DrawnEdges.class, () -> new DrawnEdges(packed));
    }

    List<int[]> chains() {
        return chains;
    }

    List<Vector3dc> points(int chain, Matrix4dc matrix) {
        return Arrays.stream(chains.get(chain))
                .<Vector3dc>mapToObj(vertex -> matrix.transformPosition(vertices.offset(vertex, new Vector3d())))
                .toList();
    }

    /** Returns the centres of arcs and the midpoints of straight stretches, in the space of the packed floats. */
    synchronized List<Vector3dc> middles() {
        if (middles == null) {
            middles = IntStream.range(0, chains.size())
                    .boxed()
                    .flatMap(chain -> ArcFinder.middles(points(chain, new Matrix4d())).stream())
                    .toList();
        }
        return middles;
    }
}
