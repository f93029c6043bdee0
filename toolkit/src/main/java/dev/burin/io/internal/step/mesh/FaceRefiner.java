package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.triangulation.Predicates;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Adds points within a curved face until its triangles follow the surface. */
final class FaceRefiner {
    // In grid cells: how far a grid point keeps from the boundary, and the shortest side that is still split.
    private static final double CLEARANCE = 0.4;
    private static final double MIN_SIDE = 1.0 / 128;
    // A triangle that leans further than 45 degrees from the surface is a fold or a fin.
    private static final double MIN_ALIGNMENT = 0.7;
    // Even the sides of a feature too small to see turn less than this, in radians.
    private static final double CREASE_TURN = 1;
    private static final int MAX_GRID_POINTS = 1 << 22;

    private final Chart chart;
    private final GridAxis xAxis;
    private final GridAxis yAxis;
    private final Tolerance tolerance;
    private final FaceMesh face;
    // On the surface, where an edge's own points may not be.
    private final List<Vector3dc> positions = new ArrayList<>();
    private final BitSet onPole = new BitSet(0);
    private final IntList queue = new IntList();
    private final BitSet queued = new BitSet();
    private int unfoldingsLeft;

    FaceRefiner(Chart chart, GridAxis xAxis, GridAxis yAxis, Tolerance tolerance, FaceMesh face) {
        this.chart = chart;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.tolerance = tolerance;
        this.face = face;
    }

    void addBoundaryPoint(ChartPoint point) {
        Chart.Pole pole = point.pole();
        onPole.set(positions.size(), pole != null);
        positions.add(chart.point(point.x(), point.y()));
        face.normals.add(
                pole == null ? chart.normal(point.x(), point.y()) : chart.normalBeside(pole, point.x(), point.y()));
    }

    /** Returns how many times too long the side between two points is. */
    double excess(double[] xy, int a, int b) {
        if (onPole.get(a) && onPole.get(b) && face.vertices.get(a) == face.vertices.get(b)) {
            return 0;
        }
        double x = (xy[2 * a] + xy[2 * b]) / 2;
        double y = (xy[2 * a + 1] + xy[2 * b + 1]) / 2;
        boolean toPole = onPole.get(a) != onPole.get(b);
        if (toPole && chart.poles.get(0).axis() == 1) {
            // All of a pole's points are one, so the side really runs straight at it.
            x = xy[2 * (onPole.get(a) ? b : a)];
        } else if (toPole) {
            y = xy[2 * (onPole.get(a) ? b : a) + 1];
        }
        Vector3dc from = positions.get(a);
        Vector3dc to = positions.get(b);
        Vector3dc fromNormal = face.normals.get(a);
        Vector3dc toNormal = face.normals.get(b);
        Vector3d offset =
                chart.point(xAxis.toParameter(x), yAxis.toParameter(y)).sub(from, new Vector3d());
        Vector3d chord = to.sub(from, new Vector3d());
        Vector3dc normal = fromNormal.add(toNormal, new Vector3d());
        double turn = 0;
        if (toPole || fromNormal.distance(toNormal) > tolerance.maxTurn()) {
            // At a crease within the surface the normal jumps at one end, and no splitting would help.
            normal = chart.normal(xAxis.toParameter(x), yAxis.toParameter(y));
            turn = toPole ? 0 : 2 * Math.min(normal.distance(fromNormal), normal.distance(toNormal));
        }
        double along = chord.lengthSquared() > 0 ? offset.dot(chord) / chord.lengthSquared() : 0;
        double error = Math.abs(offset.fma(-along, chord).dot(normal)) / normal.length();
        return tolerance.excess(error, chord.length(), turn);
    }

