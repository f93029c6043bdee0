package dev.burin.feature;

import dev.burin.feature.internal.ExactFacets;
import dev.burin.feature.internal.Foot;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads a hole's sizes from a stack of rings about one axis. An end is +1 along the axis, or -1. Not thread-safe. */
final class HoleReader {
    private static final int RAYS = 7;
    // Rays at this share of a bore's radius pass inside even an octagon.
    private static final double INSIDE = 0.9;
    // They meet a bottom within this share of the radius past the wall's end, but the far side of a like bore no
    // sooner.
    private static final double BOTTOM = 0.15;
    // Of two like ends, the entry is the one that faces this way: up, else to the front, else to the right.
    private static final Vector3dc TOWARDS_VIEWER = new Vector3d(1e-4, -1e-2, 1);

    private final ExactFacets facets;
    private final Axis axis;
    private final CoordinateSystem frame;
    private final RayCast ray = new RayCast();

    HoleReader(ExactFacets facets, Axis axis) {
        this.facets = facets;
        this.axis = axis;
        frame = CoordinateSystem.of(axis.origin(), axis.direction());
    }

    /** Tells whether a cylinder is the outer wall of a groove, with material inside it halfway up. */
    boolean surroundsBoss(Ring ring) {
        Vector3d middle = axis.point((ring.low + ring.high) / 2);
        return most(turn -> hit(
                        middle.fma(INSIDE * ring.radius, spoke(turn), new Vector3d()),
                        spoke(turn).negate(),
                        INSIDE * ring.radius)
                >= 0);
    }

    /** Returns the hole that rings make, in order along the axis, if there is a cylinder and a way in. */
    Optional<Hole> read(List<Ring> stack) {
        double radius = stack.stream()
                .filter(Ring::isCylinder)
                .mapToDouble(ring -> ring.radius)
                .min()
                .orElse(0);
        List<Ring> bore = stack.stream()
                .filter(ring -> ring.isCylinder() && ring.radius <= radius * (1 + Holes.ALIKE))
                .toList();
        if (bore.isEmpty()) {
            return Optional.empty();
        }
        End down = new End(-1, bore.get(0), stack);
        End up = new End(1, bore.get(bore.size() - 1), stack);
        if (!down.open && !up.open) {
            return Optional.empty();
        }
        End entry = Collections.max(
                List.of(down, up),
                Comparator.comparing((End end) -> end.open)
                        .thenComparingLong(End::prominence)
                        .thenComparing(End::isInSight)
                        .thenComparingDouble(end -> end.sign * axis.direction().dot(TOWARDS_VIEWER)));
        End far = entry.sign > 0 ? down : up;
        return Optional.of(new Hole(
                entry.mouth(far),
                far.open ? far.mouth(entry) : null,
                axis.direction().mul(-entry.sign, new Vector3d()),
                2 * radius,
                far.open ? 0 : far.pointAngle(),
                faceIds(stack, far)));
    }

    /** Returns the ids of the rings' faces, and of the flats between them and at the bottom. */
    private List<Integer> faceIds(List<Ring> stack, End far) {
        double low = stack.get(0).low;
        double high = stack.get(stack.size() - 1).high;
        Set<Integer> faces = new HashSet<>();
        for (Ring ring : stack) {
            double slack = Holes.ALIKE * ring.radius;
            ring.border(facets).forEach(side -> {
                int face = facets.faceAcross(side);
                double height = axis.heightOf(facets.corner(side));
                boolean atBottom = !far.open && far.sign * (height - far.last.end(far.sign)) > -slack;
                boolean flat = facets.surface(face) instanceof PlanarSurface plane
                        && axis.isAlong(plane.position().zAxis());
                if (face != ExactFacets.NO_FACE
                        && (atBottom || (flat && height > low + slack && height < high - slack))) {
                    faces.add(face);
                }
            });
        }
        double widest = stack.stream().mapToDouble(ring -> ring.radius).max().orElseThrow();
        faces.removeIf(face -> Arrays.stream(facets.faces.get(face).triangles())
                .anyMatch(triangle -> axis.distanceTo(facets.middle(triangle)) > widest * (1 + BOTTOM)));
        stack.forEach(ring -> Arrays.stream(ring.faces.toArray()).forEach(faces::add));
        return faces.stream().map(face -> facets.faces.get(face).id()).sorted().toList();
    }

    /** What lies beyond one end of the narrowest bore. */
    private final class End {
        final int sign;
        final Ring last;
        /** The rings past the bore, from the outermost in. */
        final List<Ring> beyond;

        final boolean open;

        End(int sign, Ring last, List<Ring> stack) {
            this.sign = sign;
            this.last = last;
            int at = stack.indexOf(last);
            beyond = new ArrayList<>(sign > 0 ? stack.subList(at + 1, stack.size()) : stack.subList(0, at));
            if (sign > 0) {
                Collections.reverse(beyond);
            }
            open = endsInAFace() || !isBlockedWithin(sign * (outermost().end(sign) - start()) + BOTTOM * last.radius);
        }

