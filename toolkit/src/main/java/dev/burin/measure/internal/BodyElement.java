package dev.burin.measure.internal;

import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/**
 * A body or an assembly.
 *
 * @param nearby the faces at one place on it, once {@link #around} has found them
 */
public record BodyElement(List<Instance> instances, Vector3dc at, List<Element> nearby) implements Element {
    @Override
    public Object identity() {
        return BodyElement.class;
    }

    @Override
    public Optional<Datum> datum() {
        return Optional.empty();
    }

    @Override
    public List<PlacedShape> facets() {
        return instances.stream().map(Instance::facets).toList();
    }

    @Override
    public Foot nearest(Vector3dc point) {
        return nearby.stream()
                .map(face -> face.nearest(point))
                .min(Comparator.comparingDouble(foot -> foot.point().distance(point)))
                .orElse(new Foot(at, false));
    }

    @Override
    public Element around(Vector3dc point, TaskContext context) {
        List<Element> faces = instances.stream()
                .filter(instance -> Gaps.isNear(instance.facets(), point))
                .flatMap(instance -> instance.elementsAt(point, context).stream())
                .toList();
        return new BodyElement(instances, point, faces);
    }

    @Override
    public void trace(Segment into) {
        // A body is lit by a highlight, which copies nothing.
    }
}
