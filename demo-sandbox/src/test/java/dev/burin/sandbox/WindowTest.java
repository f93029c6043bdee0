package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.robot.Robots;
import dev.burin.sandbox.ui.Settings;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.swing.SandboxCanvas;
import dev.burin.view.View;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.core.matcher.JButtonMatcher;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window with the robot. Its settings live in a temporary folder. */
abstract class WindowTest {
    static final int PATIENCE_MILLIS = 60_000;

    @TempDir
    Path folder;

    Robot robot;
    SandboxWindow window;
    FrameFixture frame;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private Thread.UncaughtExceptionHandler usualHandler;

    @BeforeEach
    void startRobot() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        usualHandler = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        robot = Robots.create();
        robot.settings().delayBetweenEvents(15);
        robot.settings().eventPostingDelay(20);
    }

    @AfterEach
    void closeWindow() {
        if (robot != null) {
            try {
                run(window::close);
            } finally {
                robot.cleanUp();
                Thread.setDefaultUncaughtExceptionHandler(usualHandler);
            }
        }
        assertThat(uncaught).isEmpty();
    }

    void launch(Path... files) {
        window = get(() -> new SandboxWindow(new Settings(folder.resolve("settings.properties"))));
        run(() -> {
            window.workspace.views.all.forEach(view -> view.setTransitionTime(Duration.ZERO));
            window.files.open(List.of(files));
            window.frame.setVisible(true);
        });
        frame = new FrameFixture(robot, window.frame);
        await("the window to have the focus", window.frame::isFocused);
        settle();
    }

    /** Writes two instances of a 10 x 20 x 30 mm block: "Left" from the origin, and "Right" 25 further along X. */
    Path blocks() throws IOException {
        var block = new Segment("Block").set(Attribute.FACE_COLOR, Color.BLUE);
        block.insert(Shapes.box(new Vector3d(), new Vector3d(10, 20, 30)));
        var model = new Segment("Blocks");
        model.child("Left").include(block);
        model.child("Right").translate(25, 0, 0).include(block);
        return write("blocks.burin", Document.of(model).withUnit(LengthUnit.MILLIMETER));
    }

    Path write(String name, Document document) throws IOException {
        return Exporter.of(document).write(folder.resolve(name)).file();
    }

    View view() {
        return window.workspace.views.main;
    }

    SandboxCanvas canvas() {
        return window.workspace.views.canvas;
    }

    /** Waits for background work to end and for the picture to be complete. */
    void settle() {
        robot.waitForIdle();
        await("background work", () -> window.jobs.isIdle());
        await("a frame", get(canvas()::finishedFrame)::isDone);
    }

    void menu(String... path) {
        Container menu = window.frame.getJMenuBar();
        for (String text : path) {
            Container owner = menu;
            JMenuItem item = get(() -> Arrays.stream(owner.getComponents())
                    .filter(entry ->
                            entry instanceof JMenuItem named && named.getText().equals(text))
                    .map(JMenuItem.class::cast)
                    .findFirst()
                    .orElseThrow());
            await(text + " to show", item::isShowing);
            if (item instanceof JMenu submenu) {
                robot.click(submenu);
                menu = get(submenu::getPopupMenu);
            } else {
                press(item);
            }
        }
    }

    void press(String button) {
        press(robot.finder().findByName(window.frame, button, AbstractButton.class, true));
    }

    void press(AbstractButton button) {
        await(button.getName() + " to be enabled", button::isEnabled);
        robot.click(button);
    }

    void key(int code, int... modifiers) {
        robot.pressAndReleaseKey(code, modifiers);
    }

    /** Returns where a world point is on the canvas, while it has one view. */
    Point at(double x, double y, double z) {
        Vector3dc pixel = get(() -> view().viewport().convert(new Vector3d(x, y, z), Space.WORLD, Space.PIXEL));
        return new Point((int) Math.round(pixel.x()), (int) Math.round(pixel.y()));
    }

    void click(double x, double y, double z) {
        robot.click(canvas(), at(x, y, z));
    }

    void drag(Point from, Point to) {
        robot.pressMouse(canvas(), from, MouseButton.LEFT_BUTTON);
        robot.moveMouse(canvas(), (from.x + to.x) / 2, (from.y + to.y) / 2);
        robot.moveMouse(canvas(), to);
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        robot.waitForIdle();
    }

    void chooseFile(Path file) {
        JFileChooserFixture chooser = JFileChooserFinder.findFileChooser()
                .withTimeout(PATIENCE_MILLIS)
                .using(robot);
        chooser.fileNameTextBox().setText(file.toString());
        press(chooser.approveButton().target());
    }

    void answer(String button) {
        press(JOptionPaneFinder.findOptionPane()
                .withTimeout(PATIENCE_MILLIS)
                .using(robot)
                .button(JButtonMatcher.withText(button))
                .target());
    }

    void awaitProperty(String name, String value) {
        JTextComponent field = robot.finder().findByName(window.frame, name, JTextComponent.class, false);
        await(name + " to read " + value, () -> field.getText().equals(value));
    }

    void awaitSelection(String... names) {
        await(
                "the selection " + List.of(names),
                () -> window.workspace.selection().stream()
                        .map(path -> ((Segment) path.leaf()).name())
                        .toList()
                        .equals(List.of(names)));
    }

    /** Waits until the screen itself shows a colour at a point of the canvas. */
    void awaitPixel(Point point, String what, Predicate<Color> test) throws AWTException {
        var screen = new java.awt.Robot();
        Point corner = get(canvas()::getLocationOnScreen);
        await(what + " at " + point, () -> test.test(screen.getPixelColor(corner.x + point.x, corner.y + point.y)));
    }

    static void await(String what, BooleanSupplier test) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        return get(test::getAsBoolean);
                    }
                },
                PATIENCE_MILLIS);
    }

    static <T> T get(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }

    static void run(Runnable change) {
        GuiActionRunner.execute(change::run);
    }
}
