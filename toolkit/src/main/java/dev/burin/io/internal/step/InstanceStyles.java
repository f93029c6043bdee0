package dev.burin.io.internal.step;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the occurrences above a product do to its colours. Most products have none, and one segment serves every use.
 *
 * @param whole the colour that takes the place of each body's own
 * @param items the colours of single bodies, shells and faces, by their ids
 * @param hidden the ids of those that are hidden
 * @param pending styles that have met some of their occurrences, with the ids of the rest as their context
 */
record InstanceStyles(
        @Nullable Color whole, Map<Integer, Color> items, Set<Integer> hidden, List<Styles.InContext> pending) {
    static final InstanceStyles NONE = new InstanceStyles(null, Map.of(), Set.of(), List.of());
    /** Stands among the hidden ids for the whole occurrence. */
    static final int WHOLE = -1;

    /**
     * Returns the styles within an occurrence.
     *
     * @param starting the styles that name it, with only occurrences left in their contexts
     */
    InstanceStyles within(Product.Occurrence occurrence, Styles own, List<Styles.InContext> starting) {
        Color newWhole = whole;
        Map<Integer, Color> newItems = new HashMap<>(items);
        Set<Integer> newHidden = new HashSet<>(hidden);
        List<Styles.InContext> newPending = new ArrayList<>();
        for (int alias : occurrence.aliases()) {
            newWhole = newWhole == null ? own.surfaceColor(alias) : newWhole;
            if (own.isHidden(alias)) {
                newHidden.add(WHOLE);
            }
        }
        for (Styles.InContext style :
                Stream.concat(pending.stream(), starting.stream()).toList()) {
            Set<Integer> rest = new HashSet<>(style.context());
            if (!rest.removeAll(occurrence.aliases())) {
                continue;
            }
            boolean toWhole =
                    style.item().isAny("REPRESENTATION") || style.item().is("MAPPED_ITEM");
            if (!rest.isEmpty()) {
                // Its next occurrence must be a child's, or else this is another route to the same product.
                if (occurrence.product().children.stream()
                        .anyMatch(next -> !Collections.disjoint(next.aliases(), rest))) {
                    newPending.add(new Styles.InContext(rest, style.item(), style.color()));
                }
            } else if (style.color() == null) {
                newHidden.add(toWhole ? WHOLE : style.item().id());
            } else if (toWhole) {
                newWhole = newWhole == null ? style.color() : newWhole;
            } else {
                newItems.putIfAbsent(style.item().id(), style.color());
            }
        }
        return new InstanceStyles(newWhole, newItems, newHidden, newPending);
    }

    /** Returns what passes into another file, whose ids mean other things. */
    InstanceStyles wholeOnly() {
        return new InstanceStyles(whole, Map.of(), Set.of(), List.of());
    }

    InstanceStyles shown() {
        Set<Integer> others = new HashSet<>(hidden);
        others.remove(WHOLE);
        return new InstanceStyles(whole, items, others, pending);
    }
}
