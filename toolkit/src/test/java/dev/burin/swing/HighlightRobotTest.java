package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.operator.HighlightOperator;
import dev.burin.robot.Robots;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import dev.burin.view.Renderer;
import dev.burin.view.TestPictures;
import dev.burin.view.View;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.JFrame;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Two instances of a cube 100 pixels wide, centred at x = 100 and x = 300, clicked for real and read off the screen.
 */
class HighlightRobotTest {
    private static final Rectangle RIGHT_HALF = new Rectangle(200, 0, 200, 200);

    @ParameterizedTest
    @EnumSource(Renderer.class)
    void clickedInstanceAloneTurnsYellowWithRedEdges(Renderer renderer) throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        Robot robot = Robots.create();
        try {
            SandboxCanvas canvas = GuiActionRunner.execute(() -> canvasOfTwoInstances(renderer));
            Frame window = GuiActionRunner.execute(() -> {
                var frame = new JFrame();
                frame.add(canvas);
                return frame;
            });
            robot.showWindow(window);
            GuiActionRunner.execute(canvas::finishedFrame).get(60, TimeUnit.SECONDS);
            assumeTrue(GuiActionRunner.execute(canvas::renderer).equals(Optional.of(renderer)), "needs OpenGL");
            BufferedImage before = awaitHue(canvas, "b");

            robot.click(canvas, new Point(100, 100), MouseButton.LEFT_BUTTON, 1);
            BufferedImage after = awaitHue(canvas, "rg");

            assertThat(TestPictures.hue(after, 150, 100))
                    .as("the clicked one's edge")
                    .isEqualTo("r");
            assertThat(pixels(after, RIGHT_HALF)).as("the other one").isEqualTo(pixels(before, RIGHT_HALF));
            assertThat(TestPictures.hue(after, 300, 100)).isEqualTo("b");
        } finally {
            robot.cleanUp();
        }
    }

    private static SandboxCanvas canvasOfTwoInstances(Renderer renderer) {
        var part = new Segment("part");
        part.insert(Shapes.box(new Vector3d(-50), new Vector3d(50)));
        var styles = new Portfolio();
        styles.defineStyle("picked").set(Attribute.FACE_COLOR, Color.YELLOW).set(Attribute.EDGE_COLOR, Color.RED);
        Segment model = new Segment("model")
                .set(Attribute.FACE_COLOR, Color.BLUE)
                .set(Attribute.EDGE_WEIGHT, 3.0)
                .pushPortfolio(styles);
        model.child("left").translate(-100, 0, 0).include(part);
        model.child("right").translate(100, 0, 0).include(part);

        var canvas = new SandboxCanvas(new View(model));
        canvas.setRenderer(renderer);
        canvas.setPreferredSize(new Dimension(400, 200));
        canvas.view()
                .setCamera(Camera.of(new Vector3d(0, -900, 0), new Vector3d(), new Vector3d(0, 0, 1))
                        .withField(400, 200));
        canvas.view().operators().push(new HighlightOperator("picked"));
        return canvas;
    }

    /** Waits until the screen shows the left cube in a hue, and returns what it then shows. */
    private static BufferedImage awaitHue(SandboxCanvas canvas, String hue) throws AWTException {
        var screen = new java.awt.Robot();
        Supplier<BufferedImage> capture = () -> screen.createScreenCapture(
                GuiActionRunner.execute(() -> new Rectangle(canvas.getLocationOnScreen(), canvas.getSize())));
        Pause.pause(
                new Condition("the left cube's hue to be " + hue) {
                    @Override
                    public boolean test() {
                        return TestPictures.hue(capture.get(), 100, 100).equals(hue);
                    }
                },
                60_000);
        return capture.get();
    }

    private static int[] pixels(BufferedImage image, Rectangle area) {
        return image.getRGB(area.x, area.y, area.width, area.height, null, 0, area.width);
    }
}
