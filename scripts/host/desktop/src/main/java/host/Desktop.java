package host;

import com.jogamp.opengl.GL3;
import dev.burin.geometry.Bounds;
import dev.burin.io.ImportTask;
import dev.burin.opengl.GlFrame;
import dev.burin.opengl.GlHook;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.swing.SandboxCanvas;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.JFrame;

/** Embeds the canvas, waits until the model is on the screen, and says what drew it. It must then end by itself. */
public final class Desktop {
    private static final class Hook implements GlHook {
        volatile boolean called;

        @Override
        public Bounds bounds() {
            return Bounds.EMPTY;
        }

        @Override
        public void draw(GL3 gl, GlFrame frame) {
            called = gl.glIsEnabled(GL3.GL_DEPTH_TEST);
        }
    }

    private Desktop() {}

    public static void main(String[] arguments) throws Exception {
        SandboxCanvas canvas = onEventThread(SandboxCanvas::new);
        JFrame frame = onEventThread(JFrame::new);
        var hook = new Hook();
        try {
            ImportTask opening = onEventThread(() -> {
                canvas.addGlHook(canvas.view(), hook);
                frame.add(canvas);
                frame.pack();
                frame.setVisible(true);
                return canvas.open(Path.of(arguments[0]));
            });
            Segment model = opening.await().segment();
            onEventThread(() -> model.set(Attribute.FACE_COLOR, Color.RED).lock(Attribute.FACE_COLOR));
            awaitRed(canvas);
            System.out.println(
                    onEventThread(canvas::renderer).orElseThrow() + (hook.called ? "" : " without the hook"));
        } finally {
            EventQueue.invokeLater(frame::dispose);
        }
    }

    private static void awaitRed(SandboxCanvas canvas) throws Exception {
        var robot = new Robot();
        for (int attempt = 0; attempt < 300; attempt++) {
            onEventThread(canvas::finishedFrame).get();
            Rectangle area = onEventThread(() -> new Rectangle(canvas.getLocationOnScreen(), canvas.getSize()));
            // Off the middle, where an edge of the model lies.
            Color seen = robot.getPixelColor((int) area.getCenterX() + 20, (int) area.getCenterY());
            if (seen.getRed() > seen.getBlue() + 60) {
                return;
            }
            Thread.sleep(100);
        }
        throw new IllegalStateException("the model never came on the screen");
    }

    private static <T> T onEventThread(Callable<T> work) throws Exception {
        var task = new FutureTask<>(work);
        EventQueue.invokeLater(task);
        return task.get();
    }
}
