package dev.burin.field;

import dev.burin.geometry.Polyline;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.LongIndex;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;

/**
 * Follows each level from triangle to triangle, so that a line is one strip and its dashes run on. A vertex that is
 * exactly at a level counts as above it, as it does for bands, so a line always enters a triangle by one side and
 * leaves by another. Not thread-safe.
 */
final class IsoLines {
    private final ScalarField field;
    private final PackedMesh mesh;
    private final BitSet lacking;
    private final double[] levels;
    // Each pair of a level and a triangle that a line has passed through.
    private final LongIndex passed = new LongIndex();

    private IsoLines(ScalarField field, double[] levels) {
        this.field = field;
        this.levels = Arrays.stream(levels)
                .map(level -> level + 0.0)
                .sorted()
                .distinct()
                .toArray();
        mesh = Elements.packed(field.mesh());
        lacking = field.facesLacking();
    }

    static Polyline of(ScalarField field, double[] levels) {
        return Shapes.polylines(
                field.isPerFace() || levels.length == 0 ? List.of() : new IsoLines(field, levels).strips());
    }

    private List<double[]> strips() {
        // How many levels each vertex is at or above.
        var ranks = new int[field.values.length];
        Arrays.setAll(ranks, vertex -> {
            int place = Arrays.binarySearch(levels, field.values[vertex] + 0.0);
            return place < 0 ? ~place : place + 1;
        });
        int[] corners = field.elements.corners;
        List<double[]> strips = new ArrayList<>();
        for (int first = 0; first < corners.length; first += 3) {
            int a = ranks[corners[first]];
            int b = ranks[corners[first + 1]];
            int c = ranks[corners[first + 2]];
            for (int level = Math.min(a, Math.min(b, c)); level < Math.max(a, Math.max(b, c)); level++) {
                double[] strip = enter(first / 3, level) ? stripThrough(first, level) : new double[0];
                if (strip.length >= 6) {
                    strips.add(strip);
                }
            }
        }
        return strips;
    }

    private double[] stripThrough(int first, int level) {
        int one = crosses(first, level) ? first : first + 1;
        List<Vector3d> points = follow(one, level);
        Collections.reverse(points);
        points.addAll(follow(otherCrossing(one, level), level));
        var xyz = new DoubleList();
        for (int i = 0; i < points.size(); i++) {
            Vector3d point = points.get(i);
            if (i == 0 || !point.equals(points.get(i - 1))) {
                xyz.add(point.x, point.y, point.z);
            }
        }
        return xyz.toArray();
    }

    /** Returns the points from a side outwards, until the line ends, closes, or meets a jump in the values. */
    private List<Vector3d> follow(int start, int level) {
        List<Vector3d> points = new ArrayList<>();
        int side = start;
        while (true) {
            points.add(crossing(side, level));
            int across = mesh.opposite()[side];
            if (across < 0 || !isContinuous(side, across) || !enter(across / 3, level)) {
                return points;
            }
            side = otherCrossing(across, level);
        }
    }

    private boolean enter(int triangle, int level) {
        int known = passed.size();
        return !lacking.get(field.elements.faces[triangle]) && passed.numberOf((long) level << 32 | triangle) == known;
    }

    private boolean isContinuous(int side, int across) {
        boolean woundAlike = mesh.corners()[side] != mesh.corners()[across];
        return valueAt(side) == valueAt(woundAlike ? HalfEdges.next(across) : across)
                && valueAt(HalfEdges.next(side)) == valueAt(woundAlike ? across : HalfEdges.next(across));
    }

    private int otherCrossing(int side, int level) {
        return crosses(HalfEdges.next(side), level) ? HalfEdges.next(side) : HalfEdges.previous(side);
    }

    private boolean crosses(int side, int level) {
        return (valueAt(side) >= levels[level]) != (valueAt(HalfEdges.next(side)) >= levels[level]);
    }

    // Both neighbours must compute the same point, so it is always found from the higher end.
    private Vector3d crossing(int side, int level) {
        boolean falls = valueAt(side) >= levels[level];
        int high = falls ? side : HalfEdges.next(side);
        int low = falls ? HalfEdges.next(side) : side;
        double share = (valueAt(high) - levels[level]) / (valueAt(high) - valueAt(low));
        return mesh.vertices()
                .point(mesh.corners()[high])
                .lerp(mesh.vertices().point(mesh.corners()[low]), Double.isNaN(share) ? 1 : share);
    }

    private double valueAt(int corner) {
        return field.values[field.elements.corners[corner]];
    }
}
