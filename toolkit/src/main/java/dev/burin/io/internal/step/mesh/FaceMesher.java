package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.step.brep.Brep;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Meshes one face between its edges' points. */
final class FaceMesher {
    private static final double MAX_FOLDED_SHARE = 0.1;
    // Sides that are only a little too long are not worth meshing the neighbours again.
    private static final double MIN_EXCESS = 1.2;

    private final Brep body;
    private final DividedEdge[] edges;
    private final Tolerance tolerance;
    private final boolean lastRound;
    private final TaskContext context;

    /** Makes a mesher whose faces may ask for finer edges, in place of being meshed, unless it is the last round. */
    FaceMesher(Brep body, DividedEdge[] edges, Tolerance tolerance, boolean lastRound, TaskContext context) {
        this.body = body;
        this.edges = edges;
        this.tolerance = tolerance;
        this.lastRound = lastRound;
        this.context = context;
    }

    FaceMesh mesh(Brep.Face face) {
        List<Brep.Loop> loops = Coedges.connected(face.loops());
        Set<Integer> seams = Coedges.seamsOf(loops);
        // A seam that is only a slit or a bridge to a hole bounds nothing, and the face does better without it.
        FaceMesh mesh = attempt(face, loops, seams, seams.isEmpty());
        if (mesh.fault != null && !seams.isEmpty()) {
            FaceMesh seamless = attempt(face, Coedges.without(seams, loops), Set.of(), false);
            mesh = seamless.fault == null ? seamless : attempt(face, loops, seams, true);
        }
        return mesh;
    }

    private FaceMesh attempt(Brep.Face face, List<Brep.Loop> loops, Set<Integer> seams, boolean untangle) {
        var mesh = new FaceMesh(face);
        try {
            ExactSurface surface = face.surface() instanceof SphericalSurface sphere && seams.isEmpty()
                    ? SphereChart.turnedFor(sphere, loops, edges)
                    : face.surface();
            var chart = new Chart(
                    surface, surface.vRange().isPeriodic() && !surface.uRange().isPeriodic(), tolerance);
            List<ChartLoop> traced = trace(chart, loops, seams, mesh);
            if (chart.period(1) > 0 && traced.stream().anyMatch(loop -> loop.spanY() != 0)) {
                chart = new Chart(surface, true, tolerance);
                traced = trace(chart, loops, seams, mesh);
            }
            List<Vector3dc> apexes = new ArrayList<>();
            face.apexes().forEach(vertex -> apexes.add(body.vertices().get(vertex)));
            triangulate(chart, new ChartCutter(chart, tolerance, mesh.added).open(traced, apexes), untangle, mesh);
        } catch (IllegalArgumentException unmeshable) {
            mesh.fault = Diagnostics.causeOf(unmeshable);
            mesh.corners.clear();
        }
        return mesh;
    }

    private List<ChartLoop> trace(Chart chart, List<Brep.Loop> loops, Set<Integer> seams, FaceMesh mesh) {
        mesh.uses.clear();
        mesh.insideOut = mesh.face.sameSense() == chart.transposed;
        return new LoopTracer(chart, tolerance, edges, seams, mesh.uses).trace(loops, mesh.insideOut);
    }

