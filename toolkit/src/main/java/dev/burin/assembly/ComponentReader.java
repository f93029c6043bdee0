package dev.burin.assembly;

import dev.burin.geometry.Surface;
import dev.burin.scene.Attribute;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.NetState;
import dev.burin.scene.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Reads which parts a scene holds, on its thread. */
final class ComponentReader {
    private final double cubicMetres;

    /** @param unit millimetres are assumed if there is none */
    ComponentReader(@Nullable LengthUnit unit) {
        cubicMetres = Math.pow((unit == null ? 1 : unit.millimeters()) / 1000, 3);
    }

    /** Returns what is visible at and beneath the leaf of a path, unless there is no surface. */
    Optional<Component> read(KeyPath path) {
        NetState state = path.netState();
        if (path.leaf() instanceof Geometry geometry) {
            List<Part.Placed> surfaces = new ArrayList<>();
            collect(geometry, state, surfaces);
            return part(path, geometry.owner().map(Segment::name).orElse(""), false, surfaces);
        }
        return read(path, state, path.parent().map(KeyPath::leaf).orElse(null) instanceof Include);
    }

    private Optional<Component> read(KeyPath path, NetState state, boolean included) {
        if (path.leaf() instanceof Include include) {
            return state.admits(include)
                    ? read(path.descend(include.target()), state.enter(include.target()), true)
                    : Optional.empty();
        }
        var segment = (Segment) path.leaf();
        List<Key> members = segment.members();
        boolean whole = included && isOnePiece(segment);
        List<Part.Placed> surfaces = new ArrayList<>();
        List<Component> children = new ArrayList<>();
        for (Key member : members) {
            if (whole || member instanceof Geometry) {
                collect(member, state, surfaces);
            } else {
                read(path.descend(member), member instanceof Segment child ? state.enter(child) : state, false)
                        .ifPresent(children::add);
            }
        }
        Optional<Component> own = part(path, segment.name(), included, surfaces);
        if (children.isEmpty()) {
            return own;
        }
        if (members.size() == 1 && members.get(0) instanceof Include) {
            return Optional.of(placedBy(path, segment.name(), children.get(0)));
        }
        own.ifPresent(part -> children.add(0, part));
        return Optional.of(new Component(path, segment.name(), null, List.copyOf(children)));
    }

    /** A segment that only places another is one component with it. The product's name goes before the instance's. */
    private static Component placedBy(KeyPath path, String ownName, Component inner) {
        String name = inner.name().isBlank() ? ownName : inner.name();
        Part part = inner.part();
        return new Component(
                path,
                name,
                part == null ? null : new Part(path, name, !inner.name().isBlank(), part.surfaces),
                inner.children());
    }

    private static Optional<Component> part(KeyPath path, String name, boolean included, List<Part.Placed> surfaces) {
        return surfaces.isEmpty()
                ? Optional.empty()
                : Optional.of(new Component(path, name, new Part(path, name, included, surfaces), List.of()));
    }

    /** Tells whether nothing beneath a segment is placed in it, as with a product of several bodies or materials. */
    private static boolean isOnePiece(Segment segment) {
        return segment.includes().isEmpty()
                && segment.children().stream()
                        .allMatch(child -> child.matrix().equals(new Matrix4d(), 0) && isOnePiece(child));
    }

    private void collect(Key key, NetState state, List<Part.Placed> surfaces) {
        if (key instanceof Segment child) {
            NetState inner = state.enter(child);
            child.members().forEach(member -> collect(member, inner, surfaces));
        } else if (key instanceof Geometry geometry
                && geometry.shape() instanceof Surface surface
                && state.attributes().get(Attribute.VISIBLE)
                && !state.attributes().get(Attribute.CONSTANT_SIZE)) {
            double density = state.attributes().get(Attribute.DENSITY) * cubicMetres;
            surfaces.add(new Part.Placed(surface, state.matrix(), density));
        }
    }
}
