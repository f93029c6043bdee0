package dev.burin.printing.drawing.internal.view;

import dev.burin.geometry.Plane;
import dev.burin.printing.drawing.SheetView;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.RenderStyle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a view's hidden lines depend on.
 *
 * @param parts empty for the whole model
 * @param pictorial whether the planes that parts have as an attribute cut them, whichever way they face
 */
record Recipe(
        Facing facing,
        RenderStyle style,
        List<KeyPath> parts,
        Explosion explosion,
        CuttingPlanes planes,
        List<KeyPath> unhatchedParts,
        boolean unhatchedShafts,
        boolean pictorial) {

    /** Returns a view's recipe, with what it takes from its parent's. */
    static Recipe of(SheetView view, Facing facing, @Nullable Recipe parent) {
        boolean inheritsCut = parent != null && view.kind() == SheetView.Kind.DETAIL;
        List<Plane> planes = new ArrayList<>(view.plane().stream().toList());
        planes.addAll(view.cuttingPlanes().list());
        List<KeyPath> unhatched = new ArrayList<>(view.unhatchedParts());
        if (parent != null && inheritsCut) {
            planes.addAll(parent.planes.list());
            unhatched.addAll(parent.unhatchedParts);
        }
        return new Recipe(
                facing,
                view.style() == RenderStyle.SHADED ? RenderStyle.SHADED_EDGES : view.style(),
                parent != null && view.parts().isEmpty() ? parent.parts : view.parts(),
                parent != null && view.explosion().equals(Explosion.NONE) ? parent.explosion : view.explosion(),
                CuttingPlanes.of(planes.subList(0, Math.min(planes.size(), CuttingPlanes.MAX_PLANES))),
                unhatched,
                view.hasUnhatchedShafts() || (parent != null && inheritsCut && parent.unhatchedShafts),
                view.kind() == SheetView.Kind.PICTORIAL || (parent != null && inheritsCut && parent.pictorial));
    }
}
