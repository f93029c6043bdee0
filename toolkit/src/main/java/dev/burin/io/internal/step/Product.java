package dev.burin.io.internal.step;

import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.text.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4dc;

/** A part or an assembly: what it holds itself, and the other products that it places. */
final class Product {
    /**
     * A body, curve or point.
     *
     * @param holders the ids of the sets and representations that it is in, innermost first
     */
    record Item(Entity entity, Units units, List<Integer> holders) {}

    /**
     * One placing of a product within another.
     *
     * @param aliases the ids of all the entities by which a style may name it
     */
    record Occurrence(Product product, Matrix4dc matrix, Set<Integer> aliases) {}

    final ExchangeFile file;
    final String name;
    final List<Entity> representations = new ArrayList<>();
    final List<Item> bodies = new ArrayList<>();
    final List<Item> wires = new ArrayList<>();
    final List<Occurrence> children = new ArrayList<>();

    Product(ExchangeFile file, String name) {
        this.file = file;
        this.name = name;
    }

    boolean isEmpty() {
        return bodies.isEmpty() && wires.isEmpty() && children.isEmpty();
    }
}
