package dev.burin.io.internal.step;

import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.material.FileColors;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import dev.burin.scene.Attribute;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file's colours and opacities, and what it hides. Any thread may read it. */
final class Styles {
    private static final Map<String, Color> NAMED_COLORS = Map.of(
            "red",
            Color.RED,
            "green",
            Color.GREEN,
            "blue",
            Color.BLUE,
            "yellow",
            Color.YELLOW,
            "magenta",
            Color.MAGENTA,
            "cyan",
            Color.CYAN,
            "black",
            Color.BLACK,
            "white",
            Color.WHITE);

    /**
     * A style that holds only within some occurrences.
     *
     * @param context the ids that name those occurrences, among others
     * @param color null if it hides the item
     */
    record InContext(
            Set<Integer> context, Entity item, @Nullable Color color) {}

    final List<InContext> inContext = new ArrayList<>();

    private final Map<Integer, Color> surfaceColors = new HashMap<>();
    private final Map<Integer, Color> curveColors = new HashMap<>();
    private final Set<Integer> hidden = new HashSet<>();

    Styles(StepFile file, Consumer<String> warnings) {
        List<Entity> all = file.all("STYLED_ITEM");
        all.addAll(file.all("OVER_RIDING_STYLED_ITEM", "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM"));
        all.addAll(file.all("INVISIBILITY"));
        for (Entity entity : all) {
            try {
                if (entity.is("INVISIBILITY")) {
                    entity.part("INVISIBILITY", 0).entities(0).forEach(item -> hide(item, 0));
                } else {
                    add(entity);
                }
            } catch (IllegalArgumentException | StepException unreadable) {
                warnings.accept("a style is left out: " + Diagnostics.causeOf(unreadable));
            }
        }
    }

    @Nullable
    Color surfaceColor(int id) {
        return surfaceColors.get(id);
    }

    /** Returns the colour of an item, or else of the innermost of its holders that has one. */
    @Nullable
    Color colorOf(Product.Item item, boolean asCurve) {
        Map<Integer, Color> colors = asCurve ? curveColors : surfaceColors;
        Color color = colors.get(item.entity().id());
        for (int i = 0; color == null && i < item.holders().size(); i++) {
            color = colors.get(item.holders().get(i));
        }
        return color;
    }

    boolean isHidden(int id) {
        return hidden.contains(id);
    }

    boolean isHidden(Product.Item item) {
        return isHidden(item.entity().id()) || !Collections.disjoint(hidden, item.holders());
    }

    private void add(Entity styled) {
        Values attributes = styled.part("STYLED_ITEM", 1);
        if (!attributes.isReference(1)) {
            return;
        }
        for (Entity assignment : attributes.entities(0)) {
            Set<Integer> context = contextOf(styled, assignment);
            Color surface = surfaceColor(assignment);
            Color curve = curveColor(assignment);
            if (!context.isEmpty()) {
                if (surface != null) {
                    inContext.add(new InContext(context, attributes.entity(1), surface));
                }
                continue;
            }
            if (surface != null) {
                surfaceColors.put(attributes.reference(1), surface);
            }
            if (curve != null) {
                curveColors.put(attributes.reference(1), curve);
            }
        }
    }

    private static Set<Integer> contextOf(Entity styled, Entity assignment) {
        if (styled.is("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM")) {
            return styled.part("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", 4).entities(0).stream()
                    .map(Entity::id)
                    .collect(Collectors.toSet());
        }
        return assignment.is("PRESENTATION_STYLE_BY_CONTEXT") ? Set.of(assignment.reference(1)) : Set.of();
    }

    private void hide(Entity item, int depth) {
        StepFile.checkDepth(depth, item);
        if (item.is("PRESENTATION_LAYER_ASSIGNMENT") && hidden.add(item.id())) {
            item.entities(2).forEach(member -> hide(member, depth + 1));
        } else if (hidden.add(item.id()) && item.isAny("STYLED_ITEM")) {
            Values attributes = item.part("STYLED_ITEM", 1);
            Set<Integer> context = new HashSet<>();
            attributes.entities(0).forEach(assignment -> context.addAll(contextOf(item, assignment)));
            if (context.isEmpty()) {
                hidden.add(attributes.reference(1));
            } else {
                inContext.add(new InContext(context, attributes.entity(1), null));
            }
        }
    }

    /** Returns the colour of the front, with its opacity as the alpha; or failing that, of the back. */
    private static @Nullable Color surfaceColor(Entity assignment) {
        Color found = null;
        for (Entity usage : assignment.entities(0)) {
            if (usage.is("SURFACE_STYLE_USAGE")
                    && (found == null || !usage.source(0).equals(".NEGATIVE."))) {
                Color color = sideColor(usage.entity(1));
                found = color == null ? found : color;
            }
        }
        return found;
    }

    private static @Nullable Color sideColor(Entity side) {
        Color color = null;
        double transparency = 0;
        for (Entity style : side.entities(1)) {
            if (style.is("SURFACE_STYLE_FILL_AREA")) {
                color = fillColor(style.entity(0));
            } else if (style.type().startsWith("SURFACE_STYLE_RENDERING")) {
                color = color == null && style.isReference(1) ? color(style.entity(1)) : color;
                for (Entity property : style.entities(2)) {
                    transparency = property.is("SURFACE_STYLE_TRANSPARENT") ? property.real(0) : transparency;
                }
            }
        }
        if (transparency <= 0) {
            return color;
        }
        int rgb = Objects.requireNonNullElse(color, Attribute.FACE_COLOR.defaultValue())
                        .getRGB()
                & 0xFFFFFF;
        return new Color((FileColors.of(0, 0, 0, 1 - transparency) & 0xFF000000) | rgb, true);
    }

    private static @Nullable Color fillColor(Entity fill) {
        for (Entity style : fill.entities(1)) {
            if (style.is("FILL_AREA_STYLE_COLOUR") && style.isReference(1)) {
                return color(style.entity(1));
            }
        }
        return null;
    }

    static @Nullable Color curveColor(Entity assignment) {
        for (Entity style : assignment.entities(0)) {
            if (style.is("CURVE_STYLE") && style.isReference(3)) {
                return color(style.entity(3));
            }
        }
        return null;
    }

    private static @Nullable Color color(Entity color) {
        if (color.is("COLOUR_RGB")) {
            Values rgb = color.part("COLOUR_RGB", 1);
            return new Color(FileColors.of(rgb.real(0), rgb.real(1), rgb.real(2), 1));
        }
        return color.isAny("PRE_DEFINED_COLOUR")
                ? NAMED_COLORS.get(color.part("PRE_DEFINED_ITEM", 0).text(0).toLowerCase(Locale.ROOT))
                : null;
    }
}
