package dev.burin.swing;

import dev.burin.io.Screenshot;
import dev.burin.scene.Background;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.UIManager;
import org.joml.Vector3d;

/** A host that shows a cube of N x N x N boxes in a heap too small for them, and then deletes most of them. */
final class SmallHeapProgram {
    private SmallHeapProgram() {}

    public static void main(String[] arguments) throws Exception {
        Segment model = lattice(Integer.getInteger("side"));
        var view = new View();
        view.setModel(model);
        view.setBackground(Background.solid(Color.BLUE));
        Path file = Files.writeString(Path.of(System.getProperty("folder"), "old.png"), "as it was");
        try {
            Screenshot.of(view).write(file);
        } catch (IOException refusal) {
            System.out.println("export: " + refusal.getMessage() + " File: " + Files.readString(file));
        }

        var canvas = new SandboxCanvas(view);
        JFrame window = CanvasFixture.ask(() -> {
            var frame = new JFrame("host");
            canvas.setPreferredSize(new Dimension(600, 200));
            frame.add(canvas);
            frame.pack();
            frame.setVisible(true);
            return frame;
        });
        try {
            Throwable failure = CanvasFixture.ask(canvas::finishedFrame)
                    .handle((none, thrown) -> thrown)
                    .get();
            System.out.println("canvas: " + failure);
            // The notice's margin, and the background beside it.
            CanvasFixture.awaitColor(canvas, new Point(75, 100), UIManager.getColor("TextArea.background"));
            CanvasFixture.awaitColor(canvas, new Point(20, 20), Color.BLUE);
            CanvasFixture.act(() -> dragAcross(canvas));

            CanvasFixture.act(() -> {
                System.out.println("layers: " + model.children().size());
                List.copyOf(model.children()).stream().skip(1).forEach(Segment::delete);
                view.setCamera(view.camera().fittedTo(view.bounds()));
            });
            CanvasFixture.awaitFrame(canvas);
            CanvasFixture.awaitPart(canvas);
            System.out.println("drawn");
        } finally {
            EventQueue.invokeLater(window::dispose);
        }
    }

    /** An orbit picks its pivot, which needs memory too. */
    private static void dragAcross(SandboxCanvas canvas) {
        int held = InputEvent.BUTTON1_DOWN_MASK;
        canvas.dispatchEvent(
                new MouseEvent(canvas, MouseEvent.MOUSE_PRESSED, 0, held, 20, 20, 1, false, MouseEvent.BUTTON1));
        for (int x = 30; x < 500; x += 10) {
            canvas.dispatchEvent(new MouseEvent(canvas, MouseEvent.MOUSE_DRAGGED, 0, held, x, 20, 0, false));
        }
        canvas.dispatchEvent(
                new MouseEvent(canvas, MouseEvent.MOUSE_RELEASED, 0, 0, 500, 20, 1, false, MouseEvent.BUTTON1));
    }

    private static Segment lattice(int side) {
        Segment whole = CanvasFixture.cube();
        for (int axis = 0; axis < 3; axis++) {
            var row = new Segment();
            for (int i = 0; i < side; i++) {
                Vector3d step = new Vector3d().setComponent(axis, 2 * i);
                row.addChild("").translate(step.x, step.y, step.z).include(whole);
            }
            whole = row;
        }
        return whole;
    }
}
