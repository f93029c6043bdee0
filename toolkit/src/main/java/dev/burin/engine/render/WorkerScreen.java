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
 * A screen whose frames are drawn by worker threads, one at a time, so that the event thread never waits long for an
 * interactive frame and never at all for one in the background. Its component calls {@link #paint}.
 */
public final class WorkerScreen implements Screen {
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

    private final JComponent component;
    private Drawers drawers;
    private Color backdrop = Color.WHITE;
    private @Nullable Drawn shown;
    private @Nullable Task<Drawn> background;
    private @Nullable Task<Drawn> late;
    private long lateStart;
    private boolean outOfMemory;

    /** {@code opener} runs on a worker thread. */
    public WorkerScreen(Supplier<FrameDrawer> opener, JComponent component) {
        this.component = component;
        drawers = new Drawers(opener);
    }

    @Override
    public JComponent component() {
        return component;
    }

    @Override
    public boolean drawsOnWorkers() {
        return true;
    }

    @Override
    public void draw(Frame frame, Raster raster) {
        abandon();
        forgetLate();
        show(start(frame, raster, false));
    }

    @Override
    public Outcome drawInteractive(Frame frame, Raster raster, Duration patience) {
        long start = System.nanoTime();
        if (late != null && !awaitLate(patience)) {
            return Outcome.DROPPED;
        }
        Task<Drawn> task = start(frame, raster, true);
        late = task;
        lateStart = System.nanoTime();
        if (awaitLate(patience.minusNanos(lateStart - start))) {
            return Outcome.SHOWN;
        }
        repaintAfter(task);
        return Outcome.LATE;
    }

    @Override
    public void forgetInteractive() {
        forgetLate();
        Drawers old = drawers;
        var unused = Task.start(context -> old.close(true));
    }

    @Override
    public void startInBackground(Frame frame, Raster raster) {
        abandon();
        background = start(frame, raster, false);
        repaintAfter(background);
    }

    @Override
    public boolean advance(Duration slice) {
        Task<Drawn> awaited = background;
        if (awaited == null || !awaited.isDone()) {
            return false;
        }
        background = null;
        forgetLate();
        show(awaited);
        return true;
    }

    @Override
    public void abandon() {
        if (background != null) {
            background.cancel();
            background = null;
        }
    }

    /** Returns what the last picture cost, or what a late interactive frame has cost so far. */
    @Override
    public Duration lastCost() {
        if (late != null) {
            return Duration.ofNanos(System.nanoTime() - lateStart);
        }
        return shown == null ? Duration.ZERO : shown.cost();
    }

    /** A late image counts, since it will come in a moment. So does one that found no memory, lest it be retried. */
    @Override
    public boolean hasImage() {
        return shown != null || late != null || outOfMemory;
    }

    /** Paints the latest picture over the component, or a backdrop until the first has come. */
    public void paint(Graphics graphics) {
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
        outOfMemory = false;
    }

    @Override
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
        var unused = task.future().whenComplete((drawn, failure) -> component.repaint());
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
            outOfMemory = true;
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
