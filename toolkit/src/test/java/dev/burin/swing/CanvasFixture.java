package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.robot.Robots;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Segment;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunnable;
import org.assertj.swing.edt.GuiActionRunner;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A window and a robot, for tests that judge a canvas by what is really on the screen. */
abstract class CanvasFixture {
    static final Color PART = new Color(0xC83214);

    Robot robot;
    JFrame window;

    @BeforeEach
    void startRobot() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
        robot = Robots.create();
        robot.settings().delayBetweenEvents(15);
    }

    @AfterEach
    void stopRobot() {
        if (robot != null) {
            robot.cleanUp();
        }
    }

    static <T> T ask(Callable<T> question) {
        return GuiActionRunner.execute(question);
    }

    static void act(GuiActionRunnable action) {
        GuiActionRunner.execute(action);
    }

    /** Returns a cube of one plain colour, which covers the middle of a fitted view. */
    static Segment cube() {
        Segment model = new Segment("cube").set(Attribute.FACE_COLOR, PART).set(Attribute.LIT, false);
        model.set(Attribute.EDGES_VISIBLE, false).insert(Shapes.box(new Vector3d(-1), new Vector3d(1)));
        return model;
    }

    static SandboxCanvas canvasOf(Segment model, Renderer renderer) {
        assumeTrue(renderer.isAvailable(), renderer::details);
        return ask(() -> {
            var canvas = new SandboxCanvas(new View(model));
            canvas.setRenderer(renderer);
            canvas.view().setBackground(Background.WHITE);
            return canvas;
        });
    }

    void show(Callable<JComponent> content) {
        window = ask(() -> {
            var frame = new JFrame("host");
            frame.add(content.call());
            return frame;
        });
        robot.showWindow(window, new Dimension(640, 480));
    }

    static void awaitFrame(SandboxCanvas canvas) {
        ask(canvas::finishedFrame).orTimeout(60, TimeUnit.SECONDS).join();
    }

    static Point middleOf(Component component) {
        return ask(() -> new Point(component.getWidth() / 2, component.getHeight() / 2));
    }

    static Color screenColor(Component component, Point point) {
        return ask(() -> {
            Point corner = component.getLocationOnScreen();
            return new java.awt.Robot().getPixelColor(corner.x + point.x, corner.y + point.y);
        });
    }

    /** Waits for a colour without asking for a repaint, so that the canvas must get there by itself. */
    static void awaitColor(Component component, Point point, Color expected) {
        await(
                "the colour " + expected + " at " + point,
                () -> screenColor(component, point).equals(expected));
    }

    static void awaitPart(SandboxCanvas canvas) {
        await(
                "the part in the middle of the canvas",
                () -> ask(canvas::isShowing)
                        && screenColor(canvas, middleOf(canvas)).equals(PART));
    }

    static void await(String what, BooleanSupplier done) {
        // AssertJ's own pause leaves a thread behind, which would keep a host program from exiting.
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!done.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for " + what)
                    .isPositive();
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }

    void drag(Component component, org.assertj.swing.core.MouseButton button, int right, int down) {
        Point start = middleOf(component);
        robot.pressMouse(component, start, button);
        for (int step = 1; step <= 4; step++) {
            robot.moveMouse(component, start.x + right * step / 4, start.y + down * step / 4);
        }
        robot.releaseMouse(button);
        robot.waitForIdle();
    }
}
