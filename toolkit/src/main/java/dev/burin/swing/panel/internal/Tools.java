package dev.burin.swing.panel.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.operator.FlyOperator;
import dev.burin.operator.WalkOperator;
import dev.burin.operator.ZoomBoxOperator;
import dev.burin.swing.panel.internal.ui.Signal;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.view.Operator;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;

/** Keeps the active tool's operators on every view's stack. */
public final class Tools {
    public static final String NONE = "none";
    public static final String SELECT = "select";
    public static final String MEASURE = "measure";
    public static final String SECTION = "section";

    /** Fires when operators have been pushed: for another tool, or for other views. */
    public final Signal taken = new Signal();
    /** Fires then too, and when the tool expects something else. */
    public final Signal changed = new Signal();

    public final MeasureTool measureTool;
    public final SectionTool sectionTool;

    private final Session session;
    private final Map<String, Function<View, List<Operator>>> makers = new LinkedHashMap<>();
    private final Map<View, List<Operator>> pushed = new HashMap<>();
    private String active = SELECT;

    public Tools(Session session, Properties settings) {
        this.session = session;
        measureTool = new MeasureTool(session, settings);
        sectionTool = new SectionTool(session);
        makers.put(NONE, view -> List.of());
        makers.put(SELECT, view -> List.of(new PartPicker(session)));
        makers.put("selectBox", view -> {
            var picker = new PartPicker(session);
            return List.of(picker.boxSelector(), picker);
        });
        makers.put("zoomBox", view -> List.of(new ZoomBoxOperator()));
        makers.put("walk", view -> List.of(new WalkOperator()));
        makers.put("fly", view -> List.of(new FlyOperator()));
        makers.put(MEASURE, view -> List.of(measureTool.activeOperator(view)));
        makers.put(SECTION, view -> List.of(sectionTool.operator(view)));
        List.of(measureTool.changed, sectionTool.changed, taken).forEach(signal -> signal.listen(changed::fire));
        session.viewsChanged.listen(this::equip);
        session.closing.listen(() -> keepOnly(List.of()));
        equip();
    }

    public String active() {
        return active;
    }

    public String status() {
        return switch (active) {
            case NONE -> "";
            case MEASURE -> measureTool.status();
            case SECTION -> sectionTool.status();
            default -> Texts.get("hint." + active);
        };
    }

    public void use(String tool) {
        Require.that(makers.containsKey(tool), "tool must be one of " + makers.keySet() + ", but is " + tool);
        active = tool;
        keepOnly(List.of());
        equip();
    }

    private void equip() {
        keepOnly(session.views());
        for (View view : session.views()) {
            if (!pushed.containsKey(view)) {
                List<Operator> own = Objects.requireNonNull(makers.get(active)).apply(view);
                pushed.put(view, own);
                own.forEach(view.operators()::push);
            }
        }
        taken.fire();
    }

    private void keepOnly(List<View> views) {
        pushed.forEach((view, own) -> {
            if (!views.contains(view)) {
                own.forEach(Operator::detach);
            }
        });
        pushed.keySet().retainAll(views);
    }
}