        /** Tells whether the rim lies in a face that looks away from the hole, however close the next wall is. */
        private boolean endsInAFace() {
            Ring ring = outermost();
            int[] opposite = facets.packed.opposite();
            Vector3d out = axis.direction().mul(sign * facets.outwards(), new Vector3d());
            int[] rim = ring.rim(facets, sign).toArray();
            return (beyond.isEmpty() || ring.radius > last.radius * (1 + Holes.ALIKE))
                    && rim.length > 0
                    && Arrays.stream(rim)
                            .allMatch(side -> opposite[side] >= 0
                                    && facets.normal(opposite[side] / 3).angleCos(out) > 0.99);
        }

        private Ring outermost() {
            return beyond.isEmpty() ? last : beyond.get(0);
        }

        private double start() {
            return (last.low + last.high) / 2;
        }

        private boolean isBlockedWithin(double reach) {
            Vector3d along = axis.direction().mul(sign, new Vector3d());
            return most(turn -> hit(axis.point(start()).fma(INSIDE * last.radius, spoke(turn)), along, reach) >= 0);
        }

        /** Tells whether a drill could come straight in. */
        boolean isInSight() {
            return !isBlockedWithin(Double.POSITIVE_INFINITY);
        }

        /** Ranks the end by its counterbores, and then by how much it widens. */
        long prominence() {
            double widest =
                    beyond.stream().mapToDouble(ring -> ring.radius).max().orElse(last.radius);
            return (beyond.stream().anyMatch(Ring::isCylinder) ? 1L << 40 : 0) + Math.round(997 * widest / last.radius);
        }

        double pointAngle() {
            return beyond.isEmpty() ? 0 : beyond.get(0).flare(-sign);
        }

        Hole.Mouth mouth(End far) {
            double top = centreOfRim(outermost(), sign);
            List<Hole.Counterbore> steps = new ArrayList<>();
            Hole.Countersink cone = null;
            double narrowest = Double.POSITIVE_INFINITY;
            for (Ring ring : beyond) {
                double depth = sign * (top - ring.end(-sign));
                // A ring that is wider than one outside it is a groove, which no callout gives.
                if (ring.isCylinder() && ring.radius <= narrowest * (1 + Holes.ALIKE)) {
                    if (ring.radius >= narrowest * (1 - Holes.ALIKE)) {
                        steps.remove(steps.size() - 1);
                    }
                    steps.add(new Hole.Counterbore(2 * ring.radius, depth));
                    narrowest = ring.radius;
                } else if (cone == null && ring.flare(sign) > 0 && ring.radius <= narrowest * (1 + Holes.ALIKE)) {
                    double wide = ring.radiusAt(steps.isEmpty() && isOutermost(ring) ? top : ring.end(sign));
                    cone = new Hole.Countersink(2 * wide, ring.flare(sign));
                }
            }
            return new Hole.Mouth(
                    axis.point(top), sign * (top - centreOfRim(far.last, far.sign)), List.copyOf(steps), cone);
        }

        private boolean isOutermost(Ring ring) {
            return ring.equals(outermost());
        }
    }

    /** Returns the height of a ring's end: that of its rim if this is level, or else where the axis meets the face. */
    private double centreOfRim(Ring ring, int end) {
        int[] rim = ring.rim(facets, end).toArray();
        ToDoubleFunction<Integer> height =
                side -> end * axis.heightOf(facets.corner(side).lerp(facets.corner(HalfEdges.next(side)), 0.5));
        int face = Arrays.stream(rim)
                .boxed()
                .max(Comparator.comparingDouble(height))
                .map(facets::faceAcross)
                .orElse(ExactFacets.NO_FACE);
        double outer = end * ring.end(end);
        double inner = Arrays.stream(rim)
                .filter(side -> facets.faceAcross(side) == face)
                .mapToDouble(side -> end * axis.heightOf(facets.corner(side)))
                .min()
                .orElse(outer);
        ExactSurface surface = facets.surface(face);
        boolean level = outer - inner <= 8 * facets.rounding;
        double guess = end * (level ? outer : (outer + inner) / 2);
        if (surface == null || (level && !(surface instanceof PlanarSurface))) {
            return guess;
        }
        var foot = new Foot(surface);
        double at = end * outer;
        for (int step = 0; step < 8 && Math.abs(at - guess) <= outer - inner + ring.radius; step++) {
            Vector3d miss = foot.of(axis.point(at)).sub(axis.point(at));
            if (step > 0 && miss.length() <= 1e-9 * facets.size) {
                return at;
            }
            at += miss.dot(foot.normal()) / foot.normal().dot(axis.direction());
        }
        return guess;
    }

    /** Returns a direction away from the axis, off the seams that circles have at their quarters. */
    private Vector3d spoke(int turn) {
        double angle = 0.1 + 2 * Math.PI * turn / RAYS;
        return frame.xAxis().mul(Math.cos(angle), new Vector3d()).fma(Math.sin(angle), frame.yAxis());
    }

    private static boolean most(IntPredicate test) {
        return 2 * IntStream.range(0, RAYS).filter(test).count() > RAYS;
    }

    private int hit(Vector3d from, Vector3dc along, double reach) {
        return ray.aim(from.sub(facets.packed.vertices().origin()), along, 0, reach)
                .nearestTriangle(facets.packed);
    }
}
