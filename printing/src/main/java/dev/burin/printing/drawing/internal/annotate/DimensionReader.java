package dev.burin.printing.drawing.internal.annotate;

import dev.burin.feature.Hole;
import dev.burin.feature.HolePattern;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.internal.lettering.NumberStyle;
import dev.burin.printing.drawing.internal.lettering.SizeLabel;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.drawing.internal.placement.Angle;
import dev.burin.printing.drawing.internal.placement.Between;
import dev.burin.printing.drawing.internal.placement.Callout;
import dev.burin.printing.drawing.internal.placement.Ordinate;
import dev.burin.printing.drawing.internal.placement.Placeable;
import dev.burin.printing.drawing.internal.placement.Target;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/** Reads a dimension's size from the model, and chooses the form in which its view can show it. */
record DimensionReader(ScaledView view, NumberStyle numbers, HoleIndex holes) {
    private static final double NARROW = 10 * PaperUnits.MM;
    private static final double ON_SHOULDER = 0.2 * PaperUnits.MM;

    private static final double PARALLEL = 1e-4;
    // Marks the diameter's place in a hole's callout.
    private static final String SLOT = "\0";

    /** A dimension that is ready to be placed. */
    record Read(Placeable figure, SizeLabel.Size size) {}

    Read read(SheetDimension dimension, List<Sighting> at) {
        var text = new SizeLabel(dimension, numbers);
        Sighting first = at.get(0);
        Sighting last = at.get(at.size() - 1);
        return switch (dimension.kind()) {
            case HORIZONTAL -> linear(text, first.point(), last.point(), new Vector2d(1, 0));
            case VERTICAL -> linear(text, first.point(), last.point(), new Vector2d(0, 1));
            case ALIGNED ->
                linear(
                        text,
                        first.point(),
                        last.point(),
                        last.point().sub(first.point()).normalize());
            case HORIZONTAL_ORDINATE -> ordinate(text, first.point(), last.point(), true);
            case VERTICAL_ORDINATE -> ordinate(text, first.point(), last.point(), false);
            case RADIUS -> radius(text, first);
            case DIAMETER -> diameter(text, first);
            case ANGLE -> at.size() == 1 ? coneAngle(text, first) : angle(text, towards(first), towards(last));
            case CHAMFER -> chamfer(text, first);
            case HOLE -> hole(text, first);
            case BOLT_CIRCLE -> boltCircle(text, first);
        };
    }

    private boolean isLevel() {
        return numbers.standard() == DraftingStandard.ASME;
    }

    Callout.Joint joint() {
        return isLevel() ? Callout.Joint.SHOULDER : Callout.Joint.UNDERLINE;
    }

    private Read callout(SizeLabel.Size size, Target target) {
        return new Read(new Callout(size.label(), target, joint()), size);
    }

    /** Returns a radius or a diameter, which is measured where its leader meets an arc. */
    private Read radial(
            SizeLabel.Size size, Target.Arc arc, BiFunction<Point2D, Point2D, DimensionFacts.Measured> measure) {
        var centre = new Point2D.Double(arc.centre().x(), arc.centre().y());
        return new Read(new Callout(size.label(), arc, joint(), tip -> measure.apply(centre, tip)), size);
    }

    private Read linear(SizeLabel text, Vector2dc from, Vector2dc to, Vector2dc direction) {
        double points = Math.abs(to.dot(direction) - from.dot(direction));
        if (!(points > 1e-4)) {
            throw new Unreadable("noLength");
        }
        SizeLabel.Size size = text.length("", points / view.pointsPerUnit());
        return new Read(new Between(size.label(), from, to, direction, isLevel(), List.of()), size);
    }

    private Read ordinate(SizeLabel text, Vector2dc point, Vector2dc origin, boolean measuresX) {
        double points = Math.abs(measuresX ? point.x() - origin.x() : point.y() - origin.y());
        SizeLabel.Size size = text.length("", points < 1e-3 ? 0 : points / view.pointsPerUnit());
        return new Read(new Ordinate(size.label(), point, origin, measuresX), size);
    }

    private static Sighting.Turned turned(Sighting at) {
        return at.turned().orElseThrow(() -> new Unreadable("notRound"));
    }

