package dev.burin.printing.hiddenline.internal.projection;

import java.util.Arrays;
import org.joml.Vector3dc;

/** Projected points, each as X, Y, nearness and error. A point behind the near plane has an X of NaN. */
public final class PagePoints {
    public static final int STRIDE = 4;

    private double[] values;
    private int count;

    PagePoints(int count) {
        this.count = count;
        values = new double[STRIDE * count];
    }

    /** Returns the array itself, which {@link #add} may replace. */
    double[] values() {
        return values;
    }

    public void set(int point, Vector3dc onPage, double error) {
        int at = STRIDE * point;
        values[at] = onPage.x();
        values[at + 1] = onPage.y();
        values[at + 2] = onPage.z();
        values[at + 3] = error;
    }

    void setClipped(int point) {
        values[STRIDE * point] = Double.NaN;
    }

    boolean isClipped(int point) {
        return Double.isNaN(values[STRIDE * point]);
    }

    public int add(Vector3dc onPage, double error) {
        if (STRIDE * count == values.length) {
            values = Arrays.copyOf(values, STRIDE * (count + count / 4 + 64));
        }
        set(count, onPage, error);
        return count++;
    }

    /** Returns twice the signed area of a triangle on the page. */
    double area(int a, int b, int c) {
        double x = values[STRIDE * a];
        double y = values[STRIDE * a + 1];
        return (values[STRIDE * b] - x) * (values[STRIDE * c + 1] - y)
                - (values[STRIDE * b + 1] - y) * (values[STRIDE * c] - x);
    }
}