    void refine(DelaunayMesh mesh, TaskContext context) {
        mesh.onChange(this::enqueue);
        if (xAxis.cells() > 1 && yAxis.cells() > 1) {
            Require.that((long) xAxis.cells() * yAxis.cells() < MAX_GRID_POINTS, "it would need too many triangles");
            BitSet taken = pointsNearBoundary(mesh);
            drain(mesh, Integer.MAX_VALUE, triangle -> addGridPoint(mesh, triangle, taken), context);
        }
        unfoldingsLeft = mesh.sideCount / 6 + 100;
        drain(mesh, 20 * mesh.sideCount + 20_000, triangle -> improve(mesh, triangle), context);
    }

    /** Returns the share of the area whose triangles face against the surface, if that is enough to see. */
    double foldedShare(DelaunayMesh mesh) {
        double total = 0;
        double folded = 0;
        for (int first = 0; first < mesh.sideCount; first += 3) {
            int a = mesh.corners[first];
            Vector3d area = areaVector(a, mesh.corners[first + 1], mesh.corners[first + 2]);
            total += area.length();
            folded += alignment(a, mesh.corners[first + 1], mesh.corners[first + 2]) < 0 ? area.length() : 0;
        }
        return folded > 1e3 * tolerance.chord() * tolerance.chord() ? folded / total : 0;
    }

    /** Returns {@link FaceMesh#bulge}. The mean height of a quadratic over a triangle is that of its sides' middles. */
    double bulge(DelaunayMesh mesh) {
        double sum = 0;
        for (int first = 0; first < mesh.sideCount; first += 3) {
            int a = mesh.corners[first];
            int b = mesh.corners[first + 1];
            int c = mesh.corners[first + 2];
            sum += areaVector(a, b, c).length()
                    * (sag(a, b, CREASE_TURN) + sag(b, c, CREASE_TURN) + sag(c, a, CREASE_TURN));
        }
        return sum / 6;
    }

    /** Visits every triangle, and again each that changes, up to so many visits. */
    private void drain(DelaunayMesh mesh, int maxVisits, IntConsumer visit, TaskContext context) {
        queue.clear();
        queued.clear();
        for (int triangle = 0; triangle < mesh.sideCount / 3; triangle++) {
            enqueue(triangle);
        }
        for (int next = 0; next < queue.size() && next < maxVisits; next++) {
            if ((next & 0xFFF) == 0xFFF) {
                context.checkCancelled();
            }
            queued.clear(queue.get(next));
            visit.accept(queue.get(next));
        }
    }

    private void enqueue(int triangle) {
        if (!queued.get(triangle)) {
            queued.set(triangle);
            queue.add(triangle);
        }
    }

    private BitSet pointsNearBoundary(DelaunayMesh mesh) {
        var near = new BitSet();
        double[] xy = mesh.xy;
        for (int side = 0; side < mesh.sideCount; side++) {
            int a = 2 * mesh.corners[side];
            int b = 2 * mesh.end(side);
            int steps = mesh.opposite[side] >= 0
                    ? -1
                    : 1 + (int) (8 * Vector2d.distance(xy[a], xy[a + 1], xy[b], xy[b + 1]));
            for (int step = 0; step <= steps; step++) {
                double x = xy[a] + (xy[b] - xy[a]) * step / steps;
                double y = xy[a + 1] + (xy[b + 1] - xy[a + 1]) * step / steps;
                if (Vector2d.distance(x, y, Math.rint(x), Math.rint(y)) < CLEARANCE) {
                    near.set(gridIndex((int) Math.rint(x), (int) Math.rint(y)));
                }
            }
        }
        return near;
    }

    private int gridIndex(int column, int row) {
        return Math.max(0, row * (xAxis.cells() + 1) + column);
    }

