package dev.burin.robot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;

/**
 * Makes robots whose clicks and keys have been handled by the time that a call returns. AssertJ's own waits only for an
 * empty event queue, which proves nothing while the input is still with the X server or the window manager: a test then
 * reads the state from before its own click.
 */
public final class Robots {
    private static final Set<Integer> MODIFIERS =
            Set.of(KeyEvent.VK_SHIFT, KeyEvent.VK_CONTROL, KeyEvent.VK_ALT, KeyEvent.VK_META);

    private Robots() {}

    public static Robot create() {
        var waiter = new Waiter(BasicRobot.robotWithNewAwtHierarchy());
        Toolkit.getDefaultToolkit().addAWTEventListener(waiter, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.KEY_EVENT_MASK);
        return (Robot) Proxy.newProxyInstance(Robot.class.getClassLoader(), new Class<?>[] {Robot.class}, waiter);
    }

    private static final class Waiter implements InvocationHandler, AWTEventListener {
        private final Robot robot;
        private final Semaphore releases = new Semaphore(0);
        private long lastRelease;

        Waiter(Robot robot) {
            this.robot = robot;
        }

        @Override
        public void eventDispatched(AWTEvent event) {
            // A menu passes a release on as a second event of the same time.
            if (event instanceof MouseEvent mouse
                    && event.getID() == MouseEvent.MOUSE_RELEASED
                    && mouse.getWhen() != lastRelease) {
                lastRelease = mouse.getWhen();
                releases.release();
            } else if (event instanceof KeyEvent key
                    && event.getID() == KeyEvent.KEY_RELEASED
                    && !MODIFIERS.contains(key.getKeyCode())) {
                releases.release();
            }
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            int expected =
                    switch (method.getName()) {
                        case "click", "rightClick", "releaseMouse", "pressAndReleaseKey", "type" -> 1;
                        case "enterText" -> ((String) arguments[0]).length();
                        case "pressAndReleaseKeys" -> ((int[]) arguments[0]).length;
                        default -> 0;
                    };
            if (expected > 0) {
                releases.drainPermits();
            } else if (method.getName().equals("cleanUp")) {
                Toolkit.getDefaultToolkit().removeAWTEventListener(this);
            }
            try {
                Object result = method.invoke(robot, arguments);
                if (expected > 0) {
                    assertThat(releases.tryAcquire(expected, 1, TimeUnit.MINUTES))
                            .as("the input of %s came back from the display", method.getName())
                            .isTrue();
                    // The listener hears of an event before its component does.
                    EventQueue.invokeAndWait(() -> {});
                }
                return result;
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        }
    }
}
