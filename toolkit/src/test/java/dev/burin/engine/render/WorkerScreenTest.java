package dev.burin.engine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.swing.JPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkerScreenTest {
    private static final Raster RASTER = Raster.of(2, 2);
    private static final Duration LONG = Duration.ofMinutes(1);

    private final Semaphore mayFinish = new Semaphore(0);
    private final Semaphore repaints = new Semaphore(0);
    private final Semaphore closings = new Semaphore(0);
    private final WorkerScreen screen = new WorkerScreen(Backdrops::new, new JPanel(null) {
        @Override
        public void repaint() {
            repaints.release();
        }
    });

    @BeforeEach
    void sizeComponent() {
        screen.component().setSize(2, 2);
        repaints.drainPermits();
    }

    /** Draws a frame's backdrop, once it is allowed to. */
    private final class Backdrops implements FrameDrawer {
        @Override
        public BandRenderer prepare(Frame frame, Raster raster, TaskContext context) {
            return new BandRenderer() {
                @Override
                public void render(int top, int rows, int[] pixels) {
                    mayFinish.acquireUninterruptibly();
                    Arrays.fill(pixels, frame.backdrop().getRGB());
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public void close() {
            closings.release();
        }
    }

    private static Frame frame(Color color) {
        return new Frame(List.of(), 2, 2, color);
    }

    private Color painted() {
        var image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);

        screen.paint(image.getGraphics());
        return new Color(image.getRGB(0, 0));
    }

    @Test
    void lateInteractiveFrameIsShownWhenItComesAndOthersDoNotQueueBehindIt() throws InterruptedException {
        mayFinish.release();
        screen.drawInteractive(frame(Color.RED), RASTER, LONG);
        screen.drawInteractive(frame(Color.GREEN), RASTER, Duration.ZERO);
        screen.drawInteractive(frame(Color.BLUE), RASTER, Duration.ZERO);
        assertThat(painted()).isEqualTo(Color.RED);

        mayFinish.release(2);
        repaints.acquire();
        assertThat(painted()).isEqualTo(Color.GREEN);
        assertThat(mayFinish.availablePermits()).isOne();
    }

    @Test
    void slowFrameIsShownOnlyOnceItIsTaken() throws InterruptedException {
        mayFinish.release();
        screen.draw(frame(Color.RED), RASTER);
        screen.startInBackground(frame(Color.GREEN), RASTER);
        assertThat(screen.advance(Duration.ZERO)).isFalse();

        mayFinish.release();
        repaints.acquire();
        assertThat(painted()).isEqualTo(Color.RED);
        assertThat(screen.advance(Duration.ZERO)).isTrue();
        assertThat(painted()).isEqualTo(Color.GREEN);
    }

    @Test
    void interactiveFrameThatFindsNoMemoryIsNotOwedAgain() {
        var starved = new WorkerScreen(
                () -> {
                    throw new OutOfMemoryError();
                },
                new JPanel());
        starved.drawInteractive(frame(Color.RED), RASTER, LONG);
        assertThat(starved.hasImage()).isTrue();
        assertThat(starved.isShowing()).isFalse();
    }

    @Test
    void releasingClosesBothDrawers() throws InterruptedException {
        mayFinish.release(2);
        screen.draw(frame(Color.RED), RASTER);
        screen.drawInteractive(frame(Color.RED), RASTER, LONG);
        screen.release();
        closings.acquire(2);
        assertThat(screen.hasImage()).isFalse();
    }
}
