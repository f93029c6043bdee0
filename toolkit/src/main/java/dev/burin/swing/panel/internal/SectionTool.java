package dev.burin.swing.panel.internal;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Plane;
import dev.burin.operator.SectionOperator;
import dev.burin.scene.CuttingPlanes;
import dev.burin.swing.panel.internal.ui.Signal;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/** The cutting planes, which every view shares. Changes to them can be undone. */
public final class SectionTool {
    public final Signal changed = new Signal();

    private final Session session;
    private final Map<View, SectionOperator> operators = new HashMap<>();

    SectionTool(Session session) {
        this.session = session;
        Consumer<CuttingPlanes> follower = planes -> changed.fire();
        session.view.addCuttingPlanesListener(follower);
        session.closing.listen(() -> session.view.removeCuttingPlanesListener(follower));
        session.viewsChanged.listen(() -> operators.keySet().retainAll(session.views()));
    }

    SectionOperator operator(View view) {
        return operators.computeIfAbsent(view, unused -> {
            var operator = new SectionOperator();
            operator.addEditListener(before -> change(before, operator.planes()));
            return operator;
        });
    }

    String status() {
        return operator(session.view).status();
    }

    public CuttingPlanes planes() {
        return session.view.cuttingPlanes();
    }

    public boolean isFull() {
        return planes().list().size() == CuttingPlanes.MAX_PLANES;
    }

    /** Returns the box around the model as if it were not cut. */
    public Bounds extent() {
        return session.view.model().bounds();
    }

    /** Adds a plane through the middle, square to an axis, that removes the half nearer the eye. */
    public void cutAcross(Vector3dc axis) {
        set(planes().with(Plane.of(extent().center(), axis)
                .facing(session.view.camera().towardEye())));
    }

    /** Makes a plane the one that the tool's keys act on. */
    public void activate(int index) {
        operators.values().stream()
                .filter(operator -> operator.isAttached()
                        && index < operator.planes().list().size())
                .forEach(operator -> operator.setActivePlane(index));
    }

    public void set(CuttingPlanes after) {
        change(planes(), after);
    }

    private void change(CuttingPlanes before, CuttingPlanes after) {
        if (!after.equals(before)) {
            show(after);
            if (normals(before).equals(normals(after))) {
                session.edits.addStep("edit.moveSection", () -> show(before), () -> show(after));
            } else {
                session.edits.add("edit.section", () -> show(before), () -> show(after));
            }
        }
    }

    private void show(CuttingPlanes planes) {
        session.views().forEach(view -> view.setCuttingPlanes(planes));
    }

    private static List<Vector3dc> normals(CuttingPlanes planes) {
        return planes.list().stream().map(Plane::normal).toList();
    }
}
