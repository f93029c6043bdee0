package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Some bodies on the page: their points, the triangles that can hide things, and the edges that may show. */
final class ProjectedBodies {
    private final List<Body> bodies;
    private final PageProjection view;
    private final Runs pointRuns;
    private final PagePoints points;
    private final List<Harvest> harvests = new ArrayList<>();
    // What is found one thing at a time, after the parallel steps.
    private final Harvest rest;

    ProjectedBodies(List<Body> bodies, PageProjection view, TaskContext context) {
        this.bodies = bodies;
        this.view = view;
        pointRuns = new Runs(bodies, Body::pointCount);
        points = new PagePoints(pointRuns.total());
        context.forEach(pointRuns.chunkCount(), chunk -> pointRuns.visit(chunk, this::project));
        harvestMeshes(context);
        rest = new Harvest(points);
        for (int body = 0; body < bodies.size(); body++) {
            harvestCurvesAndMarkers(body);
        }
        harvests.add(rest);
        for (Harvest harvest : harvests) {
            cutAtNearPlane(harvest);
        }
    }

    double[] points() {
        return points.values();
    }

    /** Returns three points for each triangle. */
    int[] occluders() {
        return joined(harvest -> harvest.occluders);
    }

    /** Returns two points and a tag for each edge. */
    int[] edges() {
        return joined(harvest -> harvest.edges);
    }

    /** Returns a point's number within its own body. */
    int indexInBody(int point) {
        return point - pointRuns.start(pointRuns.bodyAt(point));
    }

    /** Adds an edge, given in camera space, if it comes near a window. It changes both points. */
    void addEdge(Vector3d from, Vector3d to, double noise, int tag, Window window) {
        if (view.keeps(from) != view.keeps(to)) {
            view.cut(view.keeps(from) ? from : to, view.keeps(from) ? to : from);
        }
        if (view.keeps(from)) {
            view.toPage(from);
            view.toPage(to);
            double dx = to.x - from.x;
            double dy = to.y - from.y;
            if (window.enters(from.x, from.y, dx, dy) < window.leaves(from.x, from.y, dx, dy)) {
                rest.addEdge(points.add(from, noise), points.add(to, noise), tag);
            }
        }
    }

    private void project(int index, int from, int to) {
        Body body = bodies.get(index);
        Matrix4d cameraFromPacked = body.cameraFromPacked(view);
        Vertices vertices = body.item.packed().vertices();
        int first = pointRuns.start(index);
        var point = new Vector3d();
        for (int vertex = from; vertex < to; vertex++) {
            if (view.keeps(cameraFromPacked.transformPosition(vertices.offset(vertex, point)))) {
                points.set(first + vertex, view.toPage(point), body.noise);
            } else {
                points.setLost(first + vertex);
            }
        }
    }

    private void harvestMeshes(TaskContext context) {
        var runs = new Runs(bodies, Body::triangleCount);
        var facings = new byte[runs.total()];
        context.forEach(
                runs.chunkCount(),
                chunk -> runs.visit(chunk, (body, from, to) -> face(body, from, to, facings, runs.start(body))));
        for (int chunk = 0; chunk < runs.chunkCount(); chunk++) {
            harvests.add(new Harvest(points));
        }
        context.forEach(runs.chunkCount(), chunk -> {
            Harvest harvest = harvests.get(chunk);
            runs.visit(
                    chunk,
                    (body, from, to) -> harvest.addTriangles(
                            bodies.get(body), from, to, pointRuns.start(body), facings, runs.start(body)));
        });
    }

    private void face(int index, int from, int to, byte[] facings, int first) {
        Body body = bodies.get(index);
        PackedMesh mesh = Objects.requireNonNull(body.item.mesh());
        var facing = new Facing(mesh, body.cameraFromPacked(view), view.perspective);
        for (int triangle = from; triangle < to; triangle++) {
            int host = mesh.planeHost(triangle);
            facings[first + triangle] = host < 0 ? (byte) -facing.of(~host) : facing.of(host);
        }
    }

    private void harvestCurvesAndMarkers(int index) {
        Body body = bodies.get(index);
        int first = pointRuns.start(index);
        if (body.item.packed() instanceof PackedLines lines) {
            int[] starts = lines.starts();
            for (int strip = 0; strip < lines.stripCount(); strip++) {
                for (int point = first + starts[strip] + 1; point < first + starts[strip + 1]; point++) {
                    rest.addEdge(point - 1, point, Role.CURVE.tag(body.number));
                }
            }
        } else if (body.item.kind() == DisplayItem.Kind.MARKERS) {
            for (int point = first; point < first + body.pointCount(); point++) {
                rest.addEdge(point, point, Role.MARKER.tag(body.number));
            }
        }
    }

    private void cutAtNearPlane(Harvest harvest) {
        IntList edges = harvest.cutEdges;
        for (int at = 0; at < edges.size(); at += 3) {
            int a = edges.get(at);
            int b = edges.get(at + 1);
            harvest.addEdge(points.isLost(a) ? cut(b, a) : a, points.isLost(b) ? cut(a, b) : b, edges.get(at + 2));
        }
        IntList triangles = harvest.cutOccluders;
        var outline = new IntList();
        for (int at = 0; at < triangles.size(); at += 3) {
            outline.clear();
            for (int corner = 0; corner < 3; corner++) {
                int a = triangles.get(at + corner);
                int b = triangles.get(at + (corner + 1) % 3);
                if (!points.isLost(a)) {
                    outline.add(a);
                }
                if (points.isLost(a) != points.isLost(b)) {
                    outline.add(points.isLost(a) ? cut(b, a) : cut(a, b));
                }
            }
            for (int corner = 2; corner < outline.size(); corner++) {
                harvest.addOccluder(outline.get(0), outline.get(corner - 1), outline.get(corner));
            }
        }
    }

    // Always from the kept point, so that the triangles on both sides of a cut side agree.
    private int cut(int kept, int lost) {
        int index = pointRuns.bodyAt(kept);
        Body body = bodies.get(index);
        Matrix4d cameraFromPacked = body.cameraFromPacked(view);
        Vertices vertices = body.item.packed().vertices();
        Vector3d from =
                cameraFromPacked.transformPosition(vertices.offset(kept - pointRuns.start(index), new Vector3d()));
        Vector3d to =
                cameraFromPacked.transformPosition(vertices.offset(lost - pointRuns.start(index), new Vector3d()));
        return points.add(view.toPage(view.cut(from, to)), body.noise);
    }

    private int[] joined(Function<Harvest, IntList> part) {
        var all = new int[harvests.stream().map(part).mapToInt(IntList::size).sum()];
        int at = 0;
        for (Harvest harvest : harvests) {
            int[] values = part.apply(harvest).toArray();
            System.arraycopy(values, 0, all, at, values.length);
            at += values.length;
        }
        return all;
    }
}
