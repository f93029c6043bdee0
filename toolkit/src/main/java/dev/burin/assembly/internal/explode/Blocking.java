package dev.burin.assembly.internal.explode;

import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Which units of a level stand in each other's way. Immutable. */
final class Blocking {
    // A hit at this share of the smaller body's size counts as half a touch.
    private static final double NEAR = 0.03;
    private static final double CLOSE = 0.2;
    // A smaller share of a unit's outline than this does not lock it: models have such flaws.
    private static final double MIN_LOCK = 0.005;

    /** What one unit meets of another, as areas seen along each of its directions. */
    static final class Contact {
        final double[] blocked;
        /** The same, with distant hits counting for little. */
        final double[] touching;
        /** The area that is sunk in the other, or touches it in any direction. */
        double grip;
        /** Whether the two are near enough anywhere to belong together. */
        boolean close;
        /** The middle of that area. */
        final Vector3d middle = new Vector3d();

        Contact(int directions) {
            blocked = new double[directions];
            touching = new double[directions];
        }
    }

    private final Level level;
    private final List<Map<Integer, Contact>> contacts = new ArrayList<>();
    private final double[][] outlines;

    Blocking(Level level, TaskContext context) {
        this.level = level;
        outlines = new double[level.units.size()][];
        Arrays.setAll(outlines, unit -> new double[level.directions(unit).size()]);
        level.units.forEach(unit -> contacts.add(new LinkedHashMap<>()));
        List<List<Matrix4dc>> matrices = Probe.matrices(level);
        context.forEach(level.units.size(), () -> new Probe(level, matrices), (probe, unit) -> {
            for (int body = level.firstBody[unit]; body < level.firstBody[unit + 1]; body++) {
                context.report((double) body / level.bodies.size());
                castFrom(body, probe);
            }
        });
        for (int unit = 0; unit < level.units.size(); unit++) {
            for (Map.Entry<Integer, Contact> met : contacts(unit).entrySet()) {
                mirror(unit, met.getKey(), met.getValue());
            }
        }
    }

    /** Returns what a unit meets, by the other's number. Each of those has a contact with it in turn. */
    Map<Integer, Contact> contacts(int unit) {
        return contacts.get(unit);
    }

    Contact between(int from, int to) {
        return Objects.requireNonNull(contacts(from).get(to));
    }

    /** Returns the area of all the faces that would lead as a unit went one way. */
    double outline(int unit, int way) {
        return outlines[unit][way];
    }

    /** Tells whether a unit and some one neighbour hold each other in every direction. */
    boolean isLocked(int unit) {
        return contacts(unit).keySet().stream().anyMatch(other -> holds(other, unit) && holds(unit, other));
    }

    private boolean holds(int holder, int unit) {
        double[] blocked = between(unit, holder).blocked;
        return IntStream.range(0, blocked.length).allMatch(way -> blocked[way] > MIN_LOCK * least(unit, holder, way));
    }

    private double least(int unit, int other, int way) {
        int back = level.find(other, level.directions(unit).get(way ^ 1));
        return back < 0 ? outline(unit, way) : Math.min(outline(unit, way), outline(other, back));
    }

    private void castFrom(int source, Probe probe) {
        Body body = level.bodies.get(source);
        int unit = level.unitOfBody[source];
        List<Vector3dc> directions = level.directions(unit);
        Matrix4d levelFromPart = level.levelFromWorld.mul(body.worldFromPart, new Matrix4d());
        Matrix3d forNormals = levelFromPart.normal(new Matrix3d());
        Head head = body.equals(level.units.get(unit).chief) ? body.form.head : null;
        var point = new Vector3d();
        var normal = new Vector3d();
        for (Form.Sample sample : body.form.samples) {
            // A thread, or a shank that is wider than its tapped hole, does not stop a screw from coming out.
            boolean shank =
                    head != null && sample.point().sub(body.form.centre, point).dot(head.direction()) < head.neck();
            levelFromPart.transformPosition(sample.point(), point);
            forNormals.transform(sample.normal(), normal).normalize();
            for (int way = 0; way < directions.size(); way++) {
                double cosine = normal.dot(directions.get(way));
                double facing = body.form.winding == 0 ? Math.abs(cosine) : cosine;
                if (facing > Probe.MIN_FACING && !(shank && way == level.headFirst(unit))) {
                    probe.cast(source, point, directions.get(way));
                    note(source, way, point, facing * sample.area() * body.scale * body.scale, probe);
                }
            }
        }
    }

    private void note(int source, int way, Vector3dc point, double area, Probe probe) {
        int unit = level.unitOfBody[source];
        outlines[unit][way] += area;
        for (int hit = 0; hit < probe.count; hit++) {
            Contact contact = contact(unit, level.unitOfBody[probe.bodies[hit]]);
            double size = Math.min(
                    level.bodies.get(source).size(),
                    level.bodies.get(probe.bodies[hit]).size());
            double gap = probe.distances[hit] / (NEAR * size);
            double touching = area / (1 + gap * gap);
            contact.close |= probe.distances[hit] < CLOSE * size;
            contact.grip += touching;
            contact.middle.lerp(point, touching / contact.grip);
            if (!probe.inside[hit]) {
                contact.blocked[way] += area;
                contact.touching[way] += touching;
            }
        }
    }

    /** The samples of a large unit may all miss a small one, but what stops the one stops the other going back. */
    private void mirror(int unit, int other, Contact seen) {
        Contact back = contact(other, unit);
        back.close |= seen.close;
        if (level.units.get(unit).area > level.units.get(other).area) {
            return;
        }
        if (back.grip == 0) {
            back.middle.set(seen.middle);
        }
        back.grip = Math.max(back.grip, seen.grip);
        for (int way = 0; way < seen.blocked.length; way++) {
            int opposite = level.find(other, level.directions(unit).get(way ^ 1));
            if (opposite >= 0 && opposite != level.headFirst(other) && seen.blocked[way] > 0) {
                back.blocked[opposite] = seen.blocked[way];
                back.touching[opposite] = seen.touching[way];
            }
        }
    }

    private Contact contact(int from, int to) {
        return contacts(from).computeIfAbsent(to, unused -> new Contact(outlines[from].length));
    }
}
