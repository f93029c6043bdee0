package dev.burin.swing;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.draft.Drafter;
import dev.burin.engine.draft.Workload;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.scene.Viewport;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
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
    // A frame that has grown by no more than this is expected to cost what the last one did.
    private static final double SIMILAR = 1.5;

    /** A frame at a size. */
    private record Picture(Frame frame, Raster raster, long workload) {
        List<DisplayList> models() {
            return ModelIntake.modelsOf(frame);
        }

        double pixels() {
            return (double) raster.width() * raster.height();
        }

        /** Returns the work that is in sight, with some for the frame itself. */
        double load() {
            return SURELY_LIGHT
                    + (workload <= SURELY_LIGHT
                            ? 0
                            : frame.views().stream()
                                    .mapToLong(Workload::inPicture)
                                    .sum());
        }

        boolean isSeenAs(@Nullable Picture other) {
            return other != null && raster.equals(other.raster) && viewports().equals(other.viewports());
        }

        private List<Viewport> viewports() {
            return frame.views().stream().map(FrameView::viewport).toList();
        }
    }

    /** What a finished picture cost. */
    private record Measure(Picture picture, double load, Duration cost) {}

    /** Why some models could not be drawn in full. */
    private record Failure(List<DisplayList> models, Throwable cause) {}

    private final Screen screen;
    private final ModelIntake intake;
    private final Drafter drafter;
    private final javax.swing.Timer rest;
    private @Nullable Picture wanted;
    private @Nullable Picture finished;
    private @Nullable Picture underWay;
    private boolean draftOwed;
    private long deadline;
    private List<?> subjects = List.of();
    private @Nullable Measure measured;
    private @Nullable Failure failure;

    FramePacer(Screen screen) {
        this.screen = screen;
        intake = new ModelIntake(screen);
        drafter = new Drafter(screen.component()::repaint);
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
        if (!shown.equals(subjects)) {
            subjects = shown;
            intake.release();
            drafter.keepOnly(ModelIntake.modelsOf(frame));
            screen.forgetDrafts();
            screen.abandon();
            underWay = null;
            measured = null;
            failure = null;
            wanted = null;
        }
        if (!screen.hasPicture()) {
            forgetPictures();
        }
        Optional<ModelIntake.Ready> ready = intake.admit(frame);
        if (ready.isEmpty()) {
            if (!screen.hasPicture()) {
                screen.draft(Drafter.withoutModels(frame), Raster.of(width, height), patience());
            }
            return false;
        }
        var picture = new Picture(
                ready.get().frame(), Raster.of(width, height), ready.get().workload());
        if (wanted != null
                && wanted.workload() > Drafter.NEVER_SIMPLIFIED
                && picture.workload() <= Drafter.NEVER_SIMPLIFIED) {
            forgetDrafts();
        }
        if (failure != null && !failure.models().equals(picture.models())) {
            failure = null;
        }
        return show(picture, budget) && picture.frame().equals(frame);
    }

    /** Returns why the last frame will never be on show in full. It is tried again only when a model changes. */
    Optional<Throwable> failure() {
        return intake.failure().or(() -> Optional.ofNullable(failure).map(Failure::cause));
    }

    private boolean show(Picture picture, Duration budget) {
        Picture previous = wanted;
        wanted = picture;
        if (picture.equals(finished) && underWay == null) {
            return true;
        }
        var allowed = Duration.ofNanos((long) (DRAWING_SHARE * budget.toNanos()));
        if (underWay == null && failure == null && fits(picture, allowed)) {
            if (mayUploadMuch(picture)) {
                return complete(picture, allowed);
            }
            screen.draw(picture.frame(), picture.raster());
            noteFinished(picture);
            return true;
        }
        boolean moved = !picture.isSeenAs(previous);
        // One edit waits for its full frame, so that nothing flashes; a stream of them is drafted.
        boolean streaming = !picture.equals(previous) && (underWay != null || rest.isRunning());
        if ((moved || streaming || draftOwed) && draft(picture, moved, allowed)) {
            return false;
        }
        return failure == null && !rest.isRunning() && complete(picture, allowed);
    }

    void release() {
        rest.stop();
        intake.release();
        drafter.keepOnly(List.of());
        screen.release();
        forgetPictures();
    }

    private Duration patience() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    private void forgetDrafts() {
        drafter.keepOnly(List.of());
        screen.forgetDrafts();
    }

    private void forgetPictures() {
        wanted = null;
        finished = null;
        underWay = null;
        // Geometry must be uploaded again, which the measured cost leaves out.
        measured = null;
    }

    private boolean fits(Picture picture, Duration allowed) {
        Measure last = measured;
        long workload = picture.workload();
        if (last == null
                || workload > SIMILAR * last.picture().workload()
                || workload < last.picture().workload() / 2) {
            return workload <= SURELY_LIGHT;
        }
        if (last.cost().compareTo(allowed) > 0) {
            return false;
        }
        double growth = Math.max(
                picture.load() / last.load(), picture.pixels() / last.picture().pixels());
        return growth <= SIMILAR || growth * last.cost().toNanos() <= allowed.toNanos();
    }

    private boolean mayUploadMuch(Picture picture) {
        return screen.uploadsGeometry()
                && picture.workload() > SURELY_LIGHT
                && (measured == null || !measured.picture().models().equals(picture.models()));
    }

    /** Shows a draft in place of any frame under way, and tells whether it did. */
    private boolean draft(Picture picture, boolean moved, Duration allowed) {
        boolean evenIfStale = moved || draftOwed;
        Optional<Drafter.Draft> draft = drafter.draft(picture.frame()).filter(one -> evenIfStale || one.current());
        draftOwed = draft.isEmpty() && evenIfStale;
        // Until there are stand-ins, the model itself is drafted where that holds nothing up.
        boolean asItIs = draft.isEmpty() && moved && screen.draftsElsewhere();
        if (draft.isEmpty() && !asItIs && screen.hasPicture()) {
            return false;
        }
        screen.abandon();
        underWay = null;
        finished = null;
        Raster size = picture.raster();
        var rough = new Raster(size.width(), size.height(), false, false, false);
        // Only a moving camera's draft is worth the whole wait. The others come while the cores are busy with a model.
        Duration wait = moved && draft.isPresent() ? patience() : patience().dividedBy(4);
        Screen.Drafted outcome = screen.draft(
                draft.map(Drafter.Draft::frame)
                        .orElseGet(() -> asItIs ? picture.frame() : Drafter.withoutModels(picture.frame())),
                rough,
                wait);
        draftOwed |= outcome == Screen.Drafted.DROPPED;
        Duration cost = screen.lastCost();
        // A late draft has cost at least this much, which tells something only if that is already too much.
        if (outcome == Screen.Drafted.SHOWN || (outcome == Screen.Drafted.LATE && cost.compareTo(allowed) > 0)) {
            draft.ifPresent(one -> drafter.learn(one, cost, allowed));
        }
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
        try {
            if (!screen.advance(slice)) {
                return false;
            }
            noteFinished(coming);
        } catch (CompletionException thrown) {
            Throwable cause = ModelIntake.report(thrown);
            failure = coming.models().equals(picture.models()) ? new Failure(coming.models(), cause) : null;
        }
        underWay = null;
        if (!coming.equals(picture)) {
            screen.component().repaint();
        }
        return picture.equals(finished);
    }

    private void noteFinished(Picture picture) {
        finished = picture;
        draftOwed &= !picture.isSeenAs(wanted);
        measured = new Measure(picture, picture.load(), screen.lastCost());
        rest.stop();
    }
}
