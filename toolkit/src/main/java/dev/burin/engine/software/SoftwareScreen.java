package dev.burin.engine.software;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.engine.render.WorkerImages;
import java.awt.Graphics;
import java.time.Duration;
import javax.swing.JComponent;

/** Shows frames that the software renderer draws. */
public final class SoftwareScreen implements Screen {
    private final Client client;
    private final JComponent panel = new Panel();
    private final WorkerImages images = new WorkerImages(() -> SoftwareRenderer::new, panel::repaint);

    public SoftwareScreen(Client client) {
        this.client = client;
        panel.setOpaque(true);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public boolean drawsOnWorkers() {
        return true;
    }

    @Override
    public void draw(Frame frame, Raster raster) {
        images.draw(frame, raster);
    }

    @Override
    public Outcome drawInteractive(Frame frame, Raster raster, Duration patience) {
        return images.drawInteractive(frame, raster, patience);
    }

    @Override
    public void startInBackground(Frame frame, Raster raster) {
        images.startInBackground(frame, raster);
    }

    @Override
    public boolean advance(Duration slice) {
        return images.advance();
    }

    @Override
    public void abandon() {
        images.abandon();
    }

    @Override
    public Duration lastCost() {
        return images.lastCost();
    }

    @Override
    public boolean hasImage() {
        return images.hasImage();
    }

    @Override
    public void release() {
        images.release();
    }

    @SuppressWarnings("serial") // Never serialized.
    private final class Panel extends JComponent {
        @Override
        protected void paintComponent(Graphics graphics) {
            client.update();
            images.paint(graphics, this);
        }
    }
}
