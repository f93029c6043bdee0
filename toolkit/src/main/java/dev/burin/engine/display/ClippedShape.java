package dev.burin.engine.display;

import dev.burin.geometry.internal.cut.ClippedMesh;
import dev.burin.geometry.internal.cut.ClippedPoints;
import dev.burin.geometry.internal.cut.CutPlane;
import dev.burin.geometry.internal.cut.HalfSpace;
import dev.burin.geometry.internal.cut.MeshClipper;
import dev.burin.geometry.internal.cut.PolylineClipper;
import dev.burin.geometry.internal.cut.Slice;
import dev.burin.geometry.internal.cut.Solids;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedPoints;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What planes leave of one placed shape, whatever it looks like.
 *
 * @param kept null if all is removed, and the shape's own geometry if nothing is
 * @param slices where each plane cuts a surface
 */
record ClippedShape(@Nullable Packed kept, Matrix4dc worldFromKept, SourceIds ids, List<Slice> slices) {
    /** All that the result depends on. */
    record Job(Packed packed, Matrix4dc worldFromPacked, List<CutPlane> planes, boolean capped) {}

    private record OfMesh(ClippedMesh clipped) implements SourceIds {
        @Override
        public int triangle(int triangle) {
            return clipped.sourceTriangle(triangle);
        }

        @Override
        public int side(int side) {
            return clipped.sourceSide(side);
        }

        @Override
        public int vertex(Packed packed, int corner) {
            return clipped.sourceVertex(corner);
        }
    }

    private record OfVertices(IntUnaryOperator vertices, IntUnaryOperator sourceLines) implements SourceIds {
        @Override
        public int vertex(Packed packed, int corner) {
            return vertices.applyAsInt(corner);
        }

        @Override
        public int line(int line) {
            return sourceLines.applyAsInt(line);
        }
    }

    static ClippedShape of(Job job, Function<PackedMesh, Solids> solidsOf, TaskContext context) {
        Vertices vertices = job.packed().vertices();
        Matrix4dc matrix = job.worldFromPacked();
        List<CutPlane> cutting = job.planes().stream()
                .filter(plane -> plane.within(vertices, matrix).removesAny(vertices))
                .toList();
        List<HalfSpace> spaces =
                cutting.stream().map(plane -> plane.within(vertices, matrix)).toList();
        if (spaces.isEmpty()) {
            return new ClippedShape(job.packed(), matrix, SourceIds.SAME, List.of());
        }
        if (job.packed() instanceof PackedPoints points) {
            var clipped = new ClippedPoints(points, spaces);
            int[] sources = clipped.sourceVertices();
            return of(
                    clipped.kept(),
                    matrix,
                    new OfVertices(point -> sources[point], point -> SourceIds.NONE),
                    List.of());
        }
        if (job.packed() instanceof PackedLines lines) {
            PolylineClipper strips = new PolylineClipper(spaces).add(lines);
            PackedLines kept = strips.pack();
            int[] sourceLines = strips.sourcePieces();
            int[] sources = strips.sourceVertices();
            return of(
                    kept,
                    about(kept, matrix),
                    new OfVertices(vertex -> sources[vertex], line -> sourceLines[line]),
                    List.of());
        }
        if (!spaces.stream().allMatch(space -> space.keepsAny(vertices))) {
            return new ClippedShape(null, matrix, SourceIds.MADE, List.of());
        }
        Solids solids = solidsOf.apply((PackedMesh) job.packed());
        var clipped = new ClippedMesh[1];
        var slices = new Slice[job.capped() ? cutting.size() : 0];
        context.forEach(1 + slices.length, task -> {
            if (task == 0) {
                clipped[0] = MeshClipper.clip(solids, spaces, context);
            } else {
                slices[task - 1] = new Slice(solids, matrix, cutting, task - 1);
            }
        });
        return of(clipped[0].kept(), matrix, new OfMesh(clipped[0]), List.of(slices));
    }

    /** Returns the matrix for the floats of geometry that was packed in some space, perhaps about its own origin. */
    static Matrix4dc about(Packed packed, Matrix4dc worldFromSpace) {
        return worldFromSpace.translate(packed.vertices().origin(), new Matrix4d());
    }

    private static ClippedShape of(Packed kept, Matrix4dc worldFromKept, SourceIds ids, List<Slice> slices) {
        return new ClippedShape(kept.elementCount() == 0 ? null : kept, worldFromKept, ids, slices);
    }
}
