package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.ParameterRange;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.io.Fineness;
import dev.burin.io.internal.step.brep.Brep;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Divides a body's edges and meshes its faces, in rounds, until no face asks for finer edges. */
public final class BodyMesher {
    private static final int MAX_ROUNDS = 5;
    // An edge that lies far off its surface never satisfies it, so refinement stops at so many points.
    private static final int MAX_EDGE_POINTS = 1 << 14;
    private static final int MAX_REFINEMENT = 16;
    private static final int SPARE_EDGE_POINTS = 512;
    // Faces and edges are handed to the cores in batches, and a small body stays on one.
    private static final int BATCH = 16;
    // Finer edges mend some faces that fail, and cost their neighbours triangles even if they do not.
    private static final int MAX_RETRIES = 2;
    // A thin body may miss this many times the share of its volume that a cylinder does at the fineness's angle.
    private static final double VOLUME_SLACK = 1.3;
    private static final double MIN_CHORD_SHARE = 1.0 / 16;

    private final Brep body;
    private final TaskContext context;
    private final Tolerance tolerance;
    private final DividedEdge[] edges;
    private final FaceMesh[] faces;
    private final DoubleList positions = new DoubleList();

    private BodyMesher(Brep body, Tolerance tolerance, TaskContext context) {
        this.body = body;
        this.context = context;
        this.tolerance = tolerance;
        edges = new DividedEdge[body.edges().size()];
        faces = new FaceMesh[body.faces().size()];
    }

    /**
     * Meshes a body; and once more, finer, if it proves so thin that the chord error shows in its volume.
     *
     * @param onFace hears of each face as it is first meshed, on any thread
     * @param onTriangles hears of each change in the number of triangles, on any thread
     */
    public static BodyMesh mesh(
            Brep body, Fineness fineness, Runnable onFace, IntConsumer onTriangles, TaskContext context) {
        Tolerance tolerance = Tolerance.of(fineness, diagonal(body));
        BodyAssembler assembler = new BodyMesher(body, tolerance, context).meshFaces(onFace, onTriangles);
        BodyMesh mesh = assembler.assemble();
        double excess = assembler.volumeError() / (tolerance.angle() * tolerance.angle() / 6);
        if (excess > VOLUME_SLACK) {
            onTriangles.accept(-mesh.corners.size() / 3);
            Tolerance finer = tolerance.scaled(Math.max(MIN_CHORD_SHARE, 0.8 / excess));
            return new BodyMesher(body, finer, context)
                    .meshFaces(() -> {}, onTriangles)
                    .assemble();
        }
        return mesh;
    }

    private BodyAssembler meshFaces(Runnable onFace, IntConsumer onTriangles) {
        body.vertices().forEach(vertex -> positions.add(vertex.x(), vertex.y(), vertex.z()));
        inBatches(edges.length, index -> {
            Brep.Edge edge = body.edges().get(index);
            double[] parameters = CurveDivider.divide(edge.curve(), tolerance);
            boolean flattened = edge.start() == edge.end() && parameters.length < 4;
            edges[index] = DividedEdge.of(body, edge, flattened ? CurveDivider.subdivided(parameters, 3) : parameters);
        });
        separateTwins();
        var maxPoints = new int[edges.length];
        for (int index = 0; index < edges.length; index++) {
            edges[index].number(positions);
            maxPoints[index] =
                    Math.min(MAX_EDGE_POINTS, MAX_REFINEMENT * edges[index].points().length + SPARE_EDGE_POINTS);
        }
        var failures = new int[faces.length];
        int[] pending = IntStream.range(0, faces.length).toArray();
        for (int round = 1; pending.length > 0; round++) {
            var mesher = new FaceMesher(body, edges, tolerance, round == MAX_ROUNDS, context);
            int[] now = pending;
            boolean first = round == 1;
            boolean last = round == MAX_ROUNDS;
            inBatches(now.length, turn -> {
                FaceMesh face = mesher.mesh(body.faces().get(now[turn]));
                onTriangles.accept((face.corners.size() - (first ? 0 : faces[now[turn]].corners.size())) / 3);
                faces[now[turn]] = face;
                if (face.fault != null && !last && failures[now[turn]]++ < MAX_RETRIES) {
                    face.uses.forEach(use -> use.askForPieces(2));
                }
                if (first) {
                    onFace.run();
                }
            });
            pending = refineEdges(now, maxPoints);
        }
        return new BodyAssembler(body, faces, edges, positions, tolerance);
    }

