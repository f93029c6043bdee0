package dev.burin.view;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Viewport;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Keeps views at one scale and on one target, so that side by side they line up as a drawing's projected views do.
 * Panning or zooming one moves the rest. A view that is turned, or put in perspective, goes its own way until it looks
 * as it did at the last {@link #fit}. This belongs to the views' thread.
 *
 * <pre>{@code
 * top.lookFrom(StandardView.TOP);
 * front.lookFrom(StandardView.FRONT);
 * AlignedViews aligned = AlignedViews.of(List.of(top, front));
 * }</pre>
 */
public final class AlignedViews implements AutoCloseable {
    private final List<Member> members;
    private Vector3dc target = new Vector3d();
    // Relative to the scale at which what was fitted just fills the tightest view, so that it outlasts a resize.
    private double zoom = 1;
    private boolean aiming;

    private final class Member implements Consumer<Camera> {
        final View view;
        Camera fitted;
        Camera given;

        Member(View view) {
            this.view = view;
            fitted = view.camera();
            given = fitted;
        }

        boolean isInStep() {
            Camera camera = view.camera();
            return camera.projection() == Projection.PARALLEL
                    && camera.towardEye().distance(fitted.towardEye()) < 1e-6
                    && camera.up().distance(fitted.up()) < 1e-6;
        }

        @Override
        public void accept(Camera camera) {
            if (aiming || !isInStep()) {
                return;
            }
            boolean moved = !camera.equals(given);
            if (moved) {
                // A shift along its own line of sight shows nothing in this view, and must not move the others.
                Vector3d shift = camera.target().sub(target, new Vector3d());
                target = shift.fma(-shift.dot(camera.towardEye()), camera.towardEye())
                        .add(target);
                zoom = view.viewport().pixelsPerUnit() / fittingScale();
                given = camera;
            }
            // The view that leads keeps its very camera, or a glide would take that for an interruption.
            aim(members.stream().filter(other -> !moved || !other.equals(this)).toList());
        }
    }

    private AlignedViews(List<View> views) {
        members = views.stream().distinct().map(Member::new).toList();
    }

    /** Fits some views together, each looking the way that it does now, and keeps them in step until it is closed. */
    public static AlignedViews of(List<View> views) {
        Require.that(!views.isEmpty(), "views must not be empty");
        var aligned = new AlignedViews(views);
        aligned.fit();
        aligned.members.forEach(member -> member.view.addCameraListener(member));
        return aligned;
    }

    /** Shows all of the views' models, as large as fits in every one. */
    public void fit() {
        fit(members.stream().map(member -> member.view.bounds()).reduce(Bounds.EMPTY, Bounds::union));
    }

    /** Does the same for a world box. Every view is made parallel, and none is turned. */
    public void fit(Bounds bounds) {
        for (Member member : members) {
            member.view.checkThread();
            member.fitted =
                    member.view.camera().withProjection(Projection.PARALLEL).fittedTo(bounds);
        }
        target = members.get(0).fitted.target();
        zoom = 1;
        guarded(() -> members.forEach(member -> member.view.setCamera(member.fitted)));
        aim(members);
    }

    /** Lets the views go their own ways. */
    @Override
    public void close() {
        members.forEach(member -> member.view.removeCameraListener(member));
    }

    private double fittingScale() {
        return members.stream()
                .mapToDouble(member -> {
                    Viewport size = member.view.viewport();
                    return Viewport.of(member.fitted, size.width(), size.height())
                            .pixelsPerUnit();
                })
                .min()
                .orElseThrow();
    }

    private void aim(List<Member> followers) {
        double scale = zoom * fittingScale();
        guarded(() -> followers.stream().filter(Member::isInStep).forEach(member -> {
            Viewport size = member.view.viewport();
            member.given = member.fitted
                    .movedBy(target.sub(member.fitted.target(), new Vector3d()))
                    .withField(size.width() / scale, size.height() / scale);
            member.view.setCamera(member.given);
        }));
    }

    private void guarded(Runnable moves) {
        aiming = true;
        try {
            moves.run();
        } finally {
            aiming = false;
        }
    }
}
