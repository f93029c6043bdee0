package dev.burin.assembly;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.distance.LeastDistance;
import dev.burin.geometry.internal.intersection.MeshIntersector;
import dev.burin.task.TaskContext;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds how two bodies meet. Their triangles only say where to look: points from there are measured against both true
 * surfaces, and the bodies overlap only if one of those lies in both. Not thread-safe.
 */
final class ContactSearch {
    /** Surfaces closer than this share of the smaller body's size touch. CAD systems place parts no better. */
    static final double TOUCH = 1e-5;

    // Off a sharp edge, the height above its faces is less than the distance from it by up to about this factor.
    private static final double WEDGE = 4;
    private static final int MAX_DESCENT_STEPS = 4;

    /** A point on one body's triangle, and its level above the other. */
    private record Sample(Gauge on, int triangle, Vector3dc point, Gauge.Level level) {}

    private final Gauge one;
    private final Gauge other;
    private final TaskContext context;
    private final double tolerance;
    private final double error;
    private final double reach;
    // The lowest sample for each two faces.
    private final Map<List<Integer>, Sample> lowest = new LinkedHashMap<>();
    private @Nullable Contact worst;

    private ContactSearch(ClashBody a, ClashBody b, TaskContext context) {
        this.context = context;
        tolerance = Math.max(TOUCH * Math.min(a.bounds.diagonal(), b.bounds.diagonal()), 2 * (a.rounding + b.rounding));
        error = a.error + b.error;
        reach = 2 * (error + tolerance);
        one = new Gauge(a, reach, tolerance);
        other = new Gauge(b, reach, tolerance);
    }

    static Optional<Contact> between(ClashBody one, ClashBody other, double clearance, TaskContext context) {
        var search = new ContactSearch(one, other, context);
        search.run(clearance);
        return Optional.ofNullable(search.worst).filter(contact -> contact.distance() <= clearance + search.tolerance);
    }

    private void run(double clearance) {
        one.body.oneOfEachShell().forEach(triangle -> sampleMiddle(one, triangle));
        other.body.oneOfEachShell().forEach(triangle -> sampleMiddle(other, triangle));
        if (overlaps()) {
            return;
        }
        LeastDistance.Gap gap = LeastDistance.within(shape(one.body), shape(other.body), clearance + reach, context)
                .orElse(null);
        if (gap == null) {
            return;
        }
        if (gap.distance() > error + tolerance) {
            // The triangles are clear by more than they can be wrong, and heights would cut corners.
            worst = null;
            measureGap(gap.from(), gap.to());
            return;
        }
        one.triangleAt(gap.from()).ifPresent(triangle -> sample(one, triangle, gap.from()));
        other.triangleAt(gap.to()).ifPresent(triangle -> sample(other, triangle, gap.to()));
        new Crossings().search();
        List.copyOf(lowest.values()).forEach(start -> sample(start.on, start.triangle, descend(start)));
        if (worst == null) {
            offer(new Contact(Clash.Kind.TOUCH, 0, gap.from()));
        }
    }

    /** Takes the gap between the nearest points of the triangles over to the true surfaces. */
    private void measureGap(Vector3dc near, Vector3dc otherNear) {
        int triangle = one.triangleAt(near).orElse(-1);
        int otherTriangle = other.triangleAt(otherNear).orElse(-1);
        if (triangle < 0 || otherTriangle < 0) {
            offerGap(near, otherNear);
            return;
        }
        Vector3dc from = one.drop(near, triangle);
        offerGap(from, other.drop(otherNear, otherTriangle));
        if (other.body.facets.surface(other.body.facets.faceOf(otherTriangle)) == null) {
            return;
        }
        from = descend(new Sample(one, triangle, from, other.level(from, otherTriangle)));
        Vector3dc to = other.drop(from, otherTriangle);
        if (Math.abs(one.level(from).height()) <= tolerance
                && Math.abs(other.level(to).height()) <= tolerance) {
            offerGap(from, to);
        }
    }

    private void offerGap(Vector3dc from, Vector3dc to) {
        offer(new Contact(Clash.Kind.NEAR, from.distance(to), from.lerp(to, 0.5, new Vector3d())));
    }

    /** Tries a point within both bodies wherever their triangles cross, and samples the triangles that come close. */
    private final class Crossings extends MeshIntersector {
        private final BitSet leaves = new BitSet();
        private final BitSet otherLeaves = new BitSet();
        // A sheet has no inside, so only triangles that reach well through each other show that it is crossed.
        private final boolean solids = one.body.solid && other.body.solid;

        Crossings() {
            super(
                    one.body.placed(),
                    other.body.placed(),
                    one.body.solid && other.body.solid ? tolerance : reach,
                    context);
        }

        void search() {
            pairs.run(0, 0);
            sampleLeaves(one, leaves);
            sampleLeaves(other, otherLeaves);
        }

        @Override
        public double reach() {
            return overlaps() ? 0 : error + tolerance;
        }

        @Override
        public void visit(int leaf, int otherLeaf, double[] boxes, int box, int otherBox) {
            leaves.set(leaf);
            otherLeaves.set(otherLeaf);
            super.visit(leaf, otherLeaf, boxes, box, otherBox);
        }

