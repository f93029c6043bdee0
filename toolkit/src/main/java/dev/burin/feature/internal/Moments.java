package dev.burin.feature.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How a volume or a mass is spread out.
 *
 * @param spread the integral of the offset from the centre times its own transpose
 */
public record Moments(double amount, Vector3dc centre, Matrix3dc spread) {
    public static final Moments NONE = new Moments(0, new Vector3d(), new Matrix3d().zero());

    public Moments times(double factor) {
        return new Moments(factor * amount, centre, spread.scale(factor, new Matrix3d()));
    }

    public Moments transformed(Matrix4dc matrix) {
        var linear = new Matrix3d(matrix);
        Matrix3d moved = linear.mul(spread, new Matrix3d()).mul(linear.transpose(new Matrix3d()));
        return new Moments(amount, matrix.transformPosition(centre, new Vector3d()), moved)
                .times(Math.abs(linear.determinant()));
    }

    public Moments plus(Moments other) {
        if (amount == 0 || other.amount == 0) {
            return amount == 0 ? other : this;
        }
        double sum = amount + other.amount;
        Matrix3d apart = outer(other.centre.sub(centre, new Vector3d()), amount * other.amount / sum);
        return new Moments(
                sum,
                centre.lerp(other.centre, other.amount / sum, new Vector3d()),
                apart.add(spread).add(other.spread));
    }

    /** Returns the inertia tensor about the centre. */
    public Matrix3d inertia() {
        return new Matrix3d()
                .scaling(spread.m00() + spread.m11() + spread.m22())
                .sub(spread);
    }

    /** Returns the principal axes as the columns of a rotation, by rising moment of inertia. Jacobi's method. */
    public Matrix3d principalAxes() {
        var axes = new Matrix3d();
        Matrix3d tensor = inertia();
        double noise = 1e-14 * (tensor.m00 + tensor.m11 + tensor.m22);
        for (int step = 0; step < 30; step++) {
            int p = step % 3;
            int q = (p + 1) % 3;
            if (Math.abs(tensor.get(p, q)) > noise) {
                double angle = Math.atan(2 * tensor.get(p, q) / (tensor.get(p, p) - tensor.get(q, q))) / 2;
                var turn = new Matrix3d().rotation(angle, new Vector3d().setComponent((p + 2) % 3, 1));
                axes.mul(turn);
                tensor.mul(turn).mulLocal(turn.transpose());
            }
        }
        List<Vector3d> sorted = Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> tensor.get(axis, axis)))
                .map(axis -> axes.getColumn(axis, new Vector3d()))
                .toList();
        return axes.set(sorted.get(0), sorted.get(1), sorted.get(0).cross(sorted.get(1), new Vector3d()));
    }

    /** Returns a vector times its own transpose, times a factor. */
    public static Matrix3d outer(Vector3dc v, double factor) {
        return new Matrix3d(
                v.mul(factor * v.x(), new Vector3d()),
                v.mul(factor * v.y(), new Vector3d()),
                v.mul(factor * v.z(), new Vector3d()));
    }
}
