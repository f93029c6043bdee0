package dev.burin.sandbox.cli;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Plane;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.scene.CuttingPlanes;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that cuts a model open, square to its axes. */
final class SectionOption {
    /** A plane square to axis 0, 1 or 2, through the model's middle unless it has a position. */
    record Cut(int axis, @Nullable Double position) {
        Plane planeIn(Bounds whole) {
            double at = Objects.requireNonNullElse(position, whole.center().get(axis));
            return Plane.of(new Vector3d(whole.center()).setComponent(axis, at), new Vector3d().setComponent(axis, 1));
        }
    }

    @Option(
            names = "--section",
            paramLabel = "AXIS[=AT]",
            description = "Remove the half nearer the eye at x=12.5, or with x, y or z alone at the middle. Up to six.")
    private List<Cut> cuts = List.of();

    boolean isGiven() {
        return !cuts.isEmpty();
    }

    /** Refuses wrong values, before any time is spent on loading. */
    void check(Subcommand command) {
        if (cuts.size() > CuttingPlanes.MAX_PLANES) {
            throw command.wrongUsage("--section can be given at most " + CuttingPlanes.MAX_PLANES + " times");
        }
    }

    /** Cuts a view in place of its own planes, and warns of each plane that misses the model. */
    void apply(View view, Consumer<String> warnings) {
        if (cuts.isEmpty()) {
            return;
        }
        Bounds whole = view.model().bounds();
        // An eye that is in the plane is taken to be on its positive side.
        Vector3dc eye = view.camera().towardEye().add(1e-9, 1e-9, 1e-9, new Vector3d());
        List<Plane> planes = new ArrayList<>();
        for (Cut cut : cuts) {
            Plane plane = cut.planeIn(whole);
            double at = plane.point().get(cut.axis());
            double least = whole.min().get(cut.axis());
            double greatest = whole.max().get(cut.axis());
            if (!whole.isEmpty() && (at <= least || at >= greatest)) {
                warnings.accept("the section at " + "xyz".charAt(cut.axis()) + "=" + (float) at
                        + " misses the model, which runs from " + (float) least + " to " + (float) greatest);
            }
            planes.add(plane.facing(eye));
        }
        view.setCuttingPlanes(CuttingPlanes.of(planes));
    }
}