        @Override
        protected void crossed(int triangle, int otherTriangle) {
            Vector3d middle = lastEnd(0).lerp(lastEnd(1), 0.5);
            if (!solids) {
                if (lastEnd(0).distance(lastEnd(1)) > reach) {
                    offer(new Contact(Clash.Kind.OVERLAP, 0, middle));
                }
                return;
            }
            Vector3d normal = one.body.normalOf(triangle);
            Vector3d otherNormal = other.body.normalOf(otherTriangle);
            // This leads one unit beneath both planes.
            Vector3d inwards = normal.add(otherNormal, new Vector3d()).div(-1 - normal.dot(otherNormal));
            double doubt = one.body.errorOf(triangle) + other.body.errorOf(otherTriangle);
            if (inwards.isFinite()) {
                tryInside(middle.fma(2 * (tolerance + doubt), inwards, new Vector3d()));
            }
            if (doubt > 0) {
                sample(one, triangle, middle);
                sample(other, otherTriangle, middle);
            }
        }
    }

    private void sampleLeaves(Gauge on, BitSet leaves) {
        Bvh bvh = on.body.facets.packed.bvh();
        int[] corners = on.body.facets.packed.corners();
        var sampled = new BitSet();
        for (int leaf = leaves.nextSetBit(0); leaf >= 0 && !overlaps(); leaf = leaves.nextSetBit(leaf + 1)) {
            context.checkCancelled();
            for (int place = bvh.start(leaf); place < bvh.end(leaf); place++) {
                int triangle = bvh.order()[place];
                sampleMiddle(on, triangle);
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    if (!sampled.get(corners[corner])) {
                        sampled.set(corners[corner]);
                        sample(on, triangle, on.body.corner(corner));
                    }
                }
            }
        }
    }

    private void sampleMiddle(Gauge on, int triangle) {
        sample(on, triangle, on.body.worldFromObject.transformPosition(on.body.facets.middle(triangle)));
    }

    /** Measures a point near one body's triangle against the other body. */
    private void sample(Gauge on, int triangle, Vector3dc near) {
        if (overlaps() || !on.body.facets.counts(triangle)) {
            return;
        }
        Vector3d point = on.drop(near, triangle);
        Gauge.Level level = opposite(on).level(point);
        if (level.height() == Double.POSITIVE_INFINITY) {
            return;
        }
        if (worst == null || level.height() < (worst.distance() > 0 ? worst.distance() : -tolerance)) {
            judge(point, on.level(point), level);
        }
        Gauge.Level own = on.level(point, triangle);
        if (level.triangle() < 0 || !Double.isFinite(own.height())) {
            return;
        }
        if (own.normal().dot(level.normal()) > 0) {
            // Surfaces that coincide and face alike have material in common beneath them.
            tryInside(point.fma(-2 * (tolerance + own.doubt() + level.doubt()), own.normal(), new Vector3d()));
        } else if (on.body.errorOf(triangle) + opposite(on).body.errorOf(level.triangle()) > 0) {
            int side = on.equals(one) ? 0 : 1;
            lowest.merge(
                    List.of(
                            side,
                            on.body.facets.faceOf(triangle),
                            opposite(on).body.facets.faceOf(level.triangle())),
                    new Sample(on, triangle, point, level),
                    BinaryOperator.minBy(Comparator.comparingDouble(sample -> sample.level.height())));
        }
    }

    /** Slides a sample to where the two surfaces are nearest, as between two vertices of a roller on a plane. */
    private Vector3dc descend(Sample start) {
        Vector3dc point = start.point;
        for (int step = 0; step < MAX_DESCENT_STEPS; step++) {
            Vector3d slope = slopeAt(point, start);
            if (!(slope.length() > TOUCH)) {
                break;
            }
            Vector3d ahead = start.on.drop(point.fma(-reach / slope.length(), slope, new Vector3d()), start.triangle);
            double flattening = 1 - slopeAt(ahead, start).dot(slope) / slope.lengthSquared();
            if (!(flattening * start.on.body.bounds.diagonal() > reach)) {
                break;
            }
            point = start.on.drop(point.lerp(ahead, 1 / flattening, ahead), start.triangle);
        }
        return point;
    }

    /** Returns the direction along one surface in which it rises from the other, with that rate as its length. */
    private Vector3d slopeAt(Vector3dc point, Sample start) {
        Vector3dc normal = start.on.level(point, start.triangle).normal();
        Vector3dc up = opposite(start.on).level(point, start.level.triangle()).normal();
        return up.fma(-up.dot(normal), normal, new Vector3d());
    }

    private void tryInside(Vector3dc point) {
        Gauge.Level level = overlaps() ? null : other.level(point);
        if (level != null && level.height() < 0) {
            judge(point, one.level(point), level);
        }
    }

    /** Takes note of a point on or in one body. It may prove to be off that, as between a hole's rim and its chord. */
    private void judge(Vector3dc point, Gauge.Level own, Gauge.Level level) {
        double off = Math.max(own.height(), 0);
        double doubt = own.doubt() + level.doubt() + tolerance;
        double gap = off + level.height();
        if (WEDGE * off + level.height() < -doubt) {
            offer(new Contact(Clash.Kind.OVERLAP, 0, point));
        } else if (Double.isFinite(gap)) {
            offer(gap <= doubt ? new Contact(Clash.Kind.TOUCH, 0, point) : new Contact(Clash.Kind.NEAR, gap, point));
        }
    }

    private void offer(Contact contact) {
        if (worst == null || Contact.WORST_FIRST.compare(contact, worst) < 0) {
            worst = contact;
        }
    }

    private boolean overlaps() {
        return worst != null && worst.kind() == Clash.Kind.OVERLAP;
    }

    private Gauge opposite(Gauge gauge) {
        return gauge.equals(one) ? other : one;
    }

    private static LeastDistance.PlacedShape shape(ClashBody body) {
        return new LeastDistance.PlacedShape(body.facets.packed, body.worldFromPacked);
    }
}
