package dev.burin.sandbox.menu;

import dev.burin.measure.Measurement;
import dev.burin.sandbox.status.Jobs;
import dev.burin.sandbox.tool.Tool;
import dev.burin.sandbox.tool.Tools;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.task.Task;
import java.util.List;
import javax.swing.JMenu;

/** The Tools menu. */
public final class ToolActions {
    final MenuAction select;
    final MenuAction selectBox;
    final MenuAction zoomBox;
    final MenuAction measure;
    final MenuAction section;

    private final Workspace workspace;
    private final Tools tools;

    public ToolActions(Workspace workspace, Tools tools) {
        this.workspace = workspace;
        this.tools = tools;
        select = tool(Tool.SELECT).key("V");
        selectBox = tool(Tool.SELECT_BOX).key("B");
        zoomBox = tool(Tool.ZOOM_BOX).key("Z");
        measure = tool(Tool.MEASURE).key("M");
        section = tool(Tool.SECTION).key("X");
    }

    public JMenu menu(Jobs jobs) {
        MenuAction between = new MenuAction("_Distance Between Parts", () -> measureBetween(jobs))
                .enabledWhen(
                        workspace.selectionChanged, () -> workspace.selection().size() == 2);
        return Widgets.menu(
                "_Tools",
                List.of(select, selectBox, zoomBox, tool(Tool.WALK), tool(Tool.FLY)),
                List.of(
                        measure,
                        workspace.viewer.createMenu("measureTypes"),
                        workspace.viewer.createMenu("measureOptions"),
                        between),
                List.of(section, workspace.viewer.createMenu("cuts")),
                List.of(MenuAction.toggle(
                        "_Keep Upright While Orbiting", tools.changed, tools::isTurntable, tools::setTurntable)));
    }

    private void measureBetween(Jobs jobs) {
        List<KeyPath> two = workspace.selection();
        Segment model = workspace.views.main.model();
        Task<Measurement> task = Measurement.startDistance(workspace.views.main, two.get(0), two.get(1));
        jobs.watch("Measuring", "Could not measure the distance", task, distance -> {
            if (model.equals(workspace.views.main.model()) && two.stream().allMatch(KeyPath::isValid)) {
                workspace.viewer.addMeasurement(distance);
            }
        });
    }

    private MenuAction tool(Tool tool) {
        return new MenuAction("", () -> use(tool))
                .labelledAs(workspace.viewer.action(tool.key))
                .chosenWhen(tools.changed, () -> tools.active() == tool);
    }

    private void use(Tool tool) {
        tools.use(tool);
        workspace.views.canvas.requestFocusInWindow();
    }
}
