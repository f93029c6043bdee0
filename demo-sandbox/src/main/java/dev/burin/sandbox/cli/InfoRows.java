package dev.burin.sandbox.cli;

import dev.burin.assembly.Clash;
import dev.burin.assembly.Part;
import dev.burin.assembly.PartsList;
import dev.burin.feature.Hole;
import dev.burin.feature.HolePattern;
import dev.burin.feature.Holes;
import dev.burin.feature.MassProperties;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Puts what {@code info} finds in an assembly into rows, for JSON or for a table. */
final class InfoRows {
    private final boolean json;
    private final Map<Segment, Map<Key, String>> memberNames = new HashMap<>();

    final List<Report> holes = new ArrayList<>();
    final List<Report> patterns = new ArrayList<>();

    InfoRows(boolean json) {
        this.json = json;
    }

    /** Adds the holes of one body, like ones together, and their patterns. A part is named if there are several. */
    void addHoles(Holes found, @Nullable Part part) {
        String path = part == null ? null : pathOf(part);
        Map<Hole, Integer> numbers = new HashMap<>();
        for (Hole hole : found.groups().stream().flatMap(List::stream).toList()) {
            // JSON refers to a hole by its index, and a table by its row's number.
            numbers.put(hole, holes.size() + (json ? 0 : 1));
            holes.add((json ? objectOf(hole) : rowOf(hole, holes.size() + 1)).putIfKnown("part", path));
        }
        for (HolePattern pattern : found.patterns()) {
            var row = new Report()
                    .put("kind", pattern instanceof HolePattern.Linear ? "line" : "circle")
                    .put("holes", pattern.holes().stream().map(numbers::get).toList());
            if (pattern instanceof HolePattern.Linear line) {
                row.put("pitch", line.pitch()).put("direction", tidy(line.direction(), 1));
            } else if (pattern instanceof HolePattern.Circular circle) {
                row.put("diameter", circle.diameter())
                        .put("angle", circle.angle())
                        .put("center", tidy(circle.center(), circle.diameter()))
                        .put("axis", tidy(circle.axis(), 1));
            }
            patterns.add(row);
        }
    }

    private Report rowOf(Hole hole, int number) {
        return new Report()
                .put("hole", number)
                .put("entry", tidy(hole.entry(), hole.diameter()))
                .put("axis", tidy(hole.axis(), 1))
                .put("depth", hole.depth())
                .put("callout", hole.callout(1).replace("\n", ", "));
    }

    private static Report objectOf(Hole hole) {
        Hole far = hole.reversed().orElse(null);
        boolean farIsPlain =
                far == null || (far.counterbore().isEmpty() && far.countersink().isEmpty());
        var object = new Report()
                .put("entry", hole.entry())
                .put("axis", hole.axis())
                .put("diameter", hole.diameter())
                .put("depth", hole.depth())
                .put("through", hole.isThrough());
        hole.pointAngle().ifPresent(angle -> object.put("pointAngle", angle));
        return withMouth(object, hole)
                .putIfKnown("farSide", far == null || farIsPlain ? null : withMouth(new Report(), far))
                .put("callout", hole.callout(1))
                .put("faces", hole.faceIds());
    }

    private static Report withMouth(Report object, Hole hole) {
        List<Report> steps = hole.counterbores().stream()
                .map(step -> new Report().put("diameter", step.diameter()).put("depth", step.depth()))
                .toList();
        object.putIfKnown("counterbore", steps.isEmpty() ? null : steps.get(0));
        object.putIfKnown("counterbores", steps.size() > 1 ? steps : null);
        hole.countersink()
                .ifPresent(cone -> object.put(
                        "countersink",
                        new Report().put("diameter", cone.diameter()).put("angle", cone.angle())));
        return object;
    }

    Report rowOf(PartsList.Item item, boolean indented) {
        var row = new Report();
        if (indented) {
            row.put("row", item.label());
        }
        return row.putIfKnown("item", item.number() > 0 ? item.number() : null)
                .put("name", json ? item.name() : "  ".repeat(item.level()) + item.name())
                .put("quantity", item.quantity())
                .putIfKnown(
                        json ? "mass" : "mass (kg)",
                        item.mass().isPresent() ? item.mass().getAsDouble() : null);
    }

    Report rowOf(Clash clash) {
        return new Report()
                .put("a", pathOf(clash.first()))
                .put("b", pathOf(clash.second()))
                .put("kind", clash.kind().name().toLowerCase(Locale.ROOT))
                .putIfKnown("distance", clash.kind() == Clash.Kind.NEAR ? clash.distance() : null)
                .put("point", tidy(clash.point(), 0));
    }

    Report summaryOf(MassProperties all) {
        MassProperties solids = all.solids();
        double size = Math.sqrt(all.area());
        List<Vector3dc> tensor = solids.inertia().stream()
                .flatMap(matrix -> IntStream.range(0, 3)
                        .mapToObj(row -> tidy(matrix.getRow(row, new Vector3d()), matrix.m00() + matrix.m11())))
                .toList();
        var summary = new Report()
                .put("exact", all.isExact())
                .put("area", all.area())
                .put("volume", tensor.isEmpty() ? null : solids.volume().orElseThrow())
                .put(
                        json ? "mass" : "mass (kg)",
                        solids.mass().isPresent() ? solids.mass().getAsDouble() : null)
                .put(
                        "centerOfGravity",
                        solids.centerOfGravity()
                                .map(centre -> tidy(centre, size))
                                .orElse(null));
        if (json || tensor.isEmpty()) {
            summary.put("inertia", tensor.isEmpty() ? null : tensor);
        } else {
            IntStream.range(0, 3).forEach(row -> summary.put("inertia " + "xyz".charAt(row), tensor.get(row)));
        }
        return summary.put("principalMoments", solids.principalMoments().orElse(null));
    }

    /** For a table, writes as 0 what is only rounding beside the vector itself or some size. */
    private Vector3dc tidy(Vector3dc vector, double size) {
        var tidied = new Vector3d(vector);
        for (int axis = 0; axis < 3 && !json; axis++) {
            if (Math.abs(vector.get(axis)) < 1e-6 * size + 1e-9 * vector.length()) {
                tidied.setComponent(axis, 0);
            }
        }
        return tidied;
    }

    /** Returns the names from the root down to a part, as in {@code bracket/bolt[2]} for the second of that name. */
    String pathOf(Part part) {
        Deque<String> names = new ArrayDeque<>();
        List<Key> keys = part.path().keys();
        for (int i = 0; i + 1 < keys.size(); i++) {
            if (keys.get(i + 1) instanceof Segment owner
                    && (keys.get(i) instanceof Segment || owner.members().size() > 1)) {
                names.addFirst(
                        memberNames.computeIfAbsent(owner, InfoRows::namesIn).getOrDefault(keys.get(i), ""));
            }
        }
        return names.isEmpty() ? part.name() : String.join("/", names);
    }

    private static Map<Key, String> namesIn(Segment owner) {
        Map<String, List<Key>> byName = new HashMap<>();
        for (Key member : owner.members()) {
            if (!(member instanceof Geometry)) {
                Segment named = member instanceof Include include ? include.target() : (Segment) member;
                byName.computeIfAbsent(named.name(), key -> new ArrayList<>()).add(member);
            }
        }
        Map<Key, String> names = new HashMap<>();
        byName.forEach((name, members) -> {
            for (int i = 0; i < members.size(); i++) {
                names.put(members.get(i), members.size() > 1 || name.isEmpty() ? name + "[" + (i + 1) + "]" : name);
            }
        });
        return names;
    }
}