    private void triangulate(Chart chart, List<ChartLoop> loops, boolean untangle, FaceMesh mesh) {
        List<ChartPoint> points = new ArrayList<>();
        loops.forEach(loop -> points.addAll(loop.points()));
        var xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = Require.finite(points.get(i).x(), "a parameter");
            xy[2 * i + 1] = Require.finite(points.get(i).y(), "a parameter");
            mesh.vertices.add(points.get(i).vertex());
        }
        FaceRefiner refiner = null;
        if (chart.surface instanceof PlanarSurface) {
            mesh.normals.addAll(Collections.nCopies(points.size(), chart.normal(0, 0)));
        } else {
            refiner = rescale(chart, xy, mesh);
            points.forEach(refiner::addBoundaryPoint);
            if (!lastRound && asksForFinerEdges(loops, xy, refiner, mesh)) {
                return;
            }
        }
        var polygon = new FacePolygon(xy, loops);
        DelaunayMesh triangles = polygon.triangulate(true, context).orElse(null);
        if (triangles == null) {
            if (!lastRound && asksToPartCrossings(polygon, points, refiner == null, mesh)) {
                return;
            }
            triangles = (untangle
                            ? Untangler.triangulate(polygon, mesh.vertices.toArray(), context)
                            : Optional.<DelaunayMesh>empty())
                    .orElseThrow(() -> new IllegalArgumentException("its loops cross"));
        }
        if (refiner != null) {
            refiner.refine(triangles, context);
            Require.that(refiner.foldedShare(triangles) < MAX_FOLDED_SHARE, "its surface folds over");
            mesh.bulge = refiner.bulge(triangles);
        }
        finish(loops, polygon, triangles, mesh);
    }

    /** Takes the points from parameters to the grid, and returns a refiner that works there. */
    private FaceRefiner rescale(Chart chart, double[] xy, FaceMesh mesh) {
        double[] box = {xy[0], xy[0], xy[1], xy[1]};
        for (int i = 0; i < xy.length; i++) {
            box[2 * (i % 2)] = Math.min(box[2 * (i % 2)], xy[i]);
            box[2 * (i % 2) + 1] = Math.max(box[2 * (i % 2) + 1], xy[i]);
        }
        // A ball on a thin stem is far larger than its edges tell.
        Vector3dc middle = chart.point((box[0] + box[1]) / 2, (box[2] + box[3]) / 2);
        Tolerance own = tolerance.forAtLeast(middle.distance(chart.point(xy[0], xy[1])));
        GridAxis xAxis = GridAxis.of(chart, 0, box, own);
        GridAxis yAxis = GridAxis.of(chart, 1, box, own);
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = xAxis.toGrid(xy[i]);
            xy[i + 1] = yAxis.toGrid(xy[i + 1]);
        }
        return new FaceRefiner(chart, xAxis, yAxis, own, mesh);
    }

    /** An edge that is straight enough may still be too coarse for a surface that twists along it. */
    private static boolean asksForFinerEdges(List<ChartLoop> loops, double[] xy, FaceRefiner refiner, FaceMesh mesh) {
        int start = 0;
        for (ChartLoop loop : loops) {
            for (int i = 0; i < loop.size(); i++) {
                ChartPoint.Side side = loop.get(i).side();
                double excess = side == null ? 0 : refiner.excess(xy, start + i, start + (i + 1) % loop.size());
                if (side != null && excess > MIN_EXCESS) {
                    side.use().askForPieces(excess);
                }
            }
            start += loop.size();
        }
        return mesh.wantsFinerEdges();
    }

    /** Chords may cross where their curves do not. Of two such, the one that strays further is divided. */
    private boolean asksToPartCrossings(FacePolygon polygon, List<ChartPoint> points, boolean flat, FaceMesh mesh) {
        for (Untangler.Crossing crossing : Untangler.crossings(polygon, context)) {
            ChartPoint.Side one = points.get(crossing.one().from()).side();
            ChartPoint.Side other = points.get(crossing.other().from()).side();
            ChartPoint.Side coarser = sag(one, flat) > sag(other, flat) ? one : other;
            if (coarser != null && sag(coarser, flat) > 1e-3 * tolerance.chord()) {
                coarser.use().askForPieces(2);
            }
        }
        return mesh.wantsFinerEdges();
    }

    /** On a curved surface even a straight edge may be curved in the chart, so its length counts a little. */
    private static double sag(ChartPoint.@Nullable Side side, boolean flat) {
        if (side == null) {
            return 0;
        }
        DividedEdge edge = side.use().edge;
        TrimmedCurve curve = edge.edge().curve();
        double from = edge.parameters()[side.from()];
        double to = edge.parameters()[side.to()];
        Vector3d chord = curve.point(to).sub(curve.point(from), new Vector3d());
        Vector3d arm = curve.point((from + to) / 2).sub(curve.point(from), new Vector3d());
        return arm.cross(chord).length() / chord.length() + (flat ? 0 : 1e-5 * chord.length());
    }

    private static void finish(List<ChartLoop> loops, FacePolygon polygon, DelaunayMesh triangles, FaceMesh mesh) {
        for (int side = 0; side < triangles.sideCount; side += 3) {
            mesh.addTriangle(triangles.corners[side], triangles.corners[side + 1], triangles.corners[side + 2]);
        }
        int start = 0;
        for (int index = 0; index < loops.size(); index++) {
            ChartLoop loop = loops.get(index);
            boolean forward = polygon.isForward(index);
            IntList ears = polygon.ears.get(index);
            for (int i = 0; i < ears.size(); i += 3) {
                mesh.addTriangle(ears.get(i), ears.get(forward ? i + 1 : i + 2), ears.get(forward ? i + 2 : i + 1));
            }
            for (int i = 0; i < loop.size(); i++) {
                ChartPoint.Side side = loop.get(i).side();
                int next = (i + 1) % loop.size();
                if (side != null) {
                    EdgeUse use = side.use();
                    use.forward = side.from() < side.to() == forward;
                    use.points[side.from()] = loop.get(i).pole() == null ? start + i : EdgeUse.AT_POLE;
                    use.points[side.to()] = loop.get(next).pole() == null ? start + next : EdgeUse.AT_POLE;
                }
            }
            start += loop.size();
        }
    }
}