    private static Target.Straight straight(Sighting at) {
        return at.straight().orElseThrow(() -> new Unreadable("notStraight"));
    }

    /** Returns a leg's line with the anchor's own point, which may lie on its extension past the vertex. */
    private static Target.Straight towards(Sighting at) {
        Target.Straight line = straight(at);
        return new Target.Straight(at.point(), line.from(), line.to());
    }

    private Read radius(SizeLabel text, Sighting at) {
        SizeLabel.Size size = text.length(
                at.surface() instanceof SphericalSurface ? "SR" : "R",
                turned(at).radius());
        return at.arc()
                .map(arc -> radial(size, arc, DimensionFacts::radius))
                .orElseGet(() -> callout(size, at.target()));
    }

    private Read diameter(SizeLabel text, Sighting at) {
        Sighting.Turned round = turned(at);
        SizeLabel.Size size = text.length(at.surface() instanceof SphericalSurface ? "SØ" : "Ø", 2 * round.radius());
        Optional<Target.Arc> arc = at.arc();
        if (arc.isPresent()) {
            return radial(size, arc.get(), DimensionFacts::diameter);
        }
        if (!at.isSideOn(round.axis()) || at.surface() instanceof SphericalSurface) {
            return callout(size, at.target());
        }
        Vector3d centre = round.foot(at.feature().point());
        Vector3d out = at.outwards(round);
        List<Vector2dc> crossings = new ArrayList<>();
        if (at.surface() instanceof CylindricalSurface) {
            at.straight()
                    .ifPresent(side -> DoubleStream.of(0.5, 0.65, 0.35, 0.8, 0.2)
                            .forEach(share -> crossings.add(side.from().lerp(side.to(), share, new Vector2d()))));
        }
        Vector2d one = view.toPaper(centre.fma(round.radius(), out, new Vector3d()));
        Vector2d other = view.toPaper(centre.fma(-round.radius(), out, new Vector3d()));
        Vector2dc across = at.direction(out);
        Optional<Target.Straight> groove =
                at.straight().filter(side -> !crossings.isEmpty() && isNarrowGroove(side, one, other));
        if (groove.isPresent()) {
            var floor = new Target.Straight(
                    crossings.get(0), groove.get().from(), groove.get().to());
            double angle = Math.atan2(across.y(), across.x());
            return new Read(
                    new Callout(
                            size.label(),
                            floor,
                            joint(),
                            tip -> DimensionFacts.linear(
                                    new Point2D.Double(one.x, one.y),
                                    new Point2D.Double(other.x, other.y),
                                    tip,
                                    angle)),
                    size);
        }
        return new Read(new Between(size.label(), one, other, across, isLevel(), crossings), size);
    }

    /**
     * Tells whether a cylinder lies between two wider shoulders, with no room for a number. Extension lines from it
     * would run the length of a shoulder just within its outline, which is how a thread is drawn.
     */
    private boolean isNarrowGroove(Target.Straight side, Vector2dc one, Vector2dc other) {
        if (side.from().distance(side.to()) > NARROW || !view.solved().hatches().isEmpty()) {
            return false;
        }
        Vector2d out = one.sub(other, new Vector2d()).normalize();
        return Stream.of(side.from(), side.to())
                .map(end -> end.fma(ON_SHOULDER, out, new Vector2d()).div(view.pointsPerUnit()))
                .allMatch(wall -> view.solved().lines().stream()
                        .anyMatch(line -> line.kind() != LineKind.HIDDEN
                                && line.contour().distanceTo(wall.x, wall.y) * view.pointsPerUnit() < ON_SHOULDER / 2));
    }

    private Read coneAngle(SizeLabel text, Sighting at) {
        Sighting.Turned round = at.turned()
                .filter(cone -> at.surface() instanceof ConicalSurface && at.isSideOn(cone.axis()))
                .orElseThrow(() -> new Unreadable("notCone"));
        Target.Straight far = at.lineThrough(
                        at.profile(round, at.outwards(round).negate()))
                .orElseThrow(() -> new Unreadable("notCone"));
        return angle(text, straight(at), far);
    }

