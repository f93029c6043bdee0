package dev.burin.geometry.internal.bvh;

import org.joml.Vector3dc;

/** Axis-aligned boxes packed six floats each: the least X, Y, Z and then the greatest. */
public final class Boxes {
    private Boxes() {}

    public static float[] empty(int count) {
        var boxes = new float[6 * count];
        for (int box = 0; box < count; box++) {
            clear(boxes, box);
        }
        return boxes;
    }

    public static void clear(float[] boxes, int box) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * box + axis] = Float.POSITIVE_INFINITY;
            boxes[6 * box + 3 + axis] = Float.NEGATIVE_INFINITY;
        }
    }

    public static void addPoint(float[] boxes, int box, float x, float y, float z) {
        // Math.min and max are slow calls until the JVM's last compiler gets to them.
        int at = 6 * box;
        boxes[at] = x < boxes[at] ? x : boxes[at];
        boxes[at + 1] = y < boxes[at + 1] ? y : boxes[at + 1];
        boxes[at + 2] = z < boxes[at + 2] ? z : boxes[at + 2];
        boxes[at + 3] = x > boxes[at + 3] ? x : boxes[at + 3];
        boxes[at + 4] = y > boxes[at + 4] ? y : boxes[at + 4];
        boxes[at + 5] = z > boxes[at + 5] ? z : boxes[at + 5];
    }

    public static void addBox(float[] boxes, int box, float[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * box + axis] = Math.min(boxes[6 * box + axis], others[6 * other + axis]);
            boxes[6 * box + 3 + axis] = Math.max(boxes[6 * box + 3 + axis], others[6 * other + 3 + axis]);
        }
    }

    public static boolean meet(float[] boxes, int box, float[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[6 * box + axis] > others[6 * other + 3 + axis]
                    || others[6 * other + axis] > boxes[6 * box + 3 + axis]) {
                return false;
            }
        }
        return true;
    }

    /** Returns how far a point lies outside a box. */
    public static double distance(float[] boxes, int box, Vector3dc point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double at = point.get(axis);
            double outside = Math.max(0, Math.max(boxes[6 * box + axis] - at, at - boxes[6 * box + 3 + axis]));
            sum += outside * outside;
        }
        return Math.sqrt(sum);
    }

    /** Grows a box to hold one given in doubles. */
    public static void addRoundedOutwards(float[] boxes, int box, Vector3dc low, Vector3dc high) {
        addPoint(boxes, box, Math.nextDown((float) low.x()), Math.nextDown((float) low.y()), Math.nextDown((float)
                low.z()));
        addPoint(boxes, box, Math.nextUp((float) high.x()), Math.nextUp((float) high.y()), Math.nextUp((float)
                high.z()));
    }
}
