package dev.burin.sandbox.tool;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Plane;
import dev.burin.operator.SectionOperator;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.workspace.History;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.CuttingPlanes;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/** The cutting planes, which every view shares. Changes to them can be undone. */
public final class SectionTool {
    public final Signal changed = new Signal();

    private final Workspace workspace;
    private final Map<View, SectionOperator> operators = new HashMap<>();
    private CuttingPlanes planes = CuttingPlanes.NONE;

    public SectionTool(Workspace workspace) {
        this.workspace = workspace;
        for (View view : workspace.views.all) {
            view.addCuttingPlanesListener(newPlanes -> {
                if (workspace.views.shown().contains(view)) {
                    set(newPlanes);
                }
            });
        }
    }

    SectionOperator operator(View view) {
        return operators.computeIfAbsent(view, unused -> new SectionOperator());
    }

    String status() {
        return operator(workspace.views.main).status();
    }

    public CuttingPlanes planes() {
        return planes;
    }

    public boolean isFull() {
        return planes.list().size() == CuttingPlanes.MAX_PLANES;
    }

    /** Returns the box around the model as if it were not cut. */
    public Bounds extent() {
        return workspace.root().segment().bounds();
    }

    /** Adds a plane through the middle, square to an axis, that removes the half nearer the eye. */
    public void cutAcross(Vector3dc axis) {
        set(planes.with(Plane.of(extent().center(), axis)
                .facing(workspace.views.main.camera().towardEye())));
    }

    /** Makes a plane the one that the tool's keys act on. */
    public void activate(int index) {
        operators.values().stream()
                .filter(operator -> operator.isAttached()
                        && index < operator.planes().list().size())
                .forEach(operator -> operator.setActivePlane(index));
    }

    public void set(CuttingPlanes after) {
        CuttingPlanes before = planes;
        if (!after.equals(before)) {
            show(after);
            boolean moved = normals(before).equals(normals(after));
            workspace.history.add(new History.Edit(
                    moved ? "Move Section" : "Section", () -> show(before), () -> show(after), moved ? this : null));
        }
    }

    private void show(CuttingPlanes newPlanes) {
        planes = newPlanes;
        workspace.views.shown().forEach(view -> view.setCuttingPlanes(newPlanes));
        changed.fire();
    }

    private static List<Vector3dc> normals(CuttingPlanes planes) {
        return planes.list().stream().map(Plane::normal).toList();
    }
}
