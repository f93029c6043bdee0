package dev.burin.geometry.internal.cut;

import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Triangulates what is in one area and in no other. A line sweeps upwards, stopping at every corner and every crossing
 * of sides; between stops the sides keep their order, and the region is a row of trapezoids.
 */
final class AreaSweep {
    // Corners move to a grid this fine, relative to the area's size, so that no side is all but level.
    private static final double GRID = 0x1p-32;

    /** A side that is not level, from its lower end. */
    static final class Side {
        final double lowX;
        final double lowY;
        final double highX;
        final double highY;
        final int area;
        final int direction;
        double order;

        Side(double lowX, double lowY, double highX, double highY, int area, int direction) {
            this.lowX = lowX;
            this.lowY = lowY;
            this.highX = highX;
            this.highY = highY;
            this.area = area;
            this.direction = direction;
        }

        double xAt(double y) {
            return y == highY ? highX : lowX + (highX - lowX) * (y - lowY) / (highY - lowY);
        }
    }

    private final List<Loops> areas;
    private final double grid;
    private final double bottom;
    private final double top;
    private final List<Side> sides = new ArrayList<>();
    private final List<Side> active = new ArrayList<>();

    private AreaSweep(List<Loops> areas) {
        this.areas = areas;
        Rectangle2D box = areas.get(0).box;
        grid = Math.scalb(GRID, Math.getExponent(box.getWidth() + box.getHeight()));
        bottom = snapped(box.getMinY());
        top = snapped(box.getMaxY());
        for (int area = 0; area < areas.size(); area++) {
            for (double[] strip : areas.get(area).strips) {
                addSides(strip, area);
            }
        }
        sides.sort(Comparator.comparingDouble(side -> side.lowY));
    }

    /** Returns X, Y and a zero Z for each corner of anticlockwise triangles, which meet side to side. */
    static double[] triangulate(List<Loops> areas, TaskContext context) {
        return areas.get(0).box.isEmpty() ? new double[0] : new AreaSweep(areas).run(context);
    }

    private void addSides(double[] xy, int area) {
        for (int at = 0; at + 2 < xy.length; at += 2) {
            int low = xy[at + 1] < xy[at + 3] ? at : at + 2;
            int high = 2 * at + 2 - low;
            double lowY = snapped(xy[low + 1]);
            double highY = snapped(xy[high + 1]);
            if (lowY < highY && lowY < top && highY > bottom) {
                sides.add(new Side(snapped(xy[low]), lowY, snapped(xy[high]), highY, area, low == at ? 1 : -1));
            }
        }
    }

    private double snapped(double value) {
        return Math.rint(value / grid) * grid + 0.0;
    }

    private double[] run(TaskContext context) {
        var trapezoids = new Trapezoids();
        var windings = new Windings(areas);
        int next = 0;
        double y = bottom;
        while (y < top) {
            context.checkCancelled();
            while (next < sides.size() && sides.get(next).lowY <= y) {
                active.add(sides.get(next++));
            }
            double stop = orderUpTo(y, next < sides.size() ? sides.get(next).lowY : top);
            List<Side> walls = new ArrayList<>();
            for (Side side : active) {
                if (windings.cross(side.area, side.direction)) {
                    walls.add(side);
                }
            }
            trapezoids.continueFrom(y, walls);
            active.removeIf(side -> side.highY <= stop);
            y = stop;
        }
        trapezoids.continueFrom(top, List.of());
        return trapezoids.triangles();
    }

    /** Sorts the active sides from left to right, and returns how far up they keep that order. */
    private double orderUpTo(double y, double limit) {
        double stop = limit;
        for (Side side : active) {
            stop = Math.min(stop, side.highY);
        }
        double tried;
        do {
            tried = stop;
            for (Side side : active) {
                side.order = side.xAt((y + tried) / 2);
            }
            active.sort((one, other) -> Double.compare(one.order, other.order));
            for (int i = 1; i < active.size(); i++) {
                stop = Math.min(stop, crossing(active.get(i - 1), active.get(i), y, tried));
            }
        } while (stop < tried);
        return stop;
    }

    /** Returns where two sides cross strictly between two levels, or else the upper level. */
    private double crossing(Side left, Side right, double low, double high) {
        double below = right.xAt(low) - left.xAt(low);
        double above = right.xAt(high) - left.xAt(high);
        if (below >= -grid && above >= -grid) {
            return high;
        }
        double y = snapped(low + (high - low) * below / (below - above));
        return y > low && y < high ? y : high;
    }
}
