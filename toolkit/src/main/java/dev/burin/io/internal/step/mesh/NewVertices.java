package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.collect.DoubleList;
import org.joml.Vector3dc;

/** The vertices that one face adds to its body. Each goes by the complement of its place, until the body numbers it. */
final class NewVertices {
    final DoubleList positions = new DoubleList();

    int add(Vector3dc point) {
        positions.add(point.x(), point.y(), point.z());
        return ~(positions.size() / 3 - 1);
    }
}
