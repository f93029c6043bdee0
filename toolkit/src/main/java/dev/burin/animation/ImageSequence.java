package dev.burin.animation;

import dev.burin.geometry.internal.check.Require;
import dev.burin.io.ExportResult;
import dev.burin.io.Exporter;
import dev.burin.io.Screenshot;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** One export of an animation as numbered images. It holds one frame at a time. */
final class ImageSequence {
    private static final int MAX_FRAMES = 1_000_000;
    private static final int MIN_DIGITS = 4;

    private final Animation animation;
    private final Supplier<Screenshot> picture;
    private final Path file;
    private final double nanosPerFrame;
    private final int count;
    private final Duration timeBefore;

    /** Pauses the animation. Call it on the scene's thread. */
    ImageSequence(Animation animation, Supplier<Screenshot> picture, double framesPerSecond, Path file) {
        this.animation = animation;
        this.picture = Objects.requireNonNull(picture, "picture");
        this.file = Objects.requireNonNull(file, "file");
        nanosPerFrame = 1e9 * animation.speed() / Require.inRange(framesPerSecond, 1e-3, MAX_FRAMES, "framesPerSecond");
        // A duration of whole frames may be a hair longer for its rounding to nanoseconds.
        double intervals = Math.ceil((animation.duration().toNanos() - 1) / nanosPerFrame);
        double frames = Math.max(1, intervals + (animation.isLooping() ? 0 : 1));
        Require.that(
                frames <= MAX_FRAMES, "there would be " + (long) frames + " images, and the most is " + MAX_FRAMES);
        count = (int) frames;
        animation.pause();
        timeBefore = animation.time();
    }

    List<ExportResult> write(Executor sceneThread, TaskContext context) throws IOException {
        List<ExportResult> written = new ArrayList<>();
        try {
            for (int frame = 0; frame < count; frame++) {
                context.checkCancelled();
                var time =
                        Duration.ofNanos(Math.min(animation.duration().toNanos(), Math.round(frame * nanosPerFrame)));
                Screenshot shot = ask(sceneThread, () -> {
                    animation.seek(time);
                    return picture.get();
                });
                written.add(Exporter.of(shot)
                        .write(fileOf(frame), context.stage((double) frame / count, (frame + 1.0) / count)));
            }
        } finally {
            ask(sceneThread, () -> {
                animation.seek(timeBefore);
                return animation;
            });
        }
        return List.copyOf(written);
    }

    private Path fileOf(int frame) {
        int digits = Math.max(MIN_DIGITS, Integer.toString(count - 1).length());
        String number = String.format(Locale.ROOT, "-%0" + digits + "d", frame);
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$|$", number + "$0"));
    }

    private static <T> T ask(Executor sceneThread, Supplier<T> question) {
        try {
            return CompletableFuture.supplyAsync(question, sceneThread).join();
        } catch (CompletionException thrown) {
            throw thrown.getCause() instanceof RuntimeException cause ? cause : thrown;
        }
    }
}
