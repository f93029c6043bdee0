package dev.burin.io.internal.step;

import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The links between a file's product definitions and representations, by the ends that they are sought from. */
final class ProductStructure {
    /** Every product definition that has a shape, a parent or a child. */
    final Map<Integer, Entity> definitions = new LinkedHashMap<>();
    /** The representations of each product definition, or of each use of one. */
    final Links shapes = new Links();
    /** The product definition whose own shape each representation is. */
    final Map<Integer, Entity> owners = new HashMap<>();
    /** The representations that are joined to each in the same space. */
    final Links joined = new Links();
    /** The uses of other products by each product definition. */
    final Links usages = new Links();
    /** The relationship that places each use. */
    final Map<Integer, Entity> placements = new HashMap<>();
    /** The relationships that place other representations in each, with no use of a product to go with them. */
    final Links bareChildren = new Links();

    /** Lists of entities, by the id of another. */
    static final class Links {
        private final Map<Integer, List<Entity>> lists = new HashMap<>();

        void add(int id, Entity entity) {
            lists.computeIfAbsent(id, key -> new ArrayList<>(1)).add(entity);
        }

        List<Entity> of(int id) {
            return lists.getOrDefault(id, List.of());
        }
    }

    ProductStructure(StepFile file) {
        for (Entity link : file.all("SHAPE_DEFINITION_REPRESENTATION")) {
            Entity property = link.entity(0);
            if (property.is("PRODUCT_DEFINITION_SHAPE") && property.isReference(2) && link.isReference(1)) {
                Entity subject = property.entity(2);
                shapes.add(subject.id(), link.entity(1));
                if (isDefinition(subject)) {
                    definitions.putIfAbsent(subject.id(), subject);
                    owners.putIfAbsent(link.reference(1), subject);
                }
            }
        }
        for (Entity usage : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
            Values ends = usage.part("PRODUCT_DEFINITION_RELATIONSHIP", 0);
            usages.add(ends.reference(3), usage);
            definitions.putIfAbsent(ends.reference(3), ends.entity(3));
            definitions.putIfAbsent(ends.reference(4), ends.entity(4));
        }
        Set<Integer> placing = new HashSet<>();
        for (Entity link : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            placements.put(link.entity(1).reference(2), link.entity(0));
            placing.add(link.reference(0));
        }
        for (Entity link :
                file.all("SHAPE_REPRESENTATION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) {
            Values ends = endsOf(link);
            if (placing.contains(link.id()) || !ends.isReference(2) || !ends.isReference(3)) {
                continue;
            }
            if (link.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) {
                bareChildren.add(ends.reference(3), link);
            } else {
                joined.add(ends.reference(2), ends.entity(3));
                joined.add(ends.reference(3), ends.entity(2));
            }
        }
    }

    static Values endsOf(Entity relationship) {
        return relationship.part("REPRESENTATION_RELATIONSHIP", 0);
    }

    static Entity childOf(Entity usage) {
        return usage.part("PRODUCT_DEFINITION_RELATIONSHIP", 0).entity(4);
    }

    private static boolean isDefinition(Entity entity) {
        return entity.is("PRODUCT_DEFINITION") || entity.is("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS");
    }

    /** Returns the product's name, or else its id. */
    static String nameOf(Entity definition) {
        Entity formation = definition.part("PRODUCT_DEFINITION", 0).entity(2);
        Entity product = formation.part("PRODUCT_DEFINITION_FORMATION", 0).entity(2);
        return product.text(1).isEmpty() ? product.text(0) : product.text(1);
    }

    /** Returns some representations and all that are joined to them, short of another product's own. */
    List<Entity> withJoined(List<Entity> representations) {
        List<Entity> all = new ArrayList<>(representations);
        Set<Integer> seen = new HashSet<>();
        representations.forEach(representation -> seen.add(representation.id()));
        for (int next = 0; next < all.size(); next++) {
            for (Entity other : joined.of(all.get(next).id())) {
                if (!owners.containsKey(other.id()) && other.isAny("SHAPE_REPRESENTATION") && seen.add(other.id())) {
                    all.add(other);
                }
            }
        }
        return all;
    }
}