    /** Where a solid touches itself along two edges, they get different points, lest four triangles share a side. */
    private void separateTwins() {
        Map<Long, DividedEdge> byEnds = new HashMap<>();
        for (DividedEdge divided : edges) {
            Brep.Edge edge = divided.edge();
            long ends = BodyMesh.ends(edge.start(), edge.end());
            DividedEdge twin = byEnds.put(ends, divided);
            if (twin != null
                    && twin.edge().curve().point(0.5).distance(edge.curve().point(0.5)) < tolerance.chord()) {
                double[] parameters = CurveDivider.subdivided(
                        divided.parameters(),
                        1 + Math.max(1, (twin.parameters().length - 1) / (divided.parameters().length - 1)));
                edges[edge.index()] = DividedEdge.of(body, edge, parameters);
                byEnds.put(ends, edges[edge.index()]);
            }
        }
    }

    /** Divides the edges that some faces have asked for, and returns the faces that are on them. */
    private int[] refineEdges(int[] meshed, int[] maxPoints) {
        var factors = new int[edges.length];
        boolean asked = false;
        for (int face : meshed) {
            for (EdgeUse use : faces[face].uses) {
                int index = use.edge.edge().index();
                factors[index] = Math.max(factors[index], use.refinement);
                asked |= use.refinement > 1;
            }
        }
        if (!asked) {
            return new int[0];
        }
        for (int index = 0; index < edges.length; index++) {
            double[] parameters = edges[index].parameters();
            int factor = Math.min(factors[index], maxPoints[index] / parameters.length);
            if (factor > 1) {
                edges[index] = DividedEdge.of(body, edges[index].edge(), CurveDivider.subdivided(parameters, factor));
                edges[index].number(positions);
            }
        }
        return IntStream.range(0, faces.length)
                .filter(face -> faces[face].uses.stream()
                        .anyMatch(use -> factors[use.edge.edge().index()] > 1))
                .toArray();
    }

    private void inBatches(int count, IntConsumer work) {
        context.forEach((count + BATCH - 1) / BATCH, batch -> {
            for (int index = batch * BATCH; index < Math.min(count, (batch + 1) * BATCH); index++) {
                context.checkCancelled();
                work.accept(index);
            }
        });
    }

    /** Tells whether a body is a whole sphere, in one piece or two, whose edges then span only a part of it. */
    private static boolean isBall(Brep body) {
        List<Brep.Face> faces = body.faces();
        return !faces.isEmpty()
                && faces.size() <= 2
                && faces.get(0).shell().closed()
                && faces.get(0).surface() instanceof SphericalSurface one
                && faces.get(faces.size() - 1).surface() instanceof SphericalSurface other
                && one.position().origin().distance(other.position().origin()) < 1e-3 * one.radius();
    }

    /** Estimates the body's size from its edges, and from the surfaces of faces that have none. */
    private static double diagonal(Brep body) {
        List<Vector3dc> points = new ArrayList<>(body.vertices());
        for (Brep.Edge edge : body.edges()) {
            for (int quarter = 1; quarter < 4 && !(edge.curve().basis() instanceof LinearCurve); quarter++) {
                points.add(edge.curve().point(quarter / 4.0));
            }
        }
        boolean ball = isBall(body);
        for (Brep.Face face : body.faces()) {
            ParameterRange us = face.surface().uRange();
            ParameterRange vs = face.surface().vRange();
            if ((face.loops().isEmpty() || ball) && Double.isFinite(us.length() + vs.length())) {
                for (double u : CurveDivider.evenly(us.min(), us.max(), 4)) {
                    for (double v : CurveDivider.evenly(vs.min(), vs.max(), 4)) {
                        points.add(face.surface().point(u, v));
                    }
                }
            }
        }
        var low = new Vector3d(Double.POSITIVE_INFINITY);
        var high = new Vector3d(Double.NEGATIVE_INFINITY);
        for (Vector3dc point : points) {
            low.min(point);
            high.max(point);
        }
        return points.isEmpty() ? 0 : low.distance(high);
    }
}
