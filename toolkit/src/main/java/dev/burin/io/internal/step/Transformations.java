package dev.burin.io.internal.step;

import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Reads the two ways in which one representation is placed within another. */
final class Transformations {
    private Transformations() {}

    /** Returns the matrix from child to parent that a relationship gives, whichever of them it names first. */
    static Matrix4dc of(Entity relationship, Product parent, Product child) {
        if (!relationship.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) {
            return new Matrix4d();
        }
        Values ends = ProductStructure.endsOf(relationship);
        boolean reversed = !has(child.representations, ends.reference(2))
                && (has(child.representations, ends.reference(3)) || has(parent.representations, ends.reference(2)));
        Entity inner = ends.entity(reversed ? 3 : 2);
        Entity outer = ends.entity(reversed ? 2 : 3);
        ExchangeFile file = parent.file;
        Entity operator = relationship
                .part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", 4)
                .entity(0);
        if (!operator.is("ITEM_DEFINED_TRANSFORMATION")) {
            Matrix4d matrix = file.units(ends.entity(3)).matrix(operator);
            return reversed ? matrix.invertAffine() : matrix;
        }
        Entity from = operator.entity(reversed ? 3 : 2);
        Entity to = operator.entity(reversed ? 2 : 3);
        // Some systems give the two placements in the other order than the representations that hold them.
        boolean exchanged = !holds(inner, from) && holds(inner, to) && holds(outer, from);
        return file.units(outer)
                .matrix(exchanged ? from : to)
                .mul(file.units(inner).matrix(exchanged ? to : from).invertAffine());
    }

    /** Returns the matrix of a mapped item that stands in a representation with some units. */
    static Matrix4dc of(Entity mappedItem, Units units, ExchangeFile file) {
        Values attributes = mappedItem.part("MAPPED_ITEM", 1);
        Entity origin = attributes.entity(0).entity(0);
        return units.matrix(attributes.entity(1))
                .mul(file.units(mappedShape(mappedItem)).matrix(origin).invertAffine());
    }

    static Entity mappedShape(Entity mappedItem) {
        return mappedItem.part("MAPPED_ITEM", 1).entity(0).entity(1);
    }

    private static boolean has(List<Entity> entities, int id) {
        return entities.stream().anyMatch(entity -> entity.id() == id);
    }

    private static boolean holds(Entity representation, Entity item) {
        Values items = representation.part("REPRESENTATION", 0).list(1);
        return IntStream.range(0, items.size()).anyMatch(i -> items.isReference(i) && items.reference(i) == item.id());
    }
}
