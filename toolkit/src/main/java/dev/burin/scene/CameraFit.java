package dev.burin.scene;

import dev.burin.geometry.Bounds;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Moves a camera, without turning it, until some points fill its field. */
final class CameraFit {
    /** The eye's distance, in diagonals of what is fitted. It gives about the perspective of a portrait lens. */
    static final double DISTANCE = 2;

    private static final double MARGIN = 1.08;
    // No point is nearer than 3/4 of the distance, so each step leaves at most a third of the error.
    private static final int CENTRING_STEPS = 6;

    private CameraFit() {}

    /** Aims at the box's centre. */
    static Camera toBox(Camera camera, Bounds box) {
        double size = size(box.center(), box.diagonal());
        return withFieldAround(aimedAt(camera, box.center(), size), box.corners(), size);
    }

    /** Aims at the middle of the points' picture, halfway between the nearest and the farthest. */
    static Camera toPoints(Camera camera, List<Vector3dc> points) {
        // Measured from one of the points, because the camera may be too far off to tell them apart.
        Vector3dc origin = points.get(0);
        var worldFromSeen = new Matrix3d(camera.right(), camera.up(), camera.towardEye());
        Bounds seen = around(points, point -> worldFromSeen.transformTranspose(point.sub(origin)));
        Vector3d center = worldFromSeen.transform(new Vector3d(seen.center())).add(origin);
        double size = size(center, seen.diagonal());
        Camera aimed = aimedAt(camera, center, size);
        for (int step = 0; step < CENTRING_STEPS && camera.projection() == Projection.PERSPECTIVE; step++) {
            aimed = aimed.movedBy(
                    worldFromSeen.transform(new Vector3d(picture(aimed, points).center())));
        }
        return withFieldAround(aimed, points, size);
    }

    // A lone point has no size to fit, and a speck far out has none that doubles can aim at.
    private static double size(Vector3dc center, double diagonal) {
        return diagonal > 1e-9 * center.length() ? diagonal : Math.max(1, 1e-6 * center.length());
    }

    private static Camera aimedAt(Camera camera, Vector3dc target, double size) {
        return camera.withPose(new Vector3d(target).fma(DISTANCE * size, camera.towardEye()), target, camera.up());
    }

    private static Camera withFieldAround(Camera camera, List<Vector3dc> points, double size) {
        Bounds picture = picture(camera, points);
        Vector3d half = picture.min().negate(new Vector3d()).max(picture.max());
        double least = Math.max(half.x, half.y) > 1e-6 * size ? 1e-6 * size : size;
        return camera.withField(Math.max(least, 2 * MARGIN * half.x), Math.max(least, 2 * MARGIN * half.y));
    }

    /** Returns the rectangle that the points cover in the plane of the target. */
    private static Bounds picture(Camera camera, List<Vector3dc> points) {
        Matrix4dc cameraFromWorld = camera.cameraFromWorld();
        return around(points, point -> {
            cameraFromWorld.transformPosition(point);
            double shrink = camera.projection() == Projection.PERSPECTIVE ? camera.distance() / -point.z : 1;
            return point.mul(shrink, shrink, 0);
        });
    }

    private static Bounds around(List<Vector3dc> points, UnaryOperator<Vector3d> mapping) {
        return points.stream()
                .map(point -> mapping.apply(new Vector3d(point)))
                .map(point -> Bounds.of(point, point))
                .reduce(Bounds.EMPTY, Bounds::union);
    }
}
