package dev.burin.operator.internal.gesture;

import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Space;
import dev.burin.scene.UpAxis;
import dev.burin.scene.Viewport;
import dev.burin.select.SelectionItem;
import dev.burin.select.SelectionOptions;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseInput;
import dev.burin.view.Trigger;
import dev.burin.view.View;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The moves that the camera operators are made of. */
public final class CameraMoves {
    private static final double DEGREES_PER_PIXEL = 0.4;
    private static final double ZOOM_PER_NOTCH = 1.2;
    private static final double PIXELS_PER_DOUBLING = 150;
    // The field stays between these multiples of the model's size, past which there is nothing more to see.
    private static final double MIN_FIELD = 1e-6;
    private static final double MAX_FIELD = 1e3;

    private static final SelectionOptions NEAREST = SelectionOptions.DEFAULT.withLimit(1);

    /** One step of a drag, in pixels. */
    @FunctionalInterface
    public interface Move {
        Camera from(Camera camera, double dx, double dy);
    }

    private CameraMoves() {}

    /** Returns the drag that tumbles the model about the point that was pressed. */
    public static Drag orbit(View view, double x, double y) {
        Vector3dc pivot = itemAt(view, x, y).map(SelectionItem::position).orElseGet(() -> middleOfInterest(view));
        return stepwise(view, x, y, (camera, dx, dy) -> {
            Vector3d axis = camera.up().mul(dx, new Vector3d()).fma(dy, camera.right());
            return camera.turnedAbout(pivot, axis, -DEGREES_PER_PIXEL * Math.hypot(dx, dy));
        });
    }

    /** Returns the drag that turns the model about its up axis, and tilts it no further than the poles. */
    public static Drag turntable(View view, double x, double y) {
        Vector3dc pivot = view.camera().target();
        Move swivel = (camera, dx, dy) ->
                swivelled(camera, pivot, view.upAxis(), -DEGREES_PER_PIXEL * dx, DEGREES_PER_PIXEL * dy);
        return stepwise(view, x, y, swivel);
    }

    /** Returns the drag that keeps the point that was pressed under the pointer. */
    public static Drag pan(View view, double x, double y) {
        Vector3dc held = pointUnder(view, x, y);
        return stepwise(view, x, y, (camera, dx, dy) -> panned(view.viewport(), held, dx, dy));
    }

    /** Returns the drag that zooms in, on the point that was pressed, as the pointer goes up. */
    public static Drag zoom(View view, double x, double y) {
        Vector3dc held = pointUnder(view, x, y);
        return stepwise(
                view, x, y, (camera, dx, dy) -> zoomed(view, camera, held, Math.pow(2, -dy / PIXELS_PER_DOUBLING)));
    }

    /** Zooms if the wheel has a trigger's modifiers, and tells whether it did. */
    public static boolean zoomByWheel(View view, MouseInput wheel, Trigger trigger) {
        if (!trigger.matches(wheel, ModifierKey.SHORTCUT)) {
            return false;
        }
        double factor = Math.pow(ZOOM_PER_NOTCH, -wheel.wheelSteps());
        view.setCamera(zoomed(view, view.camera(), pointUnder(view, wheel.x(), wheel.y()), factor));
        return true;
    }

    public static Drag stepwise(View view, double startX, double startY, Move move) {
        var last = new Vector2d(startX, startY);
        return (x, y) -> {
            double dx = x - last.x;
            double dy = y - last.y;
            last.set(x, y);
            if (dx != 0 || dy != 0) {
                view.setCamera(move.from(view.camera(), dx, dy));
            }
        };
    }

    /** Turns a camera about the up axis and raises its eye, both in degrees, leaving it upright. */
    public static Camera swivelled(Camera camera, Vector3dc pivot, UpAxis upAxis, double turn, double rise) {
        Vector3dc up = upAxis.direction();
        Camera upright = upright(camera, upAxis);
        double elevation = Math.toDegrees(
                Math.atan2(upright.towardEye().dot(up), upright.up().dot(up)));
        double tilt = Math.max(-90, Math.min(90, elevation + rise)) - elevation;
        return upright.turnedAbout(pivot, upright.right(), -tilt).turnedAbout(pivot, up, turn);
    }

    /** Rolls a camera until its horizon is level. One that looks along the up axis is level already. */
    static Camera upright(Camera camera, UpAxis upAxis) {
        boolean vertical = Math.abs(camera.towardEye().dot(upAxis.direction())) > 1 - 1e-9;
        return vertical ? camera : camera.withPose(camera.position(), camera.target(), upAxis.direction());
    }

    /** Shifts a camera so that a world point moves by some pixels. */
    public static Camera panned(Viewport viewport, Vector3dc held, double dx, double dy) {
        Camera camera = viewport.camera();
        double scale = viewport.unitsPerPixelAt(held);
        return camera.movedBy(camera.right().mul(-dx * scale, new Vector3d()).fma(dy * scale, camera.up()));
    }

    /** Zooms by a factor, or as far that way as makes sense for the view's model. */
    public static Camera zoomed(View view, Camera camera, Vector3dc held, double factor) {
        double size = view.bounds().diagonal() > 0 ? view.bounds().diagonal() : 1;
        double field = Math.max(camera.fieldWidth(), camera.fieldHeight());
        // Far from the origin, doubles run out of digits before the model runs out of detail.
        double least = Math.max(MIN_FIELD * size, 1e-10 * held.length());
        double most = Math.max(1, field / least);
        double fewest = Math.min(1, field / (MAX_FIELD * size));
        return camera.zoomedAbout(held, Math.max(fewest, Math.min(most, factor)));
    }

    /** Returns the world point that shows at a pixel: on the model if it is there, or else as far as the target. */
    public static Vector3dc pointUnder(View view, double x, double y) {
        double depth = itemAt(view, x, y)
                .map(SelectionItem::depth)
                .orElse(view.camera().distance());
        return view.viewport().convert(new Vector3d(x, y, depth), Space.PIXEL, Space.WORLD);
    }

    private static Optional<SelectionItem> itemAt(View view, double x, double y) {
        return view.selector().atPoint(x, y, NEAREST).first();
    }

    /** Returns the model's centre if that is in sight, or else what is in the middle of the view. */
    private static Vector3dc middleOfInterest(View view) {
        Viewport viewport = view.viewport();
        Vector3dc centre = view.bounds().center();
        Vector3dc seen = viewport.convert(centre, Space.WORLD, Space.WINDOW);
        boolean inFront = seen.z() > 0 || viewport.camera().projection() == Projection.PARALLEL;
        return !view.bounds().isEmpty() && inFront && Math.abs(seen.x()) <= 1 && Math.abs(seen.y()) <= 1
                ? centre
                : pointUnder(view, viewport.width() / 2, viewport.height() / 2);
    }
}
