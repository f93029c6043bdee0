package dev.burin.operator;

import dev.burin.annotation.internal.layout.LabelSpace;
import dev.burin.geometry.internal.check.Require;
import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.scene.UpAxis;
import dev.burin.scene.Viewport;
import dev.burin.view.Input;
import dev.burin.view.MouseInput;
import dev.burin.view.TouchInput;
import dev.burin.view.View;
import dev.burin.view.internal.ViewNodes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Draws something in a corner of the screen overlay that turns with the camera. A click or tap on a part of it glides
 * to the view from that side, and a drag on it turns the model as a turntable does. Push it at high priority, so that
 * it gets its clicks before a selection operator.
 *
 * <p>Only Burin subclasses this.
 */
public abstract class CompassOperator extends PressOperator {
    /** Where in its view a compass stands. */
    public enum Corner {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT
    }

    private static final double MARGIN = 8;
    // A small view must keep most of its room for the model.
    private static final double MAX_SHARE = 0.4;

    private final Consumer<Camera> follower = this::follow;
    private Corner corner;
    private double size;
    private @Nullable Segment drawing;
    private @Nullable UpAxis drawnFor;
    private @Nullable Vector3dc hovered;

    CompassOperator(String name, Corner corner, double size) {
        super(name);
        this.corner = corner;
        this.size = size;
    }

    public final Corner corner() {
        return corner;
    }

    public final void setCorner(Corner newCorner) {
        checkThread();
        corner = Objects.requireNonNull(newCorner, "corner");
        redraw();
    }

    public final double size() {
        return size;
    }

    /** Sets the width of the square that it turns within, in logical pixels. In a small view it shrinks. */
    public final void setSize(double pixels) {
        checkThread();
        size = Require.positive(pixels, "pixels");
        redraw();
    }

    /** Fills a segment with the drawing, on the world's axes and within the unit sphere. */
    abstract void draw(Segment segment, UpAxis upAxis);

    /** Adjusts the drawing to a new direction of view. */
    void turned(Segment segment, Vector3dc towardEye) {}

    /** Shows which part the pointer is over, by the direction that it stands for. */
    abstract void showHover(Segment segment, @Nullable Vector3dc direction);

    /** Returns the direction that the first part on a line of sight stands for, in the space of the drawing. */
    abstract Optional<Vector3dc> directionOn(Vector3dc origin, Vector3dc sight);

    @Override
    protected final void onViewAttached(View view) {
        view.addCameraListener(follower);
        redraw();
    }

    @Override
    protected final void onViewDetached(View view) {
        view.removeCameraListener(follower);
        ViewNodes.widgetAreas(view).remove(this);
        erase();
    }

    @Override
    protected final void onModelAttached(Segment model) {
        redraw();
    }

    @Override
    final boolean accepts(Input down) {
        boolean onIt = down instanceof MouseInput mouse
                ? directionAt(mouse.x(), mouse.y()).isPresent()
                : down instanceof TouchInput touch
                        && directionAt(touch.x(), touch.y()).isPresent();
        return onIt && super.accepts(down);
    }

    @Override
    final Supplier<Drag> dragFrom(Input down, double x, double y) {
        return () -> {
            hover(null);
            return CameraMoves.turntable(view(), x, y);
        };
    }

    @Override
    final boolean click(Input release, double x, double y, int count) {
        View view = view();
        // The second half of a double click would land on whichever part had turned under the pointer by then.
        directionAt(x, y)
                .filter(direction -> count < 2)
                .ifPresent(
                        direction -> view.animateTo(view.fitted(view.camera().lookingFrom(direction, view.upAxis()))));
        hover(null);
        return true;
    }

    @Override
    protected final boolean onMouseDown(MouseInput input) {
        return super.onMouseDown(input) || accepts(input);
    }

    @Override
    protected final boolean onMouseMove(MouseInput input) {
        if (input.heldButtons().isEmpty()) {
            hover(directionAt(input.x(), input.y()).orElse(null));
        }
        return super.onMouseMove(input);
    }

    @Override
    protected final boolean onMouseLeave(MouseInput input) {
        hover(null);
        return false;
    }

    private void hover(@Nullable Vector3dc direction) {
        if (!Objects.equals(direction, hovered) && drawing != null && !drawing.isDeleted()) {
            hovered = direction;
            showHover(drawing, direction);
        }
    }

    private Optional<Vector3dc> directionAt(double x, double y) {
        Matrix4d drawingFromScreen = screenFromDrawing().invert();
        return directionOn(
                drawingFromScreen.transformPosition(new Vector3d(x, y, 0)),
                drawingFromScreen.transformDirection(new Vector3d(0, 0, 1)).normalize());
    }

    private void follow(Camera unused) {
        redraw();
    }

    private void redraw() {
        if (!isAttached()) {
            return;
        }
        if (drawing == null || drawing.isDeleted() || drawnFor != view().upAxis()) {
            erase();
            drawnFor = view().upAxis();
            drawing = view().screenOverlay().addChild(name());
            draw(drawing, drawnFor);
        }
        Matrix4d placement = screenFromDrawing();
        double radius = placement.getScale(new Vector3d()).x;
        ViewNodes.widgetAreas(view()).put(this, LabelSpace.around(placement.m30(), placement.m31(), radius));
        if (!placement.equals(drawing.matrix())) {
            turned(drawing.setMatrix(placement), view().camera().towardEye());
        }
    }

    private void erase() {
        if (drawing != null && !drawing.isDeleted()) {
            drawing.delete();
        }
        drawing = null;
        hovered = null;
    }

    private Matrix4d screenFromDrawing() {
        Viewport viewport = view().viewport();
        Camera camera = viewport.camera();
        double radius = Math.min(size, MAX_SHARE * Math.min(viewport.width(), viewport.height())) / 2;
        double inset = radius + MARGIN;
        boolean left = corner == Corner.TOP_LEFT || corner == Corner.BOTTOM_LEFT;
        boolean top = corner == Corner.TOP_LEFT || corner == Corner.TOP_RIGHT;
        var turn = new Matrix4d(new Matrix3d(camera.right(), camera.up(), camera.towardEye()).transpose());
        return new Matrix4d()
                .translation(left ? inset : viewport.width() - inset, top ? inset : viewport.height() - inset, 0)
                .scale(radius, -radius, -radius)
                .mul(turn.determineProperties());
    }
}
