package dev.burin.io.internal.step;

import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.internal.Nodes;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;

/** Reads the dimensions and tolerances that a file holds as graphics, as annotations of the parts they belong to. */
final class PmiReader {
    // Systems draw them white, yellow or green on a dark screen, and a page is white.
    private static final double MAX_BRIGHTNESS = 0.55;
    private static final double WEIGHT = 0.35;
    private static final int MAX_PLACINGS = 1000;

    private final ExchangeFile file;
    private final ProductReader products;
    private final AssemblyBuilder assembly;
    private final Set<Integer> seen = new HashSet<>();
    private final Map<Product, Segment> ofProduct = new LinkedHashMap<>();

    PmiReader(ExchangeFile file, ProductReader products, AssemblyBuilder assembly) {
        this.assembly = assembly;
        this.file = file;
        this.products = products;
    }

    void addTo(Document document, Product root) {
        for (Entity model : file.entities.all("DRAUGHTING_MODEL")) {
            try {
                Product owner = ownerOf(model).orElse(root);
                for (Entity item : ExchangeFile.itemsOf(model)) {
                    find(item, file.units(model), file.styles.isHidden(model.id()), owner, 0);
                }
            } catch (IllegalArgumentException | StepException unreadable) {
                file.warn("some annotations are left out: " + Diagnostics.causeOf(unreadable));
            }
        }
        if (ofProduct.isEmpty()) {
            return;
        }
        Segment pmi = document.annotations()
                .addChild(Document.PMI)
                .set(Attribute.CUTTABLE, false)
                .set(Attribute.LINE_WEIGHT, WEIGHT)
                .set(Attribute.TEXT_ALIGNMENT, TextAlignment.BOTTOM_LEFT);
        place(root, KeyPath.of(document.model()), pmi, new HashSet<>());
    }

    /** Returns the product whose space a draughting model shares. */
    private Optional<Product> ownerOf(Entity model) {
        int context = model.part("REPRESENTATION", 0).reference(2);
        List<Product> sharing = products.products().stream()
                .filter(product -> product.representations.stream()
                        .map(shape -> shape.part("REPRESENTATION", 0))
                        .anyMatch(shape -> shape.isReference(2) && shape.reference(2) == context))
                .toList();
        return sharing.size() == 1 ? Optional.of(sharing.get(0)) : Optional.empty();
    }

    /** Places a product's annotations wherever it is, and tells whether it or any below it has some. */
    private boolean place(Product product, KeyPath path, Segment pmi, Set<Product> barren) {
        Segment own = ofProduct.get(product);
        boolean found = own != null;
        if (own != null) {
            pmi.addChild(product.name)
                    .setMatrix(path.netMatrix())
                    .setReference(Nodes.PMI_PART, path)
                    .include(own);
        }
        for (Product.Occurrence child : product.children) {
            if (pmi.members().size() >= MAX_PLACINGS) {
                file.warn("annotations are shown for only the first " + MAX_PLACINGS + " parts that have them");
                return true;
            } else if (!barren.contains(child.product())) {
                found |= assembly.descend(path, child)
                        .filter(below -> place(child.product(), below, pmi, barren))
                        .isPresent();
            }
        }
        if (!found) {
            barren.add(product);
        }
        return found;
    }

    private void find(Entity item, Units units, boolean hiddenAbove, Product owner, int depth) {
        StepFile.checkDepth(depth, item);
        file.job.context().checkCancelled();
        if (!seen.add(item.id())) {
            return;
        }
        boolean hidden = hiddenAbove || file.styles.isHidden(item.id());
        if (item.is("ANNOTATION_PLANE")) {
            item.part("ANNOTATION_PLANE", 3).entities(0).forEach(each -> find(each, units, hidden, owner, depth + 1));
        } else if (item.isAny("_CALLOUT")) {
            item.part("DRAUGHTING_CALLOUT", 1).entities(0).forEach(each -> find(each, units, hidden, owner, depth + 1));
        } else if (item.isAny("_OCCURRENCE") && !item.isAny("PLACEHOLDER_OCCURRENCE")) {
            Segment segment = ofProduct
                    .computeIfAbsent(owner, product -> new Segment(product.name))
                    .addChild(item.name().isEmpty() ? "annotation" : item.name());
            draw(item, units, hidden ? segment.set(Attribute.VISIBLE, false) : segment);
        }
    }

    private void draw(Entity occurrence, Units units, Segment segment) {
        Values attributes = occurrence.part("STYLED_ITEM", 1);
        for (Entity assignment : attributes.entities(0)) {
            Color color = Styles.curveColor(assignment);
            if (color != null
                    && 0.3 * color.getRed() + 0.6 * color.getGreen() + 0.1 * color.getBlue() < 255 * MAX_BRIGHTNESS) {
                segment.set(Attribute.LINE_COLOR, color).set(Attribute.TEXT_COLOR, color);
            }
        }
        var wires = new Wires(file.job.fineness());
        new PmiGraphics(file, units, segment, wires).add(attributes.entity(1), new Matrix4d(), 0);
        wires.insertInto(segment);
    }
}
