package dev.burin.swing;

import dev.burin.view.Renderer;
import java.awt.EventQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.JFrame;

/** A host that shows a canvas, and asks about OpenGL on the event thread while the canvas is still trying it. */
final class ImpatientProgram {
    private ImpatientProgram() {}

    public static void main(String[] arguments) throws Exception {
        EventQueue.invokeAndWait(() -> {
            var window = new JFrame("host");
            window.add(new SandboxCanvas());
            window.setSize(100, 100);
            window.setVisible(true);
            while (!isAnyThreadWaitingInOpenGl()) {
                LockSupport.parkNanos(10_000_000);
            }
            System.out.println("available " + Renderer.GL.isAvailable());
            window.dispose();
        });
    }

    private static boolean isAnyThreadWaitingInOpenGl() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getState() == Thread.State.WAITING)
                .flatMap(thread -> Stream.of(thread.getValue()))
                .anyMatch(frame -> frame.getClassName().equals("dev.burin.engine.gl.OpenGl"));
    }
}
