package dev.burin.engine.software;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Pixels;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows frames that the software renderer draws. Slow ones are drawn on other threads. */
public final class SoftwareScreen implements Screen {
    private record Drawn(BufferedImage image, Duration cost) {}

    private final Client client;
    private final JComponent panel = new Panel();
    private @Nullable Drawn shown;
    private @Nullable CompletableFuture<Drawn> coming;
    // The shown picture's pixels, which the next frame to be drawn at once may overwrite.
    private int[] pixels = new int[0];

    public SoftwareScreen(Client client) {
        this.client = client;
        panel.setOpaque(true);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void draw(Frame frame, Raster raster, boolean draft) {
        int count = raster.width() * raster.height();
        pixels = pixels.length == count ? pixels : new int[count];
        shown = render(frame, raster, pixels, TaskContext.unattended());
    }

    @Override
    public void startSlowly(Frame frame, Raster raster) {
        abandon();
        coming = Task.start(context -> render(frame, raster, new int[raster.width() * raster.height()], context))
                .future();
        var unused = coming.whenComplete((drawn, failure) -> panel.repaint());
    }

    @Override
    public boolean advance(Duration slice) {
        CompletableFuture<Drawn> awaited = coming;
        if (awaited == null || !awaited.isDone()) {
            return false;
        }
        coming = null;
        shown = awaited.join();
        return true;
    }

    @Override
    public void abandon() {
        if (coming != null) {
            coming.cancel(false);
            coming = null;
        }
    }

    @Override
    public Duration lastCost() {
        return shown == null ? Duration.ZERO : shown.cost();
    }

    @Override
    public boolean hasPicture() {
        return shown != null;
    }

    @Override
    public void release() {
        abandon();
        shown = null;
        pixels = new int[0];
    }

    private static Drawn render(Frame frame, Raster raster, int[] into, TaskContext context) {
        long start = System.nanoTime();
        new SoftwareRenderer(frame, raster, context).render(0, raster.height(), into);
        return new Drawn(
                Pixels.wrap(into, raster.width(), raster.height()), Duration.ofNanos(System.nanoTime() - start));
    }

    @SuppressWarnings("serial") // Never serialized.
    private final class Panel extends JComponent {
        @Override
        protected void paintComponent(Graphics graphics) {
            client.update();
            if (shown != null) {
                graphics.drawImage(shown.image(), 0, 0, getWidth(), getHeight(), null);
            }
        }
    }
}
