package dev.burin.engine.display;

import dev.burin.geometry.Shape;
import dev.burin.scene.Attribute;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.NetAttributes;
import dev.burin.scene.NetState;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.scene.internal.Nodes;
import dev.burin.task.internal.Heap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Turns instances of keys into display entries. One serves one update, sharing appearances among its items. */
final class Resolver {
    /**
     * What is handed down to one place, with the values that items there share.
     *
     * @param matrix to where it is shown, which is the state's matrix and then the placement
     */
    record Inherited(
            NetState state,
            Matrix4dc matrix,
            @Nullable Pivot pivot,
            @Nullable Matrix4dc placement,
            boolean hidden) {
        static final Inherited TOP = new Inherited(NetState.DEFAULT, new Matrix4d(), null, null, false);
        static final Inherited HIDDEN = new Inherited(NetState.DEFAULT, new Matrix4d(), null, null, true);

        Inherited then(NetState next, @Nullable Matrix4dc move) {
            if (move == null && next.equals(state)) {
                return this;
            }
            Matrix4dc net = move == null ? placement : placement == null ? move : placement.mul(move, new Matrix4d());
            Matrix4dc nextMatrix = net == null ? next.matrix() : net.mul(next.matrix(), new Matrix4d());
            Pivot nextPivot = next.attributes().get(Attribute.CONSTANT_SIZE) ? pivot : null;
            if (pivot == null && next.attributes().get(Attribute.CONSTANT_SIZE)) {
                double scale = Math.cbrt(Math.abs(matrix.determinant3x3()));
                nextPivot = new Pivot(nextMatrix.getTranslation(new Vector3d()), scale);
            }
            return new Inherited(next, nextMatrix.equals(matrix) ? matrix : nextMatrix, nextPivot, net, false);
        }
    }

    private record AppearanceKey(
            NetAttributes attributes, @Nullable Texture texture, boolean ghost) {}

    // Boxes and GL's buffers hold world offsets as floats, which end not far beyond this.
    private static final double MAX_COORDINATE = 1e37;

    private final Overrides overrides;
    private final Map<AppearanceKey, Appearance> appearances = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private int itemCount;

    Resolver(Overrides overrides) {
        this.overrides = overrides;
    }

    /** Returns what was found to be wrong so far. */
    Set<String> warnings() {
        return warnings;
    }

    /** Returns the place at the end of a path, given the place just above it. */
    Inherited enter(KeyPath path, Inherited above) {
        if (above.hidden() || overrides.hides(path)) {
            return Inherited.HIDDEN;
        }
        NetState state = path.leaf() instanceof Segment segment ? above.state().enter(segment) : above.state();
        state = overrides.apply(path, state);
        for (String name : state.undefinedStyles()) {
            warnings.add("No portfolio in reach defines the style \"" + name + "\"");
        }
        return above.then(state, overrides.placement(path));
    }

    /** Resolves the whole of the segment at the end of a path. */
    SlotTree segment(KeyPath path, Inherited above) {
        Inherited place = enter(path, above);
        SlotTree slots = SlotTree.EMPTY;
        if (place.hidden()) {
            return slots;
        }
        for (Key member : ((Segment) path.leaf()).members()) {
            DisplayNode entry = member(path.descend(member), place);
            slots = entry == null ? slots : slots.fill(Nodes.slot(member), entry);
        }
        return slots;
    }

    /** Resolves the member at the end of a path. Null stands for nothing drawn. */
    @Nullable
    DisplayNode member(KeyPath path, Inherited owner) {
        if (path.leaf() instanceof Segment) {
            return segment(path, owner);
        }
        Inherited place = enter(path, owner);
        if (place.hidden()) {
            return null;
        }
        if (path.leaf() instanceof Include include) {
            return owner.state().admits(include) ? segment(path.descend(include.target()), place) : null;
        }
        Shape shape = DisplayItem.shown(((Geometry) path.leaf()).shape());
        Appearance appearance = appearances.computeIfAbsent(
                new AppearanceKey(
                        place.state().attributes(), place.state().texture().orElse(null), overrides.ghosts(path)),
                look -> look.ghost() ? Ghost.of(place.state()) : new Appearance(look.attributes(), look.texture()));
        if (!appearance.shows(shape)) {
            return null;
        }
        Heap.checkRoom(itemCount++);
        var item = new DisplayItem(path, shape, place.matrix(), appearance, place.pivot());
        if (!item.bounds().isEmpty() && !item.isWithin(MAX_COORDINATE)) {
            warnings.add("Geometry that its matrices place more than 1e37 from the origin is not drawn");
            return null;
        }
        List<SubentityHighlight> highlights = overrides.subentityHighlights(path);
        return highlights.isEmpty() ? item : new HighlightedItem(item, place.state(), highlights);
    }
}
