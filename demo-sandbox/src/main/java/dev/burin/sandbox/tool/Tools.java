package dev.burin.sandbox.tool;

import dev.burin.operator.FlyOperator;
import dev.burin.operator.TurntableOperator;
import dev.burin.operator.WalkOperator;
import dev.burin.operator.ZoomBoxOperator;
import dev.burin.sandbox.ui.Computations;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.view.Operator;
import dev.burin.view.OperatorStack;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;

/** Keeps the active tool's operators on every view's stack. */
public final class Tools {
    /** Fires for another tool, and when the tool expects something else. */
    public final Signal changed = new Signal();

    public final MeasureTool measureTool;
    public final SectionTool sectionTool;
    public final MarkupTool markupTool;
    public final MoveTool moveTool;
    public final ExplodeTool explodeTool;

    private final Workspace workspace;
    private final Settings settings;
    private final List<Operator> pushed = new ArrayList<>();
    private Tool active = Tool.SELECT;

    public Tools(Workspace workspace, Settings settings, Computations computations) {
        this.workspace = workspace;
        this.settings = settings;
        measureTool = new MeasureTool(workspace, settings);
        sectionTool = new SectionTool(workspace);
        markupTool = new MarkupTool(workspace);
        moveTool = new MoveTool(workspace);
        explodeTool = new ExplodeTool(workspace, computations);
        markupTool.changed.listen(changed::fire);
        moveTool.changed.listen(changed::fire);
        explodeTool.changed.listen(() -> {
            if (active == Tool.EXPLODE) {
                changed.fire();
            }
        });
        measureTool.changed.listen(changed::fire);
        sectionTool.changed.listen(changed::fire);
        use(active);
    }

    public Tool active() {
        return active;
    }

    public String status() {
        return switch (active) {
            case MEASURE -> measureTool.status();
            case SECTION -> sectionTool.status();
            case MOVE -> moveTool.status().orElse(active.hint);
            case EXPLODE -> explodeTool.status().or(moveTool::status).orElse(active.hint);
            default -> markupTool.status().orElse(active.hint);
        };
    }

    public void use(Tool tool) {
        active = tool;
        moveTool.configure(handles -> handles.setEditingModel(tool == Tool.MOVE));
        pushed.forEach(Operator::detach);
        pushed.clear();
        for (View view : workspace.views.all) {
            if (isTurntable()) {
                pushed.add(view.operators().push(new TurntableOperator(), OperatorStack.Priority.LOW));
            }
            operators(view).forEach(operator -> pushed.add(view.operators().push(operator)));
        }
        changed.fire();
    }

    /** Leaves any other tool for the selection tool, and in that one clears the selection. */
    public void escape() {
        if (active == Tool.SELECT) {
            workspace.select(List.of());
        } else {
            use(Tool.SELECT);
        }
    }

    public boolean isTurntable() {
        return settings.flag("turntable", false);
    }

    public void setTurntable(boolean turntable) {
        settings.put("turntable", turntable);
        use(active);
    }

    private List<Operator> operators(View view) {
        var picker = new PartPicker(workspace);
        return switch (active) {
            case SELECT -> List.of(picker, markupTool.operator(active, view));
            case NOTE, MARKUP -> List.of(markupTool.operator(active, view));
            case MOVE, EXPLODE -> List.of(picker, moveTool.operator(view));
            case SELECT_BOX -> List.of(picker.boxSelector(), picker);
            case ZOOM_BOX -> List.of(new ZoomBoxOperator());
            case WALK -> List.of(new WalkOperator());
            case FLY -> List.of(new FlyOperator());
            case MEASURE -> List.of(measureTool.activeOperator(view), markupTool.operator(active, view));
            case SECTION -> List.of(sectionTool.operator(view));
        };
    }
}
