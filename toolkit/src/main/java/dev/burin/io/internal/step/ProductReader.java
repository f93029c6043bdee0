package dev.burin.io.internal.step;

import dev.burin.io.internal.parse.SceneLimits;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Reads a file's products, and where each places others. */
final class ProductReader {
    private final ExchangeFile file;
    private final ExternalFiles external;
    private final ProductStructure structure;
    private final Map<Integer, Product> products = new LinkedHashMap<>();
    private final Set<Integer> underWay = new HashSet<>();
    private final Set<Product> placed = new HashSet<>();

    ProductReader(ExchangeFile file, ExternalFiles external) {
        this.file = file;
        this.external = external;
        structure = new ProductStructure(file.entities);
    }

    /**
     * Returns the top product, or one without a name that holds them all if there are several.
     *
     * @param depth how deep it lies in the document; at 0 it also sets the document's unit
     */
    Product read(int depth) throws IOException {
        if (depth == 0) {
            chooseUnit();
        }
        for (Entity definition : structure.definitions.values()) {
            product(definition, depth);
        }
        if (products.values().stream().allMatch(Product::isEmpty)) {
            for (Entity representation : unownedShapes()) {
                product(representation, depth);
            }
        }
        List<Product> tops = products.values().stream()
                .filter(product -> !placed.contains(product) && !product.isEmpty())
                .toList();
        if (tops.size() == 1) {
            return tops.get(0);
        }
        var all = new Product(file, "");
        tops.forEach(top -> all.children.add(new Product.Occurrence(top, new Matrix4d(), Set.of())));
        if (tops.isEmpty()) {
            Units units = file.entities.all("GLOBAL_UNIT_ASSIGNED_CONTEXT").stream()
                    .flatMap(context -> Units.of(context).stream())
                    .map(stated -> stated.convertedTo(file.unit))
                    .findFirst()
                    .orElse(Units.PLAIN);
            List<Entity> solids = file.entities.all("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP");
            solids.forEach(solid -> all.bodies.add(new Product.Item(solid, units, List.of())));
        }
        return all;
    }

    Collection<Product> products() {
        return products.values();
    }

    private void chooseUnit() {
        Set<Integer> children = new HashSet<>();
        for (int id : structure.definitions.keySet()) {
            structure
                    .usages
                    .of(id)
                    .forEach(usage ->
                            children.add(ProductStructure.childOf(usage).id()));
        }
        Optional<Units> units = structure.definitions.keySet().stream()
                .filter(id -> !children.contains(id))
                .flatMap(id -> structure.shapes.of(id).stream())
                .flatMap(representation -> file.statedUnits(representation).stream())
                .findFirst()
                .or(() -> file.entities.all("GLOBAL_UNIT_ASSIGNED_CONTEXT").stream()
                        .flatMap(context -> Units.of(context).stream())
                        .findFirst());
        if (units.isPresent()) {
            file.unit = units.get().lengthUnit();
        } else if (!file.entities.all("CARTESIAN_POINT", "COORDINATES_LIST").isEmpty()) {
            file.warn("it states no unit of length, so millimetres are assumed");
        }
    }

    /** Returns the shapes of a file that has no products, one from each set that is joined together. */
    private List<Entity> unownedShapes() {
        List<Entity> shapes = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Entity shape :
                file.entities.all(type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT"))) {
            if (!seen.contains(shape.id()) && !structure.owners.containsKey(shape.id())) {
                shapes.add(shape);
                structure.withJoined(List.of(shape)).forEach(joined -> seen.add(joined.id()));
            }
        }
        return shapes;
    }

