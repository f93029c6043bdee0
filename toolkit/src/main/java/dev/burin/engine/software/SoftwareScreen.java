package dev.burin.engine.software;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.engine.render.WorkerPictures;
import java.awt.Graphics;
import java.time.Duration;
import javax.swing.JComponent;

/** Shows frames that the software renderer draws. */
public final class SoftwareScreen implements Screen {
    private final Client client;
    private final JComponent panel = new Panel();
    private final WorkerPictures pictures = new WorkerPictures(() -> SoftwareRenderer::new, panel::repaint);

    public SoftwareScreen(Client client) {
        this.client = client;
        panel.setOpaque(true);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public boolean draftsElsewhere() {
        return true;
    }

    @Override
    public void draw(Frame frame, Raster raster) {
        pictures.draw(frame, raster);
    }

    @Override
    public Drafted draft(Frame frame, Raster raster, Duration patience) {
        return pictures.draft(frame, raster, patience);
    }

    @Override
    public void startSlowly(Frame frame, Raster raster) {
        pictures.startSlowly(frame, raster);
    }

    @Override
    public boolean advance(Duration slice) {
        return pictures.advance();
    }

    @Override
    public void abandon() {
        pictures.abandon();
    }

    @Override
    public Duration lastCost() {
        return pictures.lastCost();
    }

    @Override
    public boolean hasPicture() {
        return pictures.hasPicture();
    }

    @Override
    public void release() {
        pictures.release();
    }

    @SuppressWarnings("serial") // Never serialized.
    private final class Panel extends JComponent {
        @Override
        protected void paintComponent(Graphics graphics) {
            client.update();
            pictures.paint(graphics, this);
        }
    }
}
