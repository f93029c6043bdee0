package dev.burin.scene;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.check.Require;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Where a view looks from, and how much it takes in. The <i>field</i> is a rectangle about the target, in world units,
 * that a view of any shape shows whole. Near and far planes are chosen automatically. Immutable.
 */
public final class Camera {
    /** An isometric view of the unit cube about the origin, with Z up. */
    public static final Camera DEFAULT = of(new Vector3d(3, -3, 3), new Vector3d(), new Vector3d(0, 0, 1));

    private final Vector3dc position;
    private final Vector3dc target;
    private final Vector3dc up;
    private final double fieldWidth;
    private final double fieldHeight;
    private final Projection projection;

    private Camera(
            Vector3dc position,
            Vector3dc target,
            Vector3dc up,
            double fieldWidth,
            double fieldHeight,
            Projection projection) {
        this.position = Require.point(position, "position");
        this.target = Require.point(target, "target");
        double distance = position.distance(target);
        Require.that(distance > 0 && Double.isFinite(distance), "position must differ from target");
        Vector3d upright = Require.direction(up, "up");
        double lean = upright.dot(towardEye());
        Require.that(Math.abs(lean) < 1 - 1e-12, "up must not lie along the line of sight");
        // One that is square already is kept exactly, so that a saved camera comes back equal.
        this.up = Math.abs(lean) < 1e-12
                ? upright
                : upright.fma(-lean, towardEye()).normalize();
        this.fieldWidth = Require.positive(fieldWidth, "fieldWidth");
        this.fieldHeight = Require.positive(fieldHeight, "fieldHeight");
        this.projection = Objects.requireNonNull(projection, "projection");
    }

    /** Returns a parallel camera, whose square field is half as wide as the target is far. */
    public static Camera of(Vector3dc position, Vector3dc target, Vector3dc up) {
        double field = position.distance(target) / CameraFit.DISTANCE;
        return new Camera(position, target, up, field, field, Projection.PARALLEL);
    }

    public Vector3dc position() {
        return new Vector3d(position);
    }

    public Vector3dc target() {
        return new Vector3d(target);
    }

    /** Returns the unit direction that is up in the picture, square to the line of sight. */
    public Vector3dc up() {
        return new Vector3d(up);
    }

    /** Returns the unit direction that is right in the picture. */
    public Vector3dc right() {
        return up.cross(towardEye(), new Vector3d()).normalize();
    }

    /** Returns the unit direction from the target to the position. */
    public Vector3dc towardEye() {
        return position.sub(target, new Vector3d()).normalize();
    }

    /** Returns how far the target is. */
    public double distance() {
        return position.distance(target);
    }

    public double fieldWidth() {
        return fieldWidth;
    }

    public double fieldHeight() {
        return fieldHeight;
    }

    public Projection projection() {
        return projection;
    }

    /** Returns the matrix from world space to {@link Space#CAMERA}. */
    public Matrix4dc cameraFromWorld() {
        return new Matrix4d(new Matrix3d(right(), up, towardEye()).transpose())
                .determineProperties()
                .translate(position.negate(new Vector3d()));
    }

    public Camera withField(double width, double height) {
        return new Camera(position, target, up, width, height, projection);
    }

    public Camera withProjection(Projection newProjection) {
        return new Camera(position, target, up, fieldWidth, fieldHeight, newProjection);
    }

    /** Returns the camera at another place, with the same field and projection. */
    public Camera withPose(Vector3dc newPosition, Vector3dc newTarget, Vector3dc newUp) {
        return new Camera(newPosition, newTarget, newUp, fieldWidth, fieldHeight, projection);
    }

    /** Returns the camera moved round its target to look from a direction, standing upright. */
    public Camera lookingFrom(Vector3dc towardEye, UpAxis upAxis) {
        Vector3d direction = Require.direction(towardEye, "towardEye");
        double rise = direction.dot(upAxis.direction());
        // From above or below, the front is nearest the front view, as on a drawing.
        Vector3dc newUp = Math.abs(rise) < 1 - 1e-10 ? upAxis.direction() : upAxis.fromZUp(0, Math.signum(rise), 0);
        return withPose(direction.mul(distance()).add(target), target, newUp);
    }

    /** Returns the camera looking the same way, with a box in the middle and a margin around it. */
    public Camera fittedTo(Bounds bounds) {
        return bounds.isEmpty() ? this : CameraFit.toBox(this, bounds);
    }

    /**
     * Returns the camera looking the same way, with the points in the middle of the picture and a margin around them.
     * The target lies halfway between the nearest and the farthest.
     */
    public Camera fittedTo(List<? extends Vector3dc> points) {
        Require.points(points, "points");
        return points.isEmpty() ? this : CameraFit.toPoints(this, List.copyOf(points));
    }

    /** Returns the camera, with its target, shifted through the world. */
    public Camera movedBy(Vector3dc shift) {
        Vector3d by = Require.point(shift, "shift");
        return withPose(position.add(by, new Vector3d()), target.add(by, new Vector3d()), up);
    }

    /** Returns the camera, with its target, turned about an axis through a point. */
    public Camera turnedAbout(Vector3dc pivot, Vector3dc axis, double degrees) {
        Vector3d about = Require.point(pivot, "pivot");
        double radians = Math.toRadians(Require.finite(degrees, "degrees"));
        Matrix3d turn = new Matrix3d().rotation(radians, Require.direction(axis, "axis"));
        return withPose(
                turn.transform(position.sub(about, new Vector3d())).add(about),
                turn.transform(target.sub(about, new Vector3d())).add(about),
                turn.transform(new Vector3d(up)));
    }

    /** Returns the camera that shows things {@code factor} times as large, keeping one point in its place. */
    public Camera zoomedAbout(Vector3dc fixedPoint, double factor) {
        Vector3d about = Require.point(fixedPoint, "fixedPoint");
        double shrink = 1 / Require.positive(factor, "factor");
        return new Camera(
                about.lerp(position, shrink, new Vector3d()),
                about.lerp(target, shrink, new Vector3d()),
                up,
                fieldWidth * shrink,
                fieldHeight * shrink,
                projection);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Camera that
                && position.equals(that.position)
                && target.equals(that.target)
                && up.equals(that.up)
                && fieldWidth == that.fieldWidth
                && fieldHeight == that.fieldHeight
                && projection == that.projection;
    }

    @Override
    public int hashCode() {
        return Objects.hash(position, target, up, fieldWidth, fieldHeight, projection);
    }

    @Override
    public String toString() {
        return "Camera[" + projection + " from " + position + " to " + target + ", up " + up + ", field " + fieldWidth
                + " x " + fieldHeight + "]";
    }
}
