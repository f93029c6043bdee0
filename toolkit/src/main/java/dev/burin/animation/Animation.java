package dev.burin.animation;

import dev.burin.geometry.internal.check.Require;
import dev.burin.io.ExportResult;
import dev.burin.io.Screenshot;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import dev.burin.time.Tick;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerManager;
import dev.burin.time.TimerStyle;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays tracks together. It belongs to the thread of the scene that they change, which must be the timer manager's.
 *
 * <pre>{@code
 * Animation tour = Animation.of(Track.camera(view, Keyframes.evenly(Duration.ofSeconds(4), cameras)));
 * tour.play(canvas.timerManager());
 * }</pre>
 */
public final class Animation {
    private static final Duration FRAME = Duration.ofMillis(16);
    private static final double MAX_SPEED = 1e6;

    private final List<Track> tracks;
    private final Duration duration;
    private final TimerClient client =
            TimerClient.of(this::onTick).setInterval(FRAME).setStyle(TimerStyle.PERIODIC_SKIP);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable TimerManager manager;
    private Duration time = Duration.ZERO;
    private boolean looping;
    private double speed = 1;
    // Playing counts from the last change of course, so that ticks add up no rounding.
    private Duration timeAtStart = Duration.ZERO;
    private Duration clockAtStart = Duration.ZERO;

    private Animation(List<Track> tracks) {
        Require.that(!tracks.isEmpty(), "there must be at least 1 track, not 0");
        this.tracks = List.copyOf(tracks);
        duration = Collections.max(tracks.stream().map(Track::duration).toList());
    }

    /** Returns an animation that is paused at its start. It changes nothing until it plays or seeks. */
    public static Animation of(Track... tracks) {
        return new Animation(List.of(tracks));
    }

    /** As {@link #of(Track...)}. */
    public static Animation of(List<Track> tracks) {
        return new Animation(tracks);
    }

    /** Returns the time of the last keyframe. */
    public Duration duration() {
        return duration;
    }

    /** Returns the time that is shown. */
    public Duration time() {
        return time;
    }

    public boolean isPlaying() {
        return client.isRegistered();
    }

    /**
     * Plays on from the time that is shown, or from the start if that is the end. It keeps to the clock, and leaves
     * frames out if it must. If a track throws meanwhile, as for a deleted segment, it pauses and that is logged.
     */
    public void play(TimerManager timerManager) {
        Objects.requireNonNull(timerManager, "timerManager");
        show(time.equals(duration) ? Duration.ZERO : time);
        timerManager.register(client);
        manager = timerManager;
        startFromHere();
        tell();
    }

    public void pause() {
        if (isPlaying()) {
            client.unregister();
            tell();
        }
    }

    /**
     * Shows a time, and plays on from there if it is playing.
     *
     * @throws IllegalArgumentException unless it is from zero to the duration
     */
    public void seek(Duration newTime) {
        Require.that(
                !newTime.isNegative() && newTime.compareTo(duration) <= 0,
                "time must be from zero to " + duration + ", not " + newTime);
        show(newTime);
        startFromHere();
        tell();
    }

    public boolean isLooping() {
        return looping;
    }

    /** Chooses to start again at the end, rather than to pause there. */
    public void setLooping(boolean newLooping) {
        looping = newLooping;
        startFromHere();
    }

    public double speed() {
        return speed;
    }

    /** Sets how many of its seconds pass in one of the clock's, or of an exported film's. It is 1 at first. */
    public void setSpeed(double newSpeed) {
        speed = Require.inRange(newSpeed, 1 / MAX_SPEED, MAX_SPEED, "speed");
        startFromHere();
    }

    /** Adds a listener that hears of each time shown, and of playing and pausing. What it throws is only logged. */
    public void addListener(Runnable listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /**
     * Pauses, and writes an image for each frame: for "film.png", "film-0000.png" and so on. They run from the start to
     * the end, which a looping animation leaves out. The time shown is then as it was. After a failure or a cancel the
     * images that were finished stay.
     *
     * @param picture asked once the scene shows each frame, such as {@code () -> Screenshot.of(view)}
     * @return the files, in order
     */
    public List<ExportResult> writeImages(
            Supplier<Screenshot> picture, double framesPerSecond, Path file, TaskContext context) throws IOException {
        return new ImageSequence(this, picture, framesPerSecond, file).write(Runnable::run, context);
    }

    /**
     * Does the same in the background. Only setting up each frame is left to the scene's thread, which so must not
     * wait for the task.
     *
     * @param sceneThread such as {@code EventQueue::invokeLater}
     */
    public Task<List<ExportResult>> startImages(
            Supplier<Screenshot> picture, double framesPerSecond, Path file, Executor sceneThread) {
        Objects.requireNonNull(sceneThread, "sceneThread");
        var images = new ImageSequence(this, picture, framesPerSecond, file);
        return Task.start(context -> images.write(sceneThread, context));
    }

    private void onTick(Tick tick) {
        double passed =
                Math.max(0, speed * tick.actualTime().minus(clockAtStart).toNanos());
        double nanos = timeAtStart.toNanos() + passed;
        boolean ended = nanos >= duration.toNanos() && (!looping || duration.isZero());
        boolean goesOn = false;
        try {
            show(ended ? duration : Duration.ofNanos((long) (nanos % duration.toNanos())));
            goesOn = !ended;
        } finally {
            if (!goesOn) {
                client.unregister();
            }
            tell();
        }
    }

    private void show(Duration shown) {
        tracks.forEach(track -> track.show(shown));
        time = shown;
    }

    private void startFromHere() {
        timeAtStart = time;
        clockAtStart = manager == null ? Duration.ZERO : manager.now();
    }

    private void tell() {
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException failure) {
                System.getLogger("dev.burin").log(System.Logger.Level.ERROR, "An animation's listener failed", failure);
            }
        }
    }
}
