package dev.burin.engine.cull;

import org.joml.Matrix4dc;

/** A vertex on its way to the screen. Reusable. */
public final class DevicePoint {
    public double x;
    public double y;
    public double z;
    public double w;

    /** Projects a packed vertex, without dividing by W. */
    public void project(Matrix4dc m, float[] xyz, int vertex) {
        double a = xyz[3 * vertex];
        double b = xyz[3 * vertex + 1];
        double c = xyz[3 * vertex + 2];
        x = m.m00() * a + m.m10() * b + m.m20() * c + m.m30();
        y = m.m01() * a + m.m11() * b + m.m21() * c + m.m31();
        z = m.m02() * a + m.m12() * b + m.m22() * c + m.m32();
        w = m.m03() * a + m.m13() * b + m.m23() * c + m.m33();
    }

    public void set(DevicePoint other) {
        x = other.x;
        y = other.y;
        z = other.z;
        w = other.w;
    }

    /** Becomes the point where a side meets the near plane. Neighbours agree because both start from inside. */
    public void cut(DevicePoint inside, DevicePoint outside, double nearW) {
        double t = (inside.w - nearW) / (inside.w - outside.w);
        x = inside.x + t * (outside.x - inside.x);
        y = inside.y + t * (outside.y - inside.y);
        z = inside.z + t * (outside.z - inside.z);
        w = nearW;
    }

    /** Divides by W, leaving pixels and nearness. W itself is kept. */
    public void divide() {
        if (w != 1) {
            double inverse = 1 / w;
            x *= inverse;
            y *= inverse;
            z *= inverse;
        }
    }
}
