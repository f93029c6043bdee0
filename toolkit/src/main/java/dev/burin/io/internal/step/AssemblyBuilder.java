package dev.burin.io.internal.step;

import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.parse.SceneLimits;
import dev.burin.scene.Attribute;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;

/** Makes the scene: a segment for each product, and for each use a segment with its matrix, which includes that. */
final class AssemblyBuilder {
    private record Variant(Product product, InstanceStyles styles) {}

    private record Alias(ExchangeFile file, int id) {}

    private record Use(Key owner, Product.Occurrence occurrence) {}

    private final ImportJob job;
    private final BodyLoader bodies;
    private final Map<Product, Long> instanceCounts = new LinkedHashMap<>();
    private final Map<Variant, Segment> definitions = new HashMap<>();
    private final Map<Use, Segment> instances = new HashMap<>();
    private final Map<Alias, List<Styles.InContext>> stylesNaming = new HashMap<>();

    AssemblyBuilder(ImportJob job) {
        this.job = job;
        bodies = new BodyLoader(job);
    }

    Segment build(Product root, TaskContext context) throws ImportException {
        if (countInstances(root, 0) > job.limits().instances()) {
            throw job.failure(
                    ImportStatus.OVER_LIMIT,
                    "its assembly expands to more than the limit of "
                            + job.limits().instances() + " instances");
        }
        indexStyles();
        Segment model = definition(root, InstanceStyles.NONE);
        bodies.load(context);
        return model;
    }

    /** Returns the path to the product that an occurrence places beneath another, unless it was left out. */
    Optional<KeyPath> descend(KeyPath owner, Product.Occurrence occurrence) {
        return Optional.ofNullable(instances.get(new Use(owner.leaf(), occurrence)))
                .map(instance -> {
                    Include include = instance.includes().get(0);
                    return owner.descend(instance).descend(include).descend(include.target());
                });
    }

    /** Counts without expanding. An empty product counts too, since the scene must still walk to it. */
    private long countInstances(Product product, int depth) throws ImportException {
        SceneLimits.checkDepth(depth, job);
        Long known = instanceCounts.get(product);
        if (known != null) {
            return known;
        }
        long count = product.bodies.size();
        for (Product.Occurrence child : product.children) {
            count = Math.min(Integer.MAX_VALUE, count + countInstances(child.product(), depth + 2));
        }
        instanceCounts.put(product, Math.max(1, count));
        return Math.max(1, count);
    }

    private void indexStyles() {
        Map<ExchangeFile, Set<Integer>> aliases = new LinkedHashMap<>();
        for (Product product : instanceCounts.keySet()) {
            Set<Integer> ids = aliases.computeIfAbsent(product.file, file -> new HashSet<>());
            product.children.forEach(child -> ids.addAll(child.aliases()));
        }
        aliases.forEach((file, ids) -> {
            for (Styles.InContext style : file.styles.inContext) {
                Set<Integer> occurrences = new HashSet<>(style.context());
                occurrences.retainAll(ids);
                for (int id : occurrences) {
                    stylesNaming
                            .computeIfAbsent(new Alias(file, id), alias -> new ArrayList<>())
                            .add(new Styles.InContext(occurrences, style.item(), style.color()));
                }
            }
        });
    }

    private Segment definition(Product product, InstanceStyles styles) throws ImportException {
        var variant = new Variant(product, styles);
        Segment segment = definitions.get(variant);
        if (segment != null) {
            return segment;
        }
        segment = new Segment(product.name);
        definitions.put(variant, segment);
        Styles own = product.file.styles;
        Color color = product.representations.isEmpty()
                ? null
                : own.surfaceColor(product.representations.get(0).id());
        if (color != null && !product.children.isEmpty()) {
            BodyLoader.paint(segment, color);
        }
        for (int i = 0; i < product.bodies.size(); i++) {
            Product.Item body = product.bodies.get(i);
            boolean hidden =
                    own.isHidden(body) || styles.hidden().contains(body.entity().id());
            boolean alone = product.bodies.size() == 1 && product.children.isEmpty() && !hidden;
            String name = body.entity().name().isEmpty()
                    ? "body " + (i + 1)
                    : body.entity().name();
            Segment holder = alone ? segment : segment.addChild(name);
            bodies.request(product, body, styles, hidden ? holder.set(Attribute.VISIBLE, false) : holder);
        }
        addWires(product, segment);
        for (Product.Occurrence child : product.children) {
            place(product, child, styles, segment);
        }
        return segment;
    }

    private void place(Product parent, Product.Occurrence child, InstanceStyles outer, Segment owner)
            throws ImportException {
        List<Styles.InContext> starting = new ArrayList<>();
        for (int id : child.aliases()) {
            starting.addAll(stylesNaming.getOrDefault(new Alias(parent.file, id), List.of()));
        }
        InstanceStyles inner = outer.within(child, parent.file.styles, starting);
        Segment definition = definition(
                child.product(), child.product().file.equals(parent.file) ? inner.shown() : inner.wholeOnly());
        Optional<Segment> instance = SceneLimits.addChild(owner, child.product().name, child.matrix(), job);
        if (instance.isPresent()) {
            SceneLimits.withinLimits(job, () -> instance.get().include(definition));
            instances.put(new Use(owner, child), instance.get());
            if (inner.hidden().contains(InstanceStyles.WHOLE)) {
                instance.get().set(Attribute.VISIBLE, false);
            }
        }
    }

    /** Curves beside a body or in an assembly are its sketches and datums, so they start hidden. */
    private void addWires(Product product, Segment segment) {
        var shown = new Wires(job.fineness());
        var hidden = new Wires(job.fineness());
        Styles styles = product.file.styles;
        for (Product.Item wire : product.wires) {
            job.context().checkCancelled();
            boolean construction = !product.bodies.isEmpty() || !product.children.isEmpty() || styles.isHidden(wire);
            try {
                (construction ? hidden : shown)
                        .add(wire.entity(), wire.units(), new Matrix4d(), styles.colorOf(wire, true));
            } catch (IllegalArgumentException unreadable) {
                product.file.warn("curve #" + wire.entity().id() + " of " + Diagnostics.quote(product.name)
                        + " is left out: " + Diagnostics.causeOf(unreadable));
            }
        }
        shown.insertInto(segment);
        if (!hidden.isEmpty()) {
            hidden.insertInto(segment.addChild("construction").set(Attribute.VISIBLE, false));
        }
    }
}