    /** Adds one of the grid's points that lie in a triangle, from its middle outwards, to divide the work evenly. */
    private void addGridPoint(DelaunayMesh mesh, int triangle, BitSet taken) {
        double[] xy = mesh.xy;
        int first = 3 * triangle;
        double y0 = xy[2 * mesh.corners[first] + 1];
        double y1 = xy[2 * mesh.corners[first + 1] + 1];
        double y2 = xy[2 * mesh.corners[first + 2] + 1];
        int lowest = Math.max(1, (int) Math.ceil(Math.min(y0, Math.min(y1, y2))));
        int rows = Math.min(yAxis.cells() - 1, (int) Math.max(y0, Math.max(y1, y2))) - lowest + 1;
        for (int i = 0; i < rows; i++) {
            int row = lowest + (i + rows / 2) % rows;
            double left = Double.POSITIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (int side = first; side < first + 3; side++) {
                int a = 2 * mesh.corners[side];
                int b = 2 * mesh.end(side);
                if ((xy[a + 1] - row) * (xy[b + 1] - row) <= 0 && xy[a + 1] != xy[b + 1]) {
                    double x = xy[a] + (row - xy[a + 1]) * (xy[b] - xy[a]) / (xy[b + 1] - xy[a + 1]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            int leftmost = Math.max(1, (int) Math.ceil(left - 1e-9));
            int columns = Math.min(xAxis.cells() - 1, (int) (Math.max(0, right) + 1e-9)) - leftmost + 1;
            for (int k = 0; k < columns; k++) {
                int column = leftmost + (k + columns / 2) % columns;
                if (!taken.get(gridIndex(column, row))) {
                    taken.set(gridIndex(column, row));
                    insert(mesh, first, addPoint(mesh, column, row));
                    return;
                }
            }
        }
    }

    private static void insert(DelaunayMesh mesh, int first, int point) {
        int nearest = first;
        double least = Double.POSITIVE_INFINITY;
        for (int side = first; side < first + 3; side++) {
            double turn = Predicates.turn(mesh.xy, mesh.corners[side], mesh.end(side), point);
            nearest = turn < least ? side : nearest;
            least = Math.min(least, turn);
        }
        if (least > 0) {
            mesh.splitTriangle(first / 3, point);
        } else if (mesh.opposite[nearest] >= 0) {
            mesh.splitSide(nearest, point);
        }
    }

    private int addPoint(DelaunayMesh mesh, double x, double y) {
        Vector3dc position = chart.point(xAxis.toParameter(x), yAxis.toParameter(y));
        positions.add(position);
        face.normals.add(chart.normal(xAxis.toParameter(x), yAxis.toParameter(y)));
        face.vertices.add(face.added.add(position));
        return mesh.addPoint(x, y);
    }

    private void improve(DelaunayMesh mesh, int triangle) {
        int first = 3 * triangle;
        int worst = -1;
        double greatest = 1;
        for (int side = first; side < first + 3; side++) {
            // A side is judged once, by whichever of its triangles comes last.
            if (canSplit(mesh, side) && !queued.get(mesh.opposite[side] / 3)) {
                double excess = excess(mesh.xy, mesh.corners[side], mesh.end(side));
                worst = excess > greatest ? side : worst;
                greatest = Math.max(greatest, excess);
            }
        }
        if (worst < 0) {
            if (alignment(mesh.corners[first], mesh.corners[first + 1], mesh.corners[first + 2]) < MIN_ALIGNMENT) {
                unfold(mesh, first);
            } else {
                splitIfDomed(mesh, first);
            }
        } else if (mesh.canFlip(worst)
                && alignmentIfFlipped(mesh, worst) > MIN_ALIGNMENT
                && excess(mesh.xy, mesh.apex(worst), mesh.apex(mesh.opposite[worst])) <= 1) {
            mesh.flip(worst);
        } else {
            split(mesh, worst);
        }
    }

    /** The middle of a triangle on a dome strays further than any of its sides. */
    private void splitIfDomed(DelaunayMesh mesh, int first) {
        double sum = 0;
        double deepest = 0;
        int worst = -1;
        for (int side = first; side < first + 3; side++) {
            double sag = sag(mesh.corners[side], mesh.end(side), tolerance.maxTurn());
            sum += sag;
            if (Math.abs(sag) > deepest && canSplit(mesh, side)) {
                deepest = Math.abs(sag);
                worst = side;
            }
        }
        if (Math.abs(sum) * 4 / 9 > tolerance.chord() && deepest > tolerance.chord() / 2) {
            split(mesh, worst);
        }
    }

    /** Estimates from their normals how far the surface rises above the middle of two points, unless at a crease. */
    private double sag(int a, int b, double maxTurn) {
        Vector3d turn = face.normals.get(b).sub(face.normals.get(a), new Vector3d());
        boolean smooth = turn.lengthSquared() <= maxTurn * maxTurn;
        return smooth ? (turn.dot(positions.get(b)) - turn.dot(positions.get(a))) / 8 : 0;
    }

    private void unfold(DelaunayMesh mesh, int first) {
        double own = alignment(mesh.corners[first], mesh.corners[first + 1], mesh.corners[first + 2]);
        int longest = first;
        for (int side = first; side < first + 3; side++) {
            int other = mesh.opposite[side];
            if (mesh.canFlip(side)
                    && alignmentIfFlipped(mesh, side)
                            > 0.01 + Math.min(own, alignment(mesh.corners[other], mesh.end(other), mesh.apex(other)))
                    && excess(mesh.xy, mesh.apex(side), mesh.apex(other)) <= 1) {
                mesh.flip(side);
                return;
            }
            longest = length(mesh, side) > length(mesh, longest) ? side : longest;
        }
        double base = length(mesh, longest);
        double height = areaVector(mesh.corners[first], mesh.corners[first + 1], mesh.corners[first + 2])
                        .length()
                / base;
        // A thinner one cannot be seen. Where the surface itself doubles back, splitting only makes more of the kind.
        Vector3dc normal = face.normals.get(mesh.apex(longest));
        boolean smooth = normal.dot(face.normals.get(mesh.corners[longest])) > 0
                && normal.dot(face.normals.get(mesh.end(longest))) > 0;
        if (canSplit(mesh, longest) && height > tolerance.chord() / 4 && smooth && unfoldingsLeft-- > 0) {
            split(mesh, longest);
        }
    }

    private static boolean canSplit(DelaunayMesh mesh, int side) {
        int a = 2 * mesh.corners[side];
        int b = 2 * mesh.end(side);
        return mesh.opposite[side] >= 0
                && Math.abs(mesh.xy[a] - mesh.xy[b]) + Math.abs(mesh.xy[a + 1] - mesh.xy[b + 1]) > MIN_SIDE;
    }

    private void split(DelaunayMesh mesh, int side) {
        int a = 2 * mesh.corners[side];
        int b = 2 * mesh.end(side);
        mesh.splitSide(side, addPoint(mesh, (mesh.xy[a] + mesh.xy[b]) / 2, (mesh.xy[a + 1] + mesh.xy[b + 1]) / 2));
    }

    private double length(DelaunayMesh mesh, int side) {
        return positions.get(mesh.corners[side]).distance(positions.get(mesh.end(side)));
    }

    private double alignmentIfFlipped(DelaunayMesh mesh, int side) {
        int near = mesh.apex(side);
        int far = mesh.apex(mesh.opposite[side]);
        return Math.min(alignment(near, mesh.corners[side], far), alignment(far, mesh.end(side), near));
    }

    /** Returns the cosine between a triangle's normal and the surface's, or 1 if it will be dropped at a pole. */
    private double alignment(int a, int b, int c) {
        IntList vertices = face.vertices;
        if (vertices.get(a) == vertices.get(b)
                || vertices.get(b) == vertices.get(c)
                || vertices.get(c) == vertices.get(a)) {
            return 1;
        }
        Vector3d normal =
                face.normals.get(a).add(face.normals.get(b), new Vector3d()).add(face.normals.get(c));
        Vector3d area = areaVector(a, b, c);
        double scale = Math.sqrt(area.lengthSquared() * normal.lengthSquared());
        return scale > 0 ? area.dot(normal) / scale : 0;
    }

    private Vector3d areaVector(int a, int b, int c) {
        Vector3d first = positions.get(b).sub(positions.get(a), new Vector3d());
        return first.cross(positions.get(c).sub(positions.get(a), new Vector3d()));
    }
}
