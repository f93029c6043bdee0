package dev.burin.operator;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.burin.robot.Robots;
import dev.burin.swing.SandboxCanvas;
import dev.burin.view.KeyCode;
import dev.burin.view.ModifierKey;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

class MeasuringByRobotTest extends MeasuringScenarios {
    private Robot robot;
    private SandboxCanvas canvas;

    @BeforeAll
    static void needsADisplay() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
    }

    @BeforeEach
    void showCanvas() throws Exception {
        robot = Robots.create();
        robot.settings().delayBetweenEvents(5);
        canvas = ask(() -> new SandboxCanvas(view));
        robot.showWindow(ask(() -> {
            canvas.setPreferredSize(new Dimension(800, 600));
            var frame = new JFrame();
            frame.add(canvas);
            return frame;
        }));
        // A change of focus would end a drag, and keys need it.
        robot.focusAndWaitForFocusGain(canvas);
        ask(canvas::finishedFrame).get(60, TimeUnit.SECONDS);
    }

    @AfterEach
    void closeCanvas() {
        robot.cleanUp();
        GuiActionRunner.execute(canvas::close);
    }

    @Override
    void click(double x, double y, int count) {
        Point at = pointAt(x, y);
        robot.click(canvas, at);
        // The system counts clicks by the clock, and a busy robot can be too slow for it. So later ones come counted.
        IntStream.rangeClosed(2, count)
                .forEach(nth -> GuiActionRunner.execute(() -> {
                    for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                        int held = id == MouseEvent.MOUSE_PRESSED ? InputEvent.BUTTON1_DOWN_MASK : 0;
                        canvas.dispatchEvent(
                                new MouseEvent(canvas, id, 0, held, at.x, at.y, nth, false, MouseEvent.BUTTON1));
                    }
                }));
    }

    @Override
    void drag(double x, double y, double toX, double toY) {
        robot.pressMouse(canvas, pointAt(x, y));
        robot.moveMouse(canvas, pointAt((x + toX) / 2, (y + toY) / 2));
        robot.moveMouse(canvas, pointAt(toX, toY));
        robot.releaseMouse(org.assertj.swing.core.MouseButton.LEFT_BUTTON);
    }

    @Override
    void press(KeyCode key, ModifierKey... modifiers) {
        int shortcut = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK
                ? KeyEvent.VK_META
                : KeyEvent.VK_CONTROL;
        Runnable stroke = () ->
                robot.pressAndReleaseKey(KeyStroke.getKeyStroke(key.name()).getKeyCode());
        if (modifiers.length == 0) {
            stroke.run();
        } else {
            robot.pressKeyWhileRunning(shortcut, stroke);
        }
        robot.waitForIdle();
    }

    @Override
    <T> T ask(Callable<T> question) {
        return GuiActionRunner.execute(question);
    }

    private static Point pointAt(double x, double y) {
        return new Point((int) Math.round(x), (int) Math.round(y));
    }
}
