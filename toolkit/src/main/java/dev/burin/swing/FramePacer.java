package dev.burin.swing;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.lod.LodController;
import dev.burin.engine.lod.Workload;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.scene.Viewport;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Decides, each time a canvas is painted, what its screen does. A frame that fits the budget is drawn at once. One that
 * does not is simplified while the camera moves, and completed without blocking input once it rests.
 */
final class FramePacer {
    private static final int REST_MILLISECONDS = 120;
    // The rest of the budget goes on getting the pixels to the window.
    private static final double DRAWING_SHARE = 0.6;
    // A frame with less than this in it is tried at once, before anything is known of its cost.
    private static final long SURELY_LIGHT = 60_000;
    // A frame that has grown by no more than this is expected to cost what the last one did.
    private static final double SIMILAR = 1.5;

    /** A frame at a size. */
    private record SizedFrame(Frame frame, Raster raster, long workload) {
        List<DisplayList> models() {
            return frame.models();
        }

        double pixels() {
            return (double) raster.width() * raster.height();
        }

        /** Returns the work that is in sight, with some for the frame itself. */
        double load() {
            if (workload <= SURELY_LIGHT) {
                return SURELY_LIGHT;
            }
            return SURELY_LIGHT
                    + frame.views().stream().mapToLong(Workload::inPicture).sum();
        }

        boolean isSeenAs(@Nullable SizedFrame other) {
            return other != null && raster.equals(other.raster) && viewports().equals(other.viewports());
        }

        private List<Viewport> viewports() {
            return frame.views().stream().map(FrameView::viewport).toList();
        }
    }

    /** What a finished frame cost. */
    private record Timing(SizedFrame sized, double load, Duration cost) {}

    /** Why some models could not be drawn in full. */
    private record Failure(List<DisplayList> models, Throwable cause) {}

    final Screen screen;
    private final ModelPreparer preparer;
    private final LodController lod;
    private final javax.swing.Timer rest;
    private @Nullable SizedFrame wanted;
    private @Nullable SizedFrame finished;
    private @Nullable SizedFrame underWay;
    private boolean interactiveOwed;
    private long deadline;
    private List<?> shownModels = List.of();
    private @Nullable Timing measured;
    private @Nullable Failure failure;

    FramePacer(Screen screen) {
        this.screen = screen;
        preparer = new ModelPreparer(screen);
        lod = new LodController(screen.component()::repaint);
        rest = new javax.swing.Timer(
                REST_MILLISECONDS, event -> screen.component().repaint());
        rest.setRepeats(false);
    }

    /**
     * Does the next piece of work towards a frame, and tells whether that frame is now on show in full.
     *
     * @param shown what the frame is a picture of. It stays equal through edits, and differs once a view or a
     *     model is replaced.
     * @param started when this painting began, by {@link System#nanoTime}
     */
    boolean update(Frame frame, List<?> shown, int width, int height, Duration budget, long started) {
        deadline = started + budget.toNanos();
        if (!shown.equals(shownModels)) {
            shownModels = shown;
            preparer.release();
            lod.keepOnly(frame.models());
            screen.forgetInteractive();
            screen.abandon();
            underWay = null;
            measured = null;
            failure = null;
            wanted = null;
        }
        if (!screen.hasImage()) {
            forgetImages();
        }
        Optional<ModelPreparer.Ready> ready = preparer.admit(frame);
        if (ready.isEmpty()) {
            if (!screen.hasImage()) {
                screen.drawInteractive(frame.withoutModels(), Raster.of(width, height), patience());
            }
            return false;
        }
        var sized = new SizedFrame(
                ready.get().frame(), Raster.of(width, height), ready.get().workload());
        if (wanted != null
                && wanted.workload() > LodController.NEVER_SIMPLIFIED
                && sized.workload() <= LodController.NEVER_SIMPLIFIED) {
            forgetInteractive();
        }
        if (failure != null && !failure.models().equals(sized.models())) {
            failure = null;
        }
        try {
            return show(sized, budget) && sized.frame().equals(frame);
        } catch (CompletionException | OutOfMemoryError thrown) {
            if (underWay == null && !(ModelPreparer.causeOf(thrown) instanceof OutOfMemoryError)) {
                // The renderer is at fault, not the model.
                throw thrown;
            }
            if (failure == null) {
                fail(sized, thrown);
            }
            return false;
        }
    }

    /** Returns why the last frame will never be on show in full. It is tried again only when a model changes. */
    Optional<Throwable> failure() {
        return preparer.failure().or(() -> Optional.ofNullable(failure).map(Failure::cause));
    }

