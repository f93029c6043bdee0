package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.collect.DoubleList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Turns the rows of a sweep into triangles. A trapezoid grows for as long as it has the same two walls, and takes in
 * every corner along its floor and ceiling, so that no corner lies on the side of another triangle.
 */
final class Trapezoids {
    private static final class Open {
        final AreaSweep.Side left;
        final AreaSweep.Side right;
        final double floor;
        double[] floorXs = {};

        Open(AreaSweep.Side left, AreaSweep.Side right, double floor) {
            this.left = left;
            this.right = right;
            this.floor = floor;
        }
    }

    private final DoubleList xyz = new DoubleList();
    private Map<AreaSweep.Side, Open> byLeftWall = new LinkedHashMap<>();

    /** Starts a row at a level, given its left and right walls in turn. */
    void continueFrom(double y, List<AreaSweep.Side> walls) {
        Map<AreaSweep.Side, Open> row = new LinkedHashMap<>();
        List<Open> started = new ArrayList<>();
        for (int i = 0; i + 1 < walls.size(); i += 2) {
            Open open = byLeftWall.get(walls.get(i));
            if (open != null && open.right.equals(walls.get(i + 1))) {
                byLeftWall.remove(open.left);
            } else {
                open = new Open(walls.get(i), walls.get(i + 1), y);
                started.add(open);
            }
            row.put(open.left, open);
        }
        Collection<Open> ended = byLeftWall.values();
        NavigableSet<Double> corners = new TreeSet<>();
        for (Collection<Open> changed : List.of(ended, started)) {
            changed.forEach(open -> Collections.addAll(corners, open.left.xAt(y), open.right.xAt(y)));
        }
        ended.forEach(open -> fill(open.floorXs, open.floor, across(open, y, corners), y));
        started.forEach(open -> open.floorXs = across(open, y, corners));
        byLeftWall = row;
    }

    double[] triangles() {
        return xyz.toArray();
    }

    private static double[] across(Open open, double y, NavigableSet<Double> corners) {
        double left = open.left.xAt(y);
        Set<Double> between = corners.subSet(left, true, Math.max(left, open.right.xAt(y)), true);
        return between.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void fill(double[] floorXs, double floor, double[] ceilingXs, double ceiling) {
        int low = 0;
        int high = 0;
        while (low + 1 < floorXs.length || high + 1 < ceilingXs.length) {
            xyz.add(ceilingXs[high], ceiling, 0);
            xyz.add(floorXs[low], floor, 0);
            if (high + 1 == ceilingXs.length || (low + 1 < floorXs.length && floorXs[low + 1] < ceilingXs[high + 1])) {
                xyz.add(floorXs[++low], floor, 0);
            } else {
                xyz.add(ceilingXs[++high], ceiling, 0);
            }
        }
    }
}
