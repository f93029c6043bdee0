package dev.burin.geometry.internal.cut;

import java.util.List;

/** Follows a point that crosses the sides of some areas, and tells when it is in the first and in no other. */
final class Windings {
    private final List<Loops> areas;
    private final int[] windings;
    private int covers;

    Windings(List<Loops> areas) {
        this.areas = areas;
        windings = new int[areas.size()];
    }

    /** Crosses a side of one area, in the direction 1 or -1, and tells whether that led into or out of the region. */
    boolean cross(int area, int direction) {
        boolean wasInside = isInside();
        boolean held = areas.get(area).holds(windings[area]);
        windings[area] += direction;
        if (area > 0 && held != areas.get(area).holds(windings[area])) {
            covers += held ? -1 : 1;
        }
        return wasInside != isInside();
    }

    boolean isInside() {
        return covers == 0 && areas.get(0).holds(windings[0]);
    }
}