    private boolean show(SizedFrame sized, Duration budget) {
        boolean changed = !sized.equals(wanted);
        boolean moved = !sized.isSeenAs(wanted);
        boolean edited = wanted != null && !wanted.models().equals(sized.models());
        wanted = sized;
        if (sized.equals(finished) && underWay == null) {
            return true;
        }
        if (failure != null) {
            // All else in the views goes on working.
            if (interactiveOwed || changed) {
                Frame bare = sized.frame().withoutModels();
                interactiveOwed = screen.drawInteractive(bare, sized.raster(), patience()) == Screen.Outcome.DROPPED;
            }
            return false;
        }
        var allowed = Duration.ofNanos((long) (DRAWING_SHARE * budget.toNanos()));
        if (underWay == null && fits(sized, allowed)) {
            if (mayUploadMuch(sized)) {
                return complete(sized, allowed);
            }
            screen.draw(sized.frame(), sized.raster());
            noteFinished(sized);
            return true;
        }

        // One edit waits for its full frame, so that nothing flashes; a stream of them is simplified.
        boolean streaming = changed && (underWay != null || rest.isRunning());
        if ((moved || streaming || interactiveOwed) && drawInteractive(sized, moved, edited, allowed)) {
            return false;
        }
        return !rest.isRunning() && complete(sized, allowed);
    }

    void release() {
        rest.stop();
        preparer.release();
        lod.keepOnly(List.of());
        screen.release();
        forgetImages();
    }

    private Duration patience() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    private void forgetInteractive() {
        lod.keepOnly(List.of());
        screen.forgetInteractive();
    }

    private void forgetImages() {
        wanted = null;
        finished = null;
        underWay = null;
        // Geometry must be uploaded again, which the measured cost leaves out.
        measured = null;
    }

    private boolean fits(SizedFrame sized, Duration allowed) {
        Timing last = measured;
        long workload = sized.workload();
        if (last == null
                || workload > SIMILAR * last.sized().workload()
                || workload < last.sized().workload() / 2) {
            return workload <= SURELY_LIGHT;
        }
        if (last.cost().compareTo(allowed) > 0) {
            return false;
        }
        double growth = Math.max(
                sized.load() / last.load(), sized.pixels() / last.sized().pixels());
        return growth <= SIMILAR || growth * last.cost().toNanos() <= allowed.toNanos();
    }

    private boolean mayUploadMuch(SizedFrame sized) {
        return screen.uploadsGeometry()
                && sized.workload() > SURELY_LIGHT
                && (measured == null || !measured.sized().models().equals(sized.models()));
    }

    /** Shows an interactive frame in place of any frame under way, and tells whether it did. */
    private boolean drawInteractive(SizedFrame sized, boolean moved, boolean edited, Duration allowed) {
        boolean evenIfStale = moved || interactiveOwed;
        Optional<LodController.Choice> choice =
                lod.choose(sized.frame(), edited && !evenIfStale).filter(one -> evenIfStale || one.current());
        interactiveOwed = choice.isEmpty() && evenIfStale;
        // Until there are levels of detail, the model itself is drawn where that holds nothing up.
        boolean asItIs = choice.isEmpty() && moved && screen.drawsOnWorkers();
        if (choice.isEmpty() && !asItIs && screen.hasImage()) {
            return false;
        }
        screen.abandon();
        underWay = null;
        finished = null;
        Raster size = sized.raster();
        var rough = new Raster(size.width(), size.height(), false, false, false);
        // Only a moving camera's interactive frame is worth the whole wait. The others come while the cores are busy
        // with a model.
        Duration wait = moved && choice.isPresent() ? patience() : patience().dividedBy(4);
        Screen.Outcome outcome = screen.drawInteractive(
                choice.map(LodController.Choice::frame)
                        .orElseGet(() -> asItIs ? sized.frame() : sized.frame().withoutModels()),
                rough,
                wait);
        interactiveOwed |= outcome == Screen.Outcome.DROPPED;
        Duration cost = screen.lastCost();
        // A late interactive frame has cost at least this much, which tells something only if that is already too much.
        if (outcome == Screen.Outcome.SHOWN || (outcome == Screen.Outcome.LATE && cost.compareTo(allowed) > 0)) {
            choice.ifPresent(one -> lod.learn(one, cost, allowed));
        }
        rest.restart();
        return true;
    }

    private boolean complete(SizedFrame sized, Duration slice) {
        SizedFrame coming = underWay;
        if (coming == null) {
            coming = sized;
            screen.startInBackground(sized.frame(), sized.raster());
        }
        underWay = coming;
        if (!screen.advance(slice)) {
            return false;
        }
        noteFinished(coming);
        underWay = null;
        if (!coming.equals(sized)) {
            screen.component().repaint();
        }
        return sized.equals(finished);
    }

    /** Gives up the models that were being drawn, and what was kept for them. Later ones get their own try. */
    private void fail(SizedFrame sized, Throwable thrown) {
        List<DisplayList> models = Objects.requireNonNullElse(underWay, sized).models();
        Throwable cause = ModelPreparer.report(thrown);
        failure = models.equals(sized.models()) ? new Failure(models, cause) : null;
        screen.abandon();
        forgetInteractive();
        forgetImages();
        interactiveOwed = true;
        screen.component().repaint();
    }

    private void noteFinished(SizedFrame sized) {
        finished = sized;
        interactiveOwed &= !sized.isSeenAs(wanted);
        measured = new Timing(sized, sized.load(), screen.lastCost());
        rest.stop();
    }
}
