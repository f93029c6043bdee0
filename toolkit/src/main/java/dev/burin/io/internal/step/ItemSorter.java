package dev.burin.io.internal.step;

import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.step.brep.BrepReader;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.mesh.TessellatedBody;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the items of a product's representations into its bodies and wires, and the mapped items that place others. */
final class ItemSorter {
    // What a shape representation may hold that has no shape to draw.
    private static final Pattern SHAPELESS = Pattern.compile("AXIS\\d_PLACEMENT.*|.*REPRESENTATION_ITEM|.*STYLED_ITEM"
            + "|DIRECTION|VECTOR|LINE|PLANE|(CYLINDRICAL|CONICAL|SPHERICAL|TOROIDAL)_SURFACE|SURFACE_OF_.*|CAMERA_.*"
            + "|ANNOTATION_.*|DRAUGHTING_.*|TESSELLATED_ANNOTATION.*|.*_CALLOUT|PLANAR_(BOX|EXTENT)|COORDINATES_LIST"
            + "|CARTESIAN_TRANSFORMATION.*|VERTEX_(POINT|SHELL)|POINT_ON_.*|LIGHT_SOURCE.*|.*TEXT.*");

    final List<Product.Item> mapped = new ArrayList<>();

    private final Product product;
    private final Set<Integer> seen = new HashSet<>();
    private final List<Product.Item> tessellated = new ArrayList<>();

    ItemSorter(Product product) {
        this.product = product;
        for (Entity representation : product.representations) {
            Units units = product.file.units(representation);
            List<Integer> holders =
                    List.of(representation.id(), product.representations.get(0).id());
            for (Entity item : ExchangeFile.itemsOf(representation)) {
                // A point that stands alone in a representation is a datum or a centre of gravity.
                if (!item.is("CARTESIAN_POINT")) {
                    add(item, units, holders);
                }
            }
        }
        // Beside exact bodies, triangles are only another form of them.
        if (product.bodies.isEmpty()) {
            product.bodies.addAll(tessellated);
        }
    }

    private void add(Entity item, Units units, List<Integer> holders) {
        StepFile.checkDepth(holders.size(), item);
        if (!seen.add(item.id())) {
            return;
        }
        List<Entity> members = membersOf(item);
        var sorted = new Product.Item(item, units, holders);
        if (members != null) {
            List<Integer> deeper = new ArrayList<>(holders);
            deeper.add(0, item.id());
            members.forEach(member -> add(member, units, deeper));
        } else if (BrepReader.isBody(item)) {
            product.bodies.add(sorted);
        } else if (TessellatedBody.is(item)) {
            tessellated.add(sorted);
        } else if (item.is("MAPPED_ITEM")) {
            mapped.add(sorted);
        } else if (Wires.is(item)) {
            product.wires.add(sorted);
        } else if (item.isComplex()
                ? item.is("SOLID_MODEL")
                : !SHAPELESS.matcher(item.type()).matches()) {
            product.file.warn(item + " in " + Diagnostics.quote(product.name)
                    + " is not a kind of shape that Burin reads, and is left out");
        }
    }

    /** Returns what an item holds, if it is only a collection. */
    static @Nullable List<Entity> membersOf(Entity item) {
        if (item.is("TESSELLATED_GEOMETRIC_SET")) {
            return item.part("TESSELLATED_GEOMETRIC_SET", 1).entities(0);
        }
        return switch (item.type()) {
            case "SHELL_BASED_SURFACE_MODEL",
                    "FACE_BASED_SURFACE_MODEL",
                    "GEOMETRIC_SET",
                    "GEOMETRIC_CURVE_SET",
                    "EDGE_BASED_WIREFRAME_MODEL",
                    "CONNECTED_EDGE_SET",
                    "SHELL_BASED_WIREFRAME_MODEL",
                    "WIRE_SHELL",
                    "EDGE_LOOP" -> item.entities(1);
            default -> null;
        };
    }
}
