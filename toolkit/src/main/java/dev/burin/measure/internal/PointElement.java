package dev.burin.measure.internal;

import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.geometry.internal.packed.PackedPoints;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A vertex, a centre or any other point. */
public record PointElement(Vector3dc at) implements Element {
    @Override
    public Object identity() {
        return at;
    }

    @Override
    public Optional<Datum> datum() {
        return Optional.of(Datum.point(at, 0));
    }

    @Override
    public List<PlacedShape> facets() {
        return List.of(new PlacedShape(PackedPoints.at(new Vector3d()), new Matrix4d().translation(at)));
    }

    @Override
    public Foot nearest(Vector3dc point) {
        return new Foot(at, true);
    }

    @Override
    public void trace(Segment into) {
        into.addChild("point").set(Attribute.ON_TOP, true).insert(Shapes.marker(at));
    }
}
