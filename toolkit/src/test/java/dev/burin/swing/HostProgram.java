package dev.burin.swing;

import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.select.SelectionOptions;
import dev.burin.view.MouseInput;
import dev.burin.view.Operator;
import dev.burin.view.View;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.swing.JFrame;
import org.joml.Vector3d;

/** A small host, built from its main thread. It clicks either side of a square's edge, and never calls exit. */
final class HostProgram {
    private HostProgram() {}

    public static void main(String[] arguments) throws Exception {
        Segment model = CanvasFixture.cube();
        var canvas = new SandboxCanvas(new View(model));
        // The cube's right side lands at X = 250.
        canvas.view()
                .setCamera(Camera.of(new Vector3d(0, 0, 9), new Vector3d(), new Vector3d(0, 1, 0))
                        .withField(8, 6));
        SelectionOptions exactly = SelectionOptions.DEFAULT.withTolerance(0);
        BlockingQueue<Boolean> picks = new LinkedBlockingQueue<>();
        canvas.view().operators().push(new Operator("probe") {
            @Override
            protected boolean onMouseDown(MouseInput input) {
                return picks.add(!canvas.view()
                        .selector()
                        .atPoint(input.x(), input.y(), exactly)
                        .isEmpty());
            }
        });
        canvas.setPreferredSize(new Dimension(400, 300));
        var window = new JFrame("host");
        window.add(canvas);
        window.pack();
        window.setVisible(true);
        try {
            CanvasFixture.awaitFrame(canvas);
            CanvasFixture.awaitPart(canvas);
            System.out.println("renderer " + CanvasFixture.ask(canvas::renderer).orElseThrow());
            System.out.println("scale "
                    + window.getGraphicsConfiguration().getDefaultTransform().getScaleX());
            System.out.println("name " + canvas.getAccessibleContext().getAccessibleName());
            var robot = new Robot();
            for (int x : new int[] {248, 251}) {
                Point corner = canvas.getLocationOnScreen();
                robot.mouseMove(corner.x + x, corner.y + 150);
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
                boolean drawn =
                        CanvasFixture.screenColor(canvas, new Point(x, 150)).equals(CanvasFixture.PART);
                System.out.println((x < 250 ? "inside" : "outside") + ": drawn " + drawn + ", picked "
                        + picks.poll(1, TimeUnit.MINUTES));
            }
        } finally {
            EventQueue.invokeLater(window::dispose);
        }
    }
}
