package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.swing.core.MouseButton.LEFT_BUTTON;
import static org.assertj.swing.core.MouseButton.MIDDLE_BUTTON;
import static org.assertj.swing.core.MouseButton.RIGHT_BUTTON;

import dev.burin.io.ImportStatus;
import dev.burin.io.ImportTask;
import dev.burin.scene.Camera;
import dev.burin.scene.Space;
import dev.burin.view.Layout;
import dev.burin.view.Pane;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanvasInputTest extends CanvasFixture {
    private SandboxCanvas canvas;

    @BeforeEach
    void makeCanvas() {
        canvas = canvasOf(cube(), Renderer.SOFTWARE);
    }

    private Vector3dc pixelOf(Vector3dc world) {
        return ask(() -> canvas.view().viewport().convert(world, Space.WORLD, Space.PIXEL));
    }

    private Camera camera() {
        return ask(() -> canvas.view().camera());
    }

    @Test
    void leftOrbitsMiddlePansAndTheWheelZoomsToTheCursor() {
        show(() -> canvas);
        Camera start = camera();
        drag(canvas, LEFT_BUTTON, 80, 0);
        assertThat(camera().towardEye().angle(start.towardEye())).isGreaterThan(0.1);

        Vector3dc before = pixelOf(new Vector3d());
        drag(canvas, MIDDLE_BUTTON, 40, -20);
        assertThat(pixelOf(new Vector3d()).x() - before.x()).isCloseTo(40, within(0.01));
        assertThat(pixelOf(new Vector3d()).y() - before.y()).isCloseTo(-20, within(0.01));

        Vector3dc under =
                ask(() -> canvas.view().viewport().convert(new Vector3d(100.5, 90.5, 5), Space.PIXEL, Space.WORLD));
        robot.moveMouse(canvas, 100, 90);
        robot.rotateMouseWheel(-3);
        await("a zoom", () -> camera().fieldHeight() < 0.9 * start.fieldHeight());
        assertThat(pixelOf(under).x()).isCloseTo(100.5, within(0.01));
    }

    @Test
    void rightClickOpensThePopupAndRightDragPans() {
        JPopupMenu menu = ask(JPopupMenu::new);
        show(() -> {
            menu.add("Fit");
            canvas.setComponentPopupMenu(menu);
            return canvas;
        });
        Vector3dc before = pixelOf(new Vector3d());
        drag(canvas, RIGHT_BUTTON, 60, 0);
        assertThat(ask(menu::isVisible)).isFalse();
        assertThat(pixelOf(new Vector3d()).x() - before.x()).isCloseTo(60, within(0.01));

        robot.click(canvas, RIGHT_BUTTON);
        await("the popup", () -> ask(menu::isVisible));
    }

    @Test
    void hostKeepsItsShortcutsAndItsFocusTraversal() {
        var saves = new AtomicInteger();
        JTextField field = ask(JTextField::new);
        show(() -> {
            var panel = new JPanel(new BorderLayout());
            panel.add(canvas);
            panel.add(field, BorderLayout.SOUTH);
            panel.registerKeyboardAction(
                    event -> saves.incrementAndGet(), KeyStroke.getKeyStroke("F5"), JComponent.WHEN_IN_FOCUSED_WINDOW);
            return panel;
        });
        robot.click(canvas);
        await("the canvas's focus", () -> ask(canvas::isFocusOwner));
        robot.pressAndReleaseKeys(KeyEvent.VK_F5, KeyEvent.VK_TAB);
        await("the field's focus", () -> ask(field::isFocusOwner));
        robot.pressAndReleaseKeys(KeyEvent.VK_TAB);
        await("the canvas's focus again", () -> ask(canvas::isFocusOwner));
        assertThat(saves).hasValue(1);
    }

    @Test
    void dragStaysWithTheViewThatItBeganIn() {
        View left = ask(canvas::view);
        View right = ask(() -> new View(left.model()));
        act(() -> canvas.setViewLayout(Layout.of(left).with(Pane.of(right, 0.4, 0, 0.6, 1))));
        show(() -> canvas);
        Camera start = ask(left::camera);
        Camera rightStart = ask(right::camera);
        drag(canvas, LEFT_BUTTON, -200, 0);

        assertThat(ask(left::camera)).isEqualTo(start);
        assertThat(ask(right::camera)).isNotEqualTo(rightStart);
        assertThat(ask(canvas::activeView)).isSameAs(right);
    }

    @Test
    void opensAFileInTheBackgroundAndKeepsTheModelIfThatFails(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("part.stl"),
                "solid a\nfacet normal 0 0 1\nouter loop\n"
                        + "vertex 0 0 0\nvertex 70 0 0\nvertex 0 70 0\nendloop\nendfacet\nendsolid");
        show(() -> canvas);
        ImportTask missing = ask(() -> canvas.open(folder.resolve("missing.stl")));
        missing.await(Duration.ofMinutes(1));
        assertThat(missing.status()).isEqualTo(ImportStatus.FILE_NOT_FOUND);
        assertThat(ask(() -> canvas.view().model().name())).isEqualTo("cube");

        ask(() -> canvas.open(file)).await();
        assertThat(ask(() -> canvas.view().bounds().max())).isEqualTo(new Vector3d(70, 70, 0));
        assertThat(pixelOf(new Vector3d(70, 0, 0)).x()).isBetween(0.0, 640.0);
    }
}