    private Read angle(SizeLabel text, Target.Straight one, Target.Straight other) {
        double sine = cross(one.direction(), other.direction());
        if (Math.abs(sine) < PARALLEL) {
            throw new Unreadable("parallel");
        }
        Vector2d vertex = one.direction()
                .mul(cross(other.from().sub(one.from(), new Vector2d()), other.direction()) / sine)
                .add(one.from());
        Angle.Leg first = leg(vertex, one);
        Angle.Leg second = leg(vertex, other);
        SizeLabel.Size size =
                text.angle(Math.toDegrees(Math.abs(first.direction().angle(second.direction()))));
        return new Read(new Angle(size.label(), vertex, first, second, isLevel()), size);
    }

    private static Angle.Leg leg(Vector2dc vertex, Target.Straight line) {
        Vector2d way = line.direction();
        // An anchor on the vertex says nothing of the side.
        Vector2dc side = Math.abs(line.middle().dot(way) - vertex.dot(way)) > 0.1
                ? line.middle()
                : halfWay(line).middle();
        way.mul(side.dot(way) < vertex.dot(way) ? -1 : 1);
        double from = line.from().dot(way) - vertex.dot(way);
        double to = line.to().dot(way) - vertex.dot(way);
        return new Angle.Leg(way, Math.min(from, to), Math.max(from, to));
    }

    private static Target.Straight halfWay(Target.Straight line) {
        return new Target.Straight(line.from().lerp(line.to(), 0.5, new Vector2d()), line.from(), line.to());
    }

    private static double cross(Vector2dc one, Vector2dc other) {
        return one.x() * other.y() - one.y() * other.x();
    }

    /** States a chamfer by its length along a cone's axis or else along the face beside it, and its angle to that. */
    private Read chamfer(SizeLabel text, Sighting at) {
        Target.Straight slant = halfWay(straight(at));
        Vector2d along = at.turned()
                .filter(cone -> at.surface() instanceof ConicalSurface)
                .map(cone -> at.direction(cone.axis()))
                .or(() -> Stream.concat(at.flatsThrough(slant.from()).stream(), at.flatsThrough(slant.to()).stream())
                        .filter(flat -> Math.abs(cross(flat, slant.direction())) > 0.05)
                        .max(Comparator.comparingDouble(flat -> Math.abs(flat.dot(slant.direction())))))
                .orElse(new Vector2d(1, 0));
        double cosine = Math.min(1, Math.abs(along.dot(slant.direction())));
        if (cosine < 0.02 || cosine > 0.9998) {
            throw new Unreadable("notSlanted");
        }
        String angle = (isLevel() ? " X " : " × ") + numbers.angle(Math.toDegrees(Math.acos(cosine)));
        double length = cosine * slant.from().distance(slant.to()) / view.pointsPerUnit();
        return callout(text.length("", length, angle, 1), slant);
    }

    private Read hole(SizeLabel text, Sighting at) {
        Hole hole = HoleIndex.facing(holes.holeOf(at.feature()), view.solved().towardEye());
        Iterator<String> slot = List.of(SLOT).iterator();
        String[] parts = hole.callout(1, length -> slot.hasNext() ? slot.next() : numbers.length(length))
                .split(SLOT, 2);
        SizeLabel.Size size = text.length(
                parts[0], hole.diameter(), parts[1], holes.alike(at.feature()).size());
        return callout(
                size, at.isEndOn(hole.axis()) ? rimOf(hole) : new Target.Spot(view.toPaper(hole.entry()), false));
    }

    /** Returns a hole's mouth as it is seen along its axis. */
    Target.Arc rimOf(Hole hole) {
        return Target.Arc.whole(view.toPaper(hole.entry()), HoleIndex.mouthOf(hole) / 2 * view.pointsPerUnit());
    }

    private Read boltCircle(SizeLabel text, Sighting at) {
        HolePattern.Circular pattern = holes.boltCircleOf(at.feature());
        if (!at.isEndOn(pattern.axis())) {
            throw new Unreadable("notSquareOn");
        }
        String name = PrintingMessages.get("boltCircle." + numbers.standard());
        return radial(
                text.length("Ø", pattern.diameter(), " " + name, 1),
                Target.Arc.whole(view.toPaper(pattern.center()), pattern.diameter() / 2 * view.pointsPerUnit()),
                DimensionFacts::diameter);
    }
}
