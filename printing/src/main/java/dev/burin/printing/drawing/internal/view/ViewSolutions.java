package dev.burin.printing.drawing.internal.view;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.model.Feature;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.task.TaskContext;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Solves the views of one subject, and keeps the latest results by what they depend on. Thread-safe. */
public final class ViewSolutions {
    private static final int MAX_KEPT = 48;

    /** Why a view cannot be drawn, as the end of its message's key. */
    public enum Fault {
        MISSES("misses"),
        DETAIL_MISSES("detailMisses"),
        GONE("gone"),
        NOT_FLAT("notFlat"),
        EMPTY("empty");

        private final String key;

        Fault(String key) {
            this.key = key;
        }

        /** Returns a line for the user about the view with some letter. */
        public String describe(String letter) {
            return PrintingMessages.get("view.warning." + key, letter);
        }
    }

    private record Detail(SolvedView whole, Vector3dc centre, double radius) {}

    private final Subject subject;
    private final boolean intersections;
    private final Recent<Recipe, Optional<SolvedView>> solved = new Recent<>(MAX_KEPT);
    private final Recent<Detail, SolvedView> details = new Recent<>(MAX_KEPT);

    public ViewSolutions(Subject subject) {
        this(subject, true);
    }

    /** @param intersections whether to draw the curves where bodies pass through each other */
    public ViewSolutions(Subject subject, boolean intersections) {
        this.subject = subject;
        this.intersections = intersections;
    }

    /** Returns a view of a sheet, unless it or a view that it was made from has nothing to show. */
    public Optional<SolvedView> solve(Sheet sheet, SheetView view, TaskContext context) {
        return solve(sheet, view, fault -> {}, context);
    }

    /** As {@link #solve(Sheet, SheetView, TaskContext)}, and tells why, if the fault is the view's own. */
    public Optional<SolvedView> solve(Sheet sheet, SheetView view, Consumer<Fault> faults, TaskContext context) {
        subject.prepare(context.stage(0, 0));
        if (view.view().isEmpty()) {
            Facing facing = Facing.of(view.towardEye().orElseThrow(), view.up().orElseThrow());
            return orFault(solve(Recipe.of(view, facing, null), context), Fault.EMPTY, faults);
        }
        var parent = (SheetView) view.view().flatMap(sheet::item).orElseThrow();
        return solve(sheet, parent, context).flatMap(from -> solveFrom(from, view, faults, context));
    }

    private Optional<SolvedView> solveFrom(
            SolvedView parent, SheetView view, Consumer<Fault> faults, TaskContext context) {
        Function<Vector3dc, Optional<SolvedView>> seenFrom =
                eye -> solve(Recipe.of(view, parent.facing().foldedTo(eye), parent.recipe), context);
        if (view.kind() == SheetView.Kind.PROJECTED) {
            return orFault(seenFrom.apply(parent.facing().toward(view.side().orElseThrow())), Fault.EMPTY, faults);
        }
        if (view.kind() == SheetView.Kind.SECTION) {
            Optional<SolvedView> section =
                    seenFrom.apply(view.plane().orElseThrow().normal());
            return orFault(section.filter(found -> found.staging.cutsAnything), Fault.MISSES, faults);
        }
        Optional<Feature> feature = orFault(parent.resolve(view.anchors().get(0)), Fault.GONE, faults);
        if (view.kind() == SheetView.Kind.AUXILIARY) {
            return feature.flatMap(face -> orFault(normalOf(face), Fault.NOT_FLAT, faults))
                    .flatMap(normal -> orFault(seenFrom.apply(normal), Fault.EMPTY, faults));
        }
        return feature.flatMap(centre -> orFault(
                solve(Recipe.of(view, parent.facing(), parent.recipe), context)
                        .map(whole ->
                                new Detail(whole, centre.point(), view.radius().orElseThrow()))
                        .map(detail -> details.get(detail, () -> detail.whole.within(detail.centre, detail.radius)))
                        .filter(found -> found.curves().size()
                                        + found.hatches().size()
                                        + found.dots().size()
                                > 0),
                Fault.DETAIL_MISSES,
                faults));
    }

    private Optional<SolvedView> solve(Recipe recipe, TaskContext context) {
        return solved.get(recipe, () -> LineSolver.solve(subject, recipe, intersections, context));
    }

    private static <T> Optional<T> orFault(Optional<T> result, Fault fault, Consumer<Fault> faults) {
        if (result.isEmpty()) {
            faults.accept(fault);
        }
        return result;
    }

    /** Returns the world direction out of a face, if it is flat. A host's own mesh has no surfaces to ask. */
    private static Optional<Vector3dc> normalOf(Feature feature) {
        if (feature.face().isEmpty()) {
            return Optional.empty();
        }
        Mesh mesh = feature.mesh().orElseThrow();
        int[] corners = mesh.triangles();
        var sum = new Vector3d();
        double area = 0;
        for (int triangle : feature.face().get().triangles()) {
            Vector3dc first = mesh.vertex(corners[3 * triangle]);
            Vector3d normal = mesh.vertex(corners[3 * triangle + 1])
                    .sub(first, new Vector3d())
                    .cross(mesh.vertex(corners[3 * triangle + 2]).sub(first, new Vector3d()));
            sum.add(normal);
            area += normal.length();
        }
        if (!(sum.length() > (1 - 1e-5) * area)) {
            return Optional.empty();
        }
        if (feature.face().get().surface().orElse(null) instanceof PlanarSurface plane) {
            plane.position().zAxis().mul(Math.signum(sum.dot(plane.position().zAxis())), sum);
        }
        return Optional.of(
                feature.matrix().normal(new Matrix3d()).transform(sum).normalize());
    }
}
