package dev.burin.measure.internal;

import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.Conic;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An edge, a curve or a stretch of a section's outline. */
public record EdgeElement(Wire wire, Matrix4dc matrix, Vector3dc at) implements Element {
    static EdgeElement near(Wire wire, Matrix4dc matrix, Vector3dc point) {
        return new EdgeElement(wire, matrix, wire.foot(matrix, point));
    }

    public List<Vector3dc> points() {
        return wire.placed(matrix);
    }

    public double length() {
        return wire.length(matrix);
    }

    /** Returns the radii of a circle or ellipse, as the matrix leaves them. */
    public Optional<SemiAxes> semiAxes() {
        return conic().map(conic -> SemiAxes.of(radius(conic, 0), radius(conic, Math.PI / 2)));
    }

    /** Returns the centre of a circle or ellipse. */
    public Optional<Vector3dc> center() {
        return conic().map(conic -> matrix.transformPosition(conic.position().origin(), new Vector3d()));
    }

    @Override
    public Object identity() {
        return wire.id().isPresent() ? wire.id() : wire.points();
    }

    @Override
    public Optional<Datum> datum() {
        if (semiAxes().filter(SemiAxes::isRound).isPresent()) {
            Conic conic = conic().orElseThrow();
            Vector3dc normal =
                    radius(conic, 0).cross(radius(conic, Math.PI / 2)).normalize();
            double radius = semiAxes().orElseThrow().radius();
            return Optional.of(new Datum(Datum.Kind.CIRCLE, center().orElseThrow(), normal, radius, true));
        }
        Vector3d chord = matrix.transformDirection(wire.end().sub(wire.start(), new Vector3d()));
        return chord.length() > 0 && PointGeometry.normal(wire.points()).isEmpty()
                ? Optional.of(new Datum(Datum.Kind.LINE, at, chord.normalize(), 0, wire.isExact()))
                : Optional.empty();
    }

    @Override
    public List<PlacedShape> facets() {
        Shape line = Shapes.polyline(wire.points());
        return List.of(new PlacedShape(Packing.of(line), Packing.worldFromPacked(line, matrix)));
    }

    @Override
    public Foot nearest(Vector3dc point) {
        return new Foot(wire.foot(matrix, point), wire.isExact());
    }

    @Override
    public void trace(Segment into) {
        into.addChild("edge").set(Attribute.ON_TOP, true).insert(Shapes.polyline(points()));
    }

    private Optional<Conic> conic() {
        return wire.curve()
                .map(TrimmedCurve::basis)
                .filter(basis -> basis instanceof CircularCurve || basis instanceof EllipticCurve)
                .map(Conic.class::cast);
    }

    private Vector3d radius(Conic conic, double angle) {
        return matrix.transformDirection(conic.derivative(angle), new Vector3d());
    }
}