    /** Returns the product of a product definition, or of a representation that belongs to none. */
    private Product product(Entity subject, int depth) throws IOException {
        if (underWay.contains(subject.id())) {
            throw new StepException(subject + " is a component of itself");
        }
        Product product = products.get(subject.id());
        if (product != null) {
            return product;
        }
        SceneLimits.checkDepth(depth, file.job);
        file.job.context().checkCancelled();
        boolean defined = structure.definitions.containsKey(subject.id());
        product = new Product(file, defined ? ProductStructure.nameOf(subject) : subject.name());
        products.put(subject.id(), product);
        underWay.add(subject.id());
        product.representations.addAll(
                structure.withJoined(defined ? structure.shapes.of(subject.id()) : List.of(subject)));
        var items = new ItemSorter(product);
        Set<Product> related = new HashSet<>();
        List<Entity> unplaced = new ArrayList<>();
        for (Entity usage : structure.usages.of(subject.id())) {
            Entity relationship = structure.placements.get(usage.id());
            if (relationship == null) {
                unplaced.add(usage);
            } else {
                Product child = product(ProductStructure.childOf(usage), depth + 2);
                related.add(child);
                place(product, child, Transformations.of(relationship, product, child), usage, relationship);
            }
        }
        addMapped(product, items.mapped, related, unplaced, depth);
        for (Entity representation : product.representations) {
            for (Entity link : structure.bareChildren.of(representation.id())) {
                Product child = productOfShape(ProductStructure.endsOf(link).entity(2), depth + 2);
                place(product, child, Transformations.of(link, product, child), link);
            }
        }
        if (defined && product.isEmpty()) {
            external.fill(product, subject, depth + 2);
        }
        underWay.remove(subject.id());
        return product;
    }

    private Product productOfShape(Entity representation, int depth) throws IOException {
        for (Entity joined : structure.joined.of(representation.id())) {
            Entity owner = structure.owners.get(joined.id());
            if (owner != null && !structure.owners.containsKey(representation.id()) && !underWay.contains(owner.id())) {
                return product(owner, depth);
            }
        }
        return product(structure.owners.getOrDefault(representation.id(), representation), depth);
    }

    /** Places what mapped items place, unless relationships have; and then any use that nothing places. */
    private void addMapped(
            Product product, List<Product.Item> mapped, Set<Product> related, List<Entity> unplaced, int depth)
            throws IOException {
        Map<Integer, Entity> usageOfItem = new HashMap<>();
        Map<Integer, Product.Item> items = new LinkedHashMap<>();
        mapped.forEach(item -> items.put(item.entity().id(), item));
        for (Entity usage : unplaced) {
            for (Entity shape : structure.shapes.of(usage.id())) {
                for (Entity item : ExchangeFile.itemsOf(shape)) {
                    if (item.is("MAPPED_ITEM")) {
                        usageOfItem.put(item.id(), usage);
                        items.putIfAbsent(item.id(), new Product.Item(item, file.units(shape), List.of()));
                    }
                }
            }
        }
        Set<Product> done = new HashSet<>();
        for (Product.Item item : items.values()) {
            Entity shape = Transformations.mappedShape(item.entity());
            if (shape.isAny("SHAPE_REPRESENTATION")) {
                Product child = productOfShape(shape, depth + 2);
                done.add(child);
                if (!related.contains(child)) {
                    Entity usage = usageOfItem.getOrDefault(item.entity().id(), item.entity());
                    place(product, child, Transformations.of(item.entity(), item.units(), file), item.entity(), usage);
                }
            }
        }
        for (Entity usage : unplaced) {
            Product child = product(ProductStructure.childOf(usage), depth + 2);
            if (!done.contains(child)) {
                place(product, child, new Matrix4d(), usage);
            }
        }
    }

    private void place(Product parent, Product child, Matrix4dc matrix, Entity... links) {
        Set<Integer> aliases = new HashSet<>();
        for (Entity link : links) {
            aliases.add(link.id());
            for (Entity shape : structure.shapes.of(link.id())) {
                if (!structure.owners.containsKey(shape.id())) {
                    aliases.add(shape.id());
                }
            }
        }
        placed.add(child);
        parent.children.add(new Product.Occurrence(child, matrix, aliases));
    }
}
