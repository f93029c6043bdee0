package dev.burin.sandbox.menu;

import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementType;
import dev.burin.sandbox.status.Jobs;
import dev.burin.sandbox.tool.MeasureTool;
import dev.burin.sandbox.tool.SectionTool;
import dev.burin.sandbox.tool.Tool;
import dev.burin.sandbox.tool.Tools;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.UpAxis;
import dev.burin.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JMenu;
import org.jspecify.annotations.Nullable;

/** The Tools menu. */
public final class ToolActions {
    final MenuAction select;
    final MenuAction selectBox;
    final MenuAction zoomBox;
    final MenuAction measure;
    final MenuAction section;
    public final List<MenuAction> measures;
    /** The actions that cut across X, Y and Z. */
    public final List<MenuAction> cuts;

    public final MenuAction removeCuts;

    private final Workspace workspace;
    private final Tools tools;
    private final MeasureTool measureTool;

    public ToolActions(Workspace workspace, Tools tools) {
        this.workspace = workspace;
        this.tools = tools;
        measureTool = tools.measureTool;
        select = tool("_Select", Tool.SELECT).key("V").icon(Icons.SELECT);
        selectBox = tool("Select by _Box", Tool.SELECT_BOX).key("B").icon(Icons.SELECT_BOX);
        zoomBox = tool("_Zoom to Box", Tool.ZOOM_BOX).key("Z").icon(Icons.ZOOM_BOX);
        measure = tool("_Measure", Tool.MEASURE).key("M").icon(Icons.MEASURE);
        section = tool("Se_ction", Tool.SECTION).key("X").icon(Icons.SECTION);
        MenuAction inspect =
                mode("Faces and Edges", MeasureTool.Mode.INSPECT, () -> {}).icon(Icons.FACES);
        MenuAction weigh = mode("Mass Properties", MeasureTool.Mode.BODIES, measureTool.inspector::weighSelection)
                .icon(Icons.MASS);
        measures = Stream.concat(
                        Stream.of(inspect, weigh),
                        Arrays.stream(MeasurementType.values()).map(this::measure))
                .toList();
        SectionTool sectionTool = tools.sectionTool;
        cuts = Arrays.stream(UpAxis.values())
                .map(axis -> new MenuAction("Cut Across _" + axis, () -> {
                            use(Tool.SECTION);
                            sectionTool.cutAcross(axis.direction());
                        })
                        .enabledWhen(sectionTool.changed, () -> !sectionTool.isFull()))
                .toList();
        removeCuts = new MenuAction("_Remove All Cuts", () -> sectionTool.set(CuttingPlanes.NONE))
                .icon(Icons.DELETE)
                .enabledWhen(sectionTool.changed, () -> !sectionTool.planes().isEmpty());
    }

    public static Icons icon(MeasurementType type) {
        return Icons.valueOf(type.name());
    }

    public JMenu menu(Jobs jobs) {
        MenuAction between = new MenuAction("_Distance Between Parts", () -> measureBetween(jobs))
                .enabledWhen(
                        workspace.selectionChanged, () -> workspace.selection().size() == 2);
        return Widgets.menu(
                "_Tools",
                List.of(select, selectBox, zoomBox, tool("_Walk", Tool.WALK), tool("_Fly", Tool.FLY)),
                List.of(
                        measure,
                        Widgets.menu("Measurement T_ype", measures),
                        Widgets.menu("Measurement _Options", measureOptions()),
                        between),
                List.of(section, Widgets.menu("C_uts", cuts, List.of(removeCuts))),
                List.of(MenuAction.toggle(
                        "_Keep Upright While Orbiting", tools.changed, tools::isTurntable, tools::setTurntable)));
    }

    public List<?> measureOptions() {
        List<MenuAction> decimals = IntStream.rangeClosed(MeasureTool.AUTOMATIC, MeasureTool.MAX_DECIMALS)
                .mapToObj(count -> new MenuAction(
                                count < 0 ? "To _Suit the Model" : "_" + count, () -> measureTool.setDecimals(count))
                        .chosenWhen(measureTool.changed, () -> measureTool.decimals() == count))
                .toList();
        List<MenuAction> units = new ArrayList<>(List.of(unit("The Model's Unit", null)));
        for (LengthUnit unit : LengthUnit.values()) {
            units.add(unit(UiText.unit(unit), unit));
        }
        return List.of(
                MenuAction.toggle(
                        "Snap to _Vertices and Edges",
                        tools.changed,
                        measureTool::isSnapping,
                        on -> measureTool.setSnapping(on, measureTool.isSnappingToMiddles())),
                MenuAction.toggle(
                        "Snap to _Midpoints and Centres",
                        tools.changed,
                        measureTool::isSnappingToMiddles,
                        on -> measureTool.setSnapping(on || measureTool.isSnapping(), on)),
                MenuAction.toggle(
                        "Show _X, Y and Z", tools.changed, measureTool::hasComponents, measureTool::setComponents),
                Widgets.menu("_Decimals", decimals),
                Widgets.menu("Show _In", units));
    }

    private void measureBetween(Jobs jobs) {
        List<PartNode> two = workspace.selection();
        PartNode root = workspace.root();
        Task<Measurement> task = Measurement.startDistance(
                workspace.views.main, two.get(0).path(), two.get(1).path());
        jobs.watch("Measuring", "Could not measure the distance", task, distance -> {
            if (root.equals(workspace.root())) {
                measureTool.add(distance);
            }
        });
    }

    private MenuAction tool(String label, Tool tool) {
        return new MenuAction(label, () -> use(tool)).chosenWhen(tools.changed, () -> tools.active() == tool);
    }

    private MenuAction measure(MeasurementType type) {
        Runnable start = () -> {
            measureTool.setType(type);
            use(Tool.MEASURE);
        };
        return new MenuAction(UiText.title(type), start)
                .icon(icon(type))
                .chosenWhen(tools.changed, () -> isIn(MeasureTool.Mode.POINTS) && measureTool.type() == type);
    }

    private MenuAction mode(String label, MeasureTool.Mode mode, Runnable then) {
        Runnable start = () -> {
            measureTool.setMode(mode);
            use(Tool.MEASURE);
            then.run();
        };
        return new MenuAction(label, start).chosenWhen(tools.changed, () -> isIn(mode));
    }

    private boolean isIn(MeasureTool.Mode mode) {
        return tools.active() == Tool.MEASURE && measureTool.mode() == mode;
    }

    private MenuAction unit(String label, @Nullable LengthUnit unit) {
        return new MenuAction(label, () -> measureTool.setDisplayUnit(unit))
                .chosenWhen(measureTool.changed, () -> measureTool.displayUnit().orElse(null) == unit);
    }

    private void use(Tool tool) {
        tools.use(tool);
        workspace.views.canvas.requestFocusInWindow();
    }
}
