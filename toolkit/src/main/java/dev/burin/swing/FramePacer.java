package dev.burin.swing;

import dev.burin.engine.draft.Drafter;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.scene.Viewport;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides, each time a canvas is painted, what its screen does. A frame that fits the budget is drawn at once. One that
 * does not is drafted while the camera moves, and completed without blocking input once it rests.
 */
final class FramePacer {
    private static final int REST_MILLISECONDS = 120;
    // The rest of the budget goes on getting the pixels to the window.
    private static final double DRAWING_SHARE = 0.6;
    // A frame with less than this in it is tried at once, before anything is known of its cost.
    private static final long SURELY_LIGHT = 60_000;

    /** A frame at a size. */
    private record Picture(Frame frame, Raster raster) {
        boolean isSeenAs(@Nullable Picture other) {
            return other != null && raster.equals(other.raster) && viewports().equals(other.viewports());
        }

        private List<Viewport> viewports() {
            return frame.views().stream().map(FrameView::viewport).toList();
        }
    }

    private final Screen screen;
    private final ModelIntake intake;
    private final Drafter drafter;
    private final javax.swing.Timer rest;
    private @Nullable Picture wanted;
    private @Nullable Picture finished;
    private @Nullable Picture underWay;
    private boolean draftOwed;
    private long workload;
    private long measuredWorkload;
    private Duration measuredCost = Duration.ZERO;

    FramePacer(Screen screen) {
        this.screen = screen;
        intake = new ModelIntake(screen);
        drafter = new Drafter(screen.component()::repaint);
        rest = new javax.swing.Timer(
                REST_MILLISECONDS, event -> screen.component().repaint());
        rest.setRepeats(false);
    }

    /** Does the next piece of work towards a frame, and tells whether that frame is now on show in full. */
    boolean update(Frame frame, int width, int height, Duration budget) {
        if (!screen.hasPicture()) {
            forgetPictures();
        }
        Optional<ModelIntake.Ready> ready = intake.admit(frame);
        if (ready.isEmpty()) {
            if (!screen.hasPicture()) {
                screen.draw(Drafter.withoutModels(frame), Raster.of(width, height), true);
            }
            return false;
        }
        workload = ready.get().workload();
        return show(new Picture(ready.get().frame(), Raster.of(width, height)), budget)
                && ready.get().frame().equals(frame);
    }

    private boolean show(Picture picture, Duration budget) {
        Picture previous = wanted;
        wanted = picture;
        if (picture.equals(finished) && underWay == null) {
            return true;
        }
        var allowed = Duration.ofNanos((long) (DRAWING_SHARE * budget.toNanos()));
        if (underWay == null && fits(allowed)) {
            screen.draw(picture.frame(), picture.raster(), false);
            noteFinished(picture);
            return true;
        }
        boolean moved = !picture.isSeenAs(previous);
        // One edit waits for its full frame, so that nothing flashes; a stream of them is drafted.
        boolean streaming = !picture.equals(previous) && (underWay != null || rest.isRunning());
        if ((moved || streaming || draftOwed) && draft(picture, moved || draftOwed, allowed)) {
            return false;
        }
        return !rest.isRunning() && complete(picture, allowed);
    }

    void release() {
        rest.stop();
        intake.release();
        drafter.release();
        screen.release();
        forgetPictures();
    }

    private void forgetPictures() {
        wanted = null;
        finished = null;
        underWay = null;
        // Geometry must be uploaded again, which the measured cost leaves out.
        measuredWorkload = 0;
    }

    private boolean fits(Duration allowed) {
        boolean comparable = workload <= 1.5 * measuredWorkload && workload >= measuredWorkload / 2;
        return comparable ? measuredCost.compareTo(allowed) <= 0 : workload <= SURELY_LIGHT;
    }

    /** Shows a draft in place of any frame under way, and tells whether it did. */
    private boolean draft(Picture picture, boolean evenIfStale, Duration allowed) {
        Optional<Drafter.Draft> draft = drafter.draft(picture.frame()).filter(one -> evenIfStale || one.current());
        draftOwed = draft.isEmpty() && evenIfStale;
        if (draft.isEmpty() && screen.hasPicture()) {
            return false;
        }
        screen.abandon();
        underWay = null;
        finished = null;
        Raster size = picture.raster();
        var rough = new Raster(size.width(), size.height(), false, false, false);
        screen.draw(
                draft.map(Drafter.Draft::frame).orElseGet(() -> Drafter.withoutModels(picture.frame())), rough, true);
        draft.ifPresent(one -> drafter.learn(one, screen.lastCost(), allowed));
        rest.restart();
        return true;
    }

    private boolean complete(Picture picture, Duration slice) {
        Picture coming = underWay;
        if (coming == null) {
            coming = picture;
            screen.startSlowly(picture.frame(), picture.raster());
        }
        underWay = coming;
        if (screen.advance(slice)) {
            underWay = null;
            noteFinished(coming);
            if (!coming.equals(picture)) {
                screen.component().repaint();
            }
        }
        return underWay == null && coming.equals(picture);
    }

    private void noteFinished(Picture picture) {
        finished = picture;
        draftOwed &= !picture.isSeenAs(wanted);
        measuredCost = screen.lastCost();
        measuredWorkload = workload;
        rest.stop();
    }
}
