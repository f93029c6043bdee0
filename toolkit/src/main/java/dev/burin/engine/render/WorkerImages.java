package dev.burin.engine.render;

import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A screen's images as worker threads draw them, one at a time, so that the event thread never waits long for a
 * interactive frame and never at all for a slow frame. It belongs to the event thread. The methods are those of {@link
 * Screen}.
 */
public final class WorkerImages {
    private record Drawn(IntBuffer pixels, BufferedImage image, Duration cost) {}

    /** Interactive frames have a drawer of their own, so that they evict nothing that a full frame needs. */
    private static final class Drawers {
        private final Supplier<FrameDrawer> opener;
        private final Map<Boolean, FrameDrawer> byInteractive = new HashMap<>();
        private final AtomicReference<int @Nullable []> spare = new AtomicReference<>();

        Drawers(Supplier<FrameDrawer> opener) {
            this.opener = opener;
        }

        synchronized Drawn draw(Frame frame, Raster raster, boolean interactive, TaskContext context) {
            context.checkCancelled();
            FrameDrawer drawer = byInteractive.computeIfAbsent(interactive, unused -> opener.get());
            long start = System.nanoTime();
            int count = raster.width() * raster.height();
            int[] old = spare.getAndSet(null);
            int[] pixels = old != null && old.length == count ? old : new int[count];
            try (BandRenderer bands = drawer.prepare(frame, raster, context)) {
                bands.render(0, raster.height(), pixels);
            }
            return new Drawn(
                    IntBuffer.wrap(pixels),
                    Pixels.wrap(pixels, raster.width(), raster.height()),
                    Duration.ofNanos(System.nanoTime() - start));
        }

        synchronized Drawers close(boolean interactive) {
            FrameDrawer drawer = byInteractive.remove(interactive);
            if (drawer != null) {
                drawer.close();
            }
            return this;
        }
    }

    private final Runnable repaint;
    private Drawers drawers;
    private Color backdrop = Color.WHITE;
    private @Nullable Drawn shown;
    private @Nullable Task<Drawn> slow;
    private @Nullable Task<Drawn> late;
    private long lateStart;

    /** {@code opener} runs on a worker thread, and {@code repaint} on any. */
    public WorkerImages(Supplier<FrameDrawer> opener, Runnable repaint) {
        this.repaint = repaint;
        drawers = new Drawers(opener);
    }

    public void draw(Frame frame, Raster raster) {
        abandon();
        forgetLate();
        show(start(frame, raster, false));
    }

    public Screen.Outcome drawInteractive(Frame frame, Raster raster, Duration patience) {
        long start = System.nanoTime();
        if (late != null && !awaitLate(patience)) {
            return Screen.Outcome.DROPPED;
        }
        Task<Drawn> task = start(frame, raster, true);
        late = task;
        lateStart = System.nanoTime();
        if (awaitLate(patience.minusNanos(lateStart - start))) {
            return Screen.Outcome.SHOWN;
        }
        repaintAfter(task);
        return Screen.Outcome.LATE;
    }

    public void forgetInteractive() {
        forgetLate();
        Drawers old = drawers;
        var unused = Task.start(context -> old.close(true));
    }

    public void startInBackground(Frame frame, Raster raster) {
        abandon();
        slow = start(frame, raster, false);
        repaintAfter(slow);
    }

    /** Shows the slow frame if it is finished, and tells whether it was. */
    public boolean advance() {
        Task<Drawn> awaited = slow;
        if (awaited == null || !awaited.isDone()) {
            return false;
        }
        slow = null;
        forgetLate();
        show(awaited);
        return true;
    }

    public void abandon() {
        if (slow != null) {
            slow.cancel();
            slow = null;
        }
    }

    /** Returns what the last picture cost, or what a late interactive frame has cost so far. */
    public Duration lastCost() {
        if (late != null) {
            return Duration.ofNanos(System.nanoTime() - lateStart);
        }
        return shown == null ? Duration.ZERO : shown.cost();
    }

    /** Tells whether there is a picture, or will be in a moment. */
    public boolean hasImage() {
        return shown != null || late != null;
    }

    /** Paints the latest picture over a component, or a backdrop until the first has come. */
    public void paint(Graphics graphics, JComponent component) {
        awaitLate(Duration.ZERO);
        if (shown != null) {
            graphics.drawImage(shown.image(), 0, 0, component.getWidth(), component.getHeight(), null);
        } else {
            graphics.setColor(backdrop);
            graphics.fillRect(0, 0, component.getWidth(), component.getHeight());
        }
    }

    /** Tells whether a picture has come, and is to be painted. */
    public boolean isShowing() {
        awaitLate(Duration.ZERO);
        return shown != null;
    }

    /** Forgets the images, because the screen has drawn a later one by itself. */
    public void forgetImages() {
        abandon();
        forgetLate();
        shown = null;
    }

    public void release() {
        forgetImages();
        forgetInteractive();
        Drawers old = drawers;
        drawers = new Drawers(old.opener);
        var unused = Task.start(context -> old.close(false));
    }

    private Task<Drawn> start(Frame frame, Raster raster, boolean interactive) {
        backdrop = frame.backdrop();
        Drawers chosen = drawers;
        return Task.start(context -> chosen.draw(frame, raster, interactive, context));
    }

    private void repaintAfter(Task<Drawn> task) {
        var unused = task.future().whenComplete((drawn, failure) -> repaint.run());
    }

    private boolean awaitLate(Duration patience) {
        Task<Drawn> awaited = late;
        if (awaited == null || !Waits.finishes(awaited, patience)) {
            return false;
        }
        late = null;
        try {
            show(awaited);
        } catch (CompletionException thrown) {
            // The full frame comes next, and needs more still, so it is left to report that.
            if (!(thrown.getCause() instanceof OutOfMemoryError)) {
                throw thrown;
            }
        }
        return true;
    }

    private void forgetLate() {
        if (late != null) {
            late.cancel();
            late = null;
        }
    }

    private void show(Task<Drawn> task) {
        Drawn drawn = task.future().join();
        if (shown != null) {
            drawers.spare.set(shown.pixels().array());
        }
        shown = drawn;
    }
}
