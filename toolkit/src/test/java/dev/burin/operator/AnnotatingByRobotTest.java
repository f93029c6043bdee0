package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.burin.annotation.Annotations;
import dev.burin.robot.Robots;
import dev.burin.swing.SandboxCanvas;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

class AnnotatingByRobotTest extends OperatorRig {
    @Test
    void keysGoIntoTheNoteAndNotToTheWindowsShortcuts() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        List<String> heard = new CopyOnWriteArrayList<>();
        stack.push(new NoteOperator()).addListener(edit -> heard.add(edit.name()));
        Robot robot = Robots.create();
        robot.settings().delayBetweenEvents(5);
        SandboxCanvas canvas = GuiActionRunner.execute(() -> new SandboxCanvas(view));
        try {
            robot.showWindow(GuiActionRunner.execute(() -> {
                canvas.setPreferredSize(new Dimension(600, 400));
                canvas.registerKeyboardAction(
                        event -> heard.add("shortcut"), KeyStroke.getKeyStroke("H"), JComponent.WHEN_IN_FOCUSED_WINDOW);
                var frame = new JFrame();
                frame.add(canvas);
                return frame;
            }));
            robot.focusAndWaitForFocusGain(canvas);

            robot.click(canvas, new Point(400, 200));
            robot.enterText("Oh\nno");
            robot.click(canvas, new Point(20, 20));
            robot.enterText("h");

            assertThat(GuiActionRunner.execute(
                            () -> Annotations.of(view).notes().get(0).text()))
                    .isEqualTo("Oh\nno");
            assertThat(heard).containsExactly("Add Note", "shortcut");
        } finally {
            robot.cleanUp();
            GuiActionRunner.execute(canvas::close);
        }
    }
}
