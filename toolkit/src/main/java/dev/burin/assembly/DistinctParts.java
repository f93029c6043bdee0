package dev.burin.assembly;

import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Sorts parts into those that are the same: in name, in material and in shape. */
final class DistinctParts {
    // "body 7" and "bolt_2" count instances. The digits of "M6" or "6204" are part of the name.
    private static final Pattern SERIAL = Pattern.compile("(?<=\\S)[\\s._:#-]+\\d+$");

    private record Label(String name, List<Double> densities) {}

    private DistinctParts() {}

    /** Returns the instances of each distinct part, in the order of their first. */
    static List<List<Part>> among(List<Part> parts, TaskContext context) {
        List<Congruence> shapes = Assembly.forEach(parts, part -> new Congruence(part.bodies(context)), context);
        Map<Label, NavigableMap<Double, List<Integer>>> known = new HashMap<>();
        Map<Integer, List<Part>> byFirst = new LinkedHashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            context.checkCancelled();
            Part part = parts.get(index);
            Congruence shape = shapes.get(index);
            var label = new Label(
                    stem(part), part.surfaces.stream().map(Part.Placed::density).toList());
            NavigableMap<Double, List<Integer>> bySize = known.computeIfAbsent(label, key -> new TreeMap<>());
            int first = bySize.subMap(shape.size - shape.slack, true, shape.size + shape.slack, true).values().stream()
                    .flatMap(List::stream)
                    .filter(other -> shape.matches(shapes.get(other)))
                    .findFirst()
                    .orElse(index);
            if (first == index) {
                bySize.computeIfAbsent(shape.size, key -> new ArrayList<>()).add(index);
            }
            byFirst.computeIfAbsent(first, key -> new ArrayList<>()).add(part);
        }
        return List.copyOf(byFirst.values());
    }

    /** Returns a part's name without any number that only tells it from other instances. */
    static String stem(Part part) {
        return part.included ? part.name() : stem(part.name());
    }

    static String stem(String name) {
        return SERIAL.matcher(name).replaceFirst("");
    }
}
