package dev.burin.sandbox.menu;

import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementFormat;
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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JMenu;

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
    private final MeasureTool measuring;

    public ToolActions(Workspace workspace, Tools tools) {
        this.workspace = workspace;
        this.tools = tools;
        measuring = tools.measuring;
        select = tool("_Select", Tool.SELECT).key("V").icon(Icons.SELECT);
        selectBox = tool("Select by _Box", Tool.SELECT_BOX).key("B").icon(Icons.SELECT_BOX);
        zoomBox = tool("_Zoom to Box", Tool.ZOOM_BOX).key("Z").icon(Icons.ZOOM_BOX);
        measure = tool("_Measure", Tool.MEASURE).key("M").icon(Icons.MEASURE);
        section = tool("Se_ction", Tool.SECTION).key("X").icon(Icons.SECTION);
        measures = Arrays.stream(MeasurementType.values()).map(this::measure).toList();
        SectionTool sectioning = tools.sectioning;
        cuts = Arrays.stream(UpAxis.values())
                .map(axis -> new MenuAction("Cut Across _" + axis, () -> {
                            use(Tool.SECTION);
                            sectioning.cutAcross(axis.direction());
                        })
                        .enabledWhen(() -> !sectioning.isFull())
                        .following(sectioning.changed))
                .toList();
        removeCuts = new MenuAction("_Remove All Cuts", () -> sectioning.set(CuttingPlanes.NONE))
                .icon(Icons.DELETE)
                .enabledWhen(() -> !sectioning.planes().isEmpty())
                .following(sectioning.changed);
    }

    public static Icons glyph(MeasurementType type) {
        return Icons.valueOf(type.name());
    }

    public JMenu menu(Jobs jobs) {
        MenuAction between = new MenuAction("_Distance Between Parts", () -> measureBetween(jobs))
                .enabledWhen(() -> workspace.selection().size() == 2)
                .following(workspace.selectionChanged);
        return Widgets.menu(
                "_Tools",
                List.of(select, selectBox, zoomBox, tool("_Walk", Tool.WALK), tool("_Fly", Tool.FLY)),
                List.of(
                        measure,
                        Widgets.menu("Measurement T_ype", measures),
                        Widgets.menu("Measurement _Options", measureOptions()),
                        between),
                List.of(section, Widgets.menu("C_uts", cuts, List.of(removeCuts))),
                List.of(option("_Keep Upright While Orbiting", tools::isTurntable, tools::setTurntable)));
    }

    public List<?> measureOptions() {
        List<MenuAction> decimals = IntStream.rangeClosed(0, MeasureTool.MAX_DECIMALS)
                .mapToObj(count -> format("_" + count, format -> format.withDecimals(count)))
                .toList();
        List<MenuAction> units =
                new ArrayList<>(List.of(format("The Model's Unit", format -> format.withDisplayUnit(null))));
        for (LengthUnit unit : LengthUnit.values()) {
            units.add(format(UiText.unit(unit), format -> format.withDisplayUnit(unit)));
        }
        return List.of(
                option(
                        "Snap to _Vertices",
                        measuring::isSnapping,
                        on -> measuring.setSnapping(on, measuring.isSnappingToMiddles())),
                option(
                        "Snap to _Midpoints and Centres",
                        measuring::isSnappingToMiddles,
                        on -> measuring.setSnapping(on || measuring.isSnapping(), on)),
                option(
                        "Show _X, Y and Z",
                        () -> measuring.format().hasComponents(),
                        on -> measuring.setFormat(measuring.format().withComponents(on))),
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
                measuring.add(distance);
            }
        });
    }

    private MenuAction tool(String label, Tool tool) {
        return new MenuAction(label, () -> use(tool))
                .chosenWhen(() -> tools.active() == tool)
                .following(tools.changed);
    }

    private MenuAction measure(MeasurementType type) {
        Runnable start = () -> {
            measuring.setType(type);
            use(Tool.MEASURE);
        };
        return new MenuAction(UiText.title(type), start)
                .icon(glyph(type))
                .chosenWhen(() -> tools.active() == Tool.MEASURE && measuring.type() == type)
                .following(tools.changed);
    }

    private MenuAction option(String label, BooleanSupplier state, Consumer<Boolean> setter) {
        return new MenuAction(label, () -> setter.accept(!state.getAsBoolean()))
                .tickedWhen(state)
                .following(tools.changed);
    }

    private MenuAction format(String label, UnaryOperator<MeasurementFormat> change) {
        return new MenuAction(label, () -> measuring.setFormat(change.apply(measuring.format())))
                .chosenWhen(() -> change.apply(measuring.format()).equals(measuring.format()))
                .following(measuring.changed);
    }

    private void use(Tool tool) {
        tools.use(tool);
        workspace.views.canvas.requestFocusInWindow();
    }
}
