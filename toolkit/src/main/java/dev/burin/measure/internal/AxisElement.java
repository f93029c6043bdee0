package dev.burin.measure.internal;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.scene.Attribute;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Segment;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * An endless axis.
 *
 * @param reach how far to either side it is drawn and searched
 */
public record AxisElement(Datum axis, Object identity, double reach) implements Element {
    private static final Shape UNIT = Shapes.polyline(new Vector3d(0, 0, -1), new Vector3d(0, 0, 1));

    /** Returns the axis of a round face or edge, or a sphere's centre. */
    public static Optional<Element> of(Element round) {
        return round.datum().filter(Datum::isCentral).map(datum -> {
            if (datum.kind() == Datum.Kind.POINT) {
                return new PointElement(datum.point());
            }
            var axis = new Datum(Datum.Kind.AXIS, datum.foot(round.at()), datum.direction(), 0, datum.exact());
            return new AxisElement(
                    axis, List.of(round.identity()), 0.6 * Gaps.bounds(round).diagonal());
        });
    }

    /** Returns the axis, long enough to pass all that is in a box. */
    AxisElement past(Bounds box) {
        return new AxisElement(
                axis, identity, reach + box.diagonal() + box.center().distance(at()));
    }

    @Override
    public Vector3dc at() {
        return axis.point();
    }

    @Override
    public Optional<Datum> datum() {
        return Optional.of(axis);
    }

    @Override
    public List<PlacedShape> facets() {
        return List.of(new PlacedShape(Packing.of(UNIT), placement()));
    }

    @Override
    public Foot nearest(Vector3dc point) {
        return new Foot(axis.foot(point), axis.exact());
    }

    @Override
    public void trace(Segment into) {
        into.addChild("axis")
                .set(Attribute.ON_TOP, true)
                .set(Attribute.LINE_PATTERN, LinePattern.DASH_DOT)
                .setMatrix(placement())
                .insert(UNIT);
    }

    private Matrix4d placement() {
        return new Matrix4d()
                .translation(at())
                .rotateTowards(axis.direction(), Datum.squareTo(axis.direction()))
                .scale(reach);
    }
}
