package dev.burin.assembly;

import dev.burin.scene.KeyPath;
import dev.burin.task.TaskContext;
import dev.burin.text.internal.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The distinct parts of an {@link Assembly}, numbered in the order of the tree. Parts are the same if they have the
 * same shape, density and name. A number that ends an instance's name, as in "body 7", is left aside. Immutable.
 */
public final class PartsList {
    // What a spreadsheet would take for a number, a date, a time or a truth value.
    private static final Pattern VALUE = Pattern.compile("(?isU)[^\\p{L}]*\\d.*|\\W*(true|false|"
            + "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*\\W*\\d.*)\\W*");
    private static final Pattern FORMULA = Pattern.compile("(?sU)\\s*[=+\\-@#'＝＋－＠].*");
    // A spreadsheet's formula takes no longer string.
    private static final int MAX_LITERAL = 255;

    /** One row of the list. Immutable. */
    public static final class Item {
        private final int number;
        private final String label;
        private final String name;
        private final int quantity;
        private final OptionalDouble mass;
        private final List<KeyPath> instances;

        private Item(
                int number, String label, String name, int quantity, OptionalDouble mass, List<KeyPath> instances) {
            this.number = number;
            this.label = label;
            this.name = name;
            this.quantity = quantity;
            this.mass = mass;
            this.instances = instances;
        }

        /** Returns the part's number in the flat list, from 1, which its balloon shows. A subassembly has 0. */
        public int number() {
            return number;
        }

        /** Returns the row's place in its list: "3", or "2.1" for the first row within the second. */
        public String label() {
            return label;
        }

        /** Returns how many subassemblies the row lies within. */
        public int level() {
            return (int) label.chars().filter(letter -> letter == '.').count();
        }

        public String name() {
            return name;
        }

        /** Returns how many there are: in all, or in an indented list in one of the subassembly above. */
        public int quantity() {
            return quantity;
        }

        /** Returns the mass of one, in kilograms, if it has a volume and a density. */
        public OptionalDouble mass() {
            return mass;
        }

        /** Returns the path of every instance that the row stands for. */
        public List<KeyPath> instances() {
            return instances;
        }

        @Override
        public String toString() {
            return label + ": " + quantity + "× " + name;
        }
    }

    /** What makes two components one row: a part's item number, or a subassembly's name and its rows' quantities. */
    private record Kind(int number, String name, Map<Kind, Long> contents) {}

    private final List<Item> items = new ArrayList<>();
    private final List<Item> indented = new ArrayList<>();
    private final Map<KeyPath, Item> itemOfPath = new HashMap<>();

    PartsList(List<Component> roots, List<List<Part>> distinct, TaskContext context) {
        List<OptionalDouble> masses = Assembly.forEach(distinct, same -> massOf(same.get(0), context), context);
        for (List<Part> same : distinct) {
            int number = items.size() + 1;
            String name = same.get(0).name();
            if (!same.stream().map(Part::name).allMatch(name::equals)) {
                name = DistinctParts.stem(name);
            }
            List<KeyPath> paths = same.stream().map(Part::path).toList();
            var item = new Item(number, String.valueOf(number), name, same.size(), masses.get(number - 1), paths);
            items.add(item);
            paths.forEach(path -> itemOfPath.put(path, item));
        }
        List<Component> top = roots;
        while (top.size() == 1 && top.get(0).part() == null) {
            top = top.get(0).children();
        }
        indent(top, 1, "", new IdentityHashMap<>());
    }

    private static OptionalDouble massOf(Part part, TaskContext context) {
        boolean weighs = part.surfaces.stream().allMatch(surface -> surface.density() > 0);
        return weighs ? part.massProperties(context).mass() : OptionalDouble.empty();
    }

    /** Adds the rows for the contents of so many like subassemblies. */
    private void indent(List<Component> components, int copies, String prefix, IdentityHashMap<Component, Kind> kinds) {
        Map<Kind, List<Component>> rows = new LinkedHashMap<>();
        components.forEach(each -> rows.computeIfAbsent(kindOf(each, kinds), key -> new ArrayList<>())
                .add(each));
        int place = 0;
        for (Map.Entry<Kind, List<Component>> row : rows.entrySet()) {
            List<Component> same = row.getValue();
            int number = row.getKey().number;
            place++;
            String name = number > 0 ? items.get(number - 1).name : same.get(0).name();
            List<KeyPath> paths = same.stream().map(Component::path).toList();
            indented.add(new Item(number, prefix + place, name, same.size() / copies, massOf(same.get(0)), paths));
            List<Component> inner =
                    same.stream().flatMap(each -> each.children().stream()).toList();
            indent(inner, same.size(), prefix + place + ".", kinds);
        }
    }

    private Kind kindOf(Component component, IdentityHashMap<Component, Kind> kinds) {
        Kind kind = kinds.get(component);
        if (kind == null) {
            kind = component.part() != null
                    ? new Kind(itemOf(component.path()).orElseThrow().number, "", Map.of())
                    : new Kind(
                            0,
                            DistinctParts.stem(component.name()),
                            component.children().stream()
                                    .collect(Collectors.groupingBy(
                                            child -> kindOf(child, kinds), Collectors.counting())));
            kinds.put(component, kind);
        }
        return kind;
    }

    private OptionalDouble massOf(Component component) {
        double sum = component
                .parts()
                .mapToDouble(part -> itemOf(part.path()).orElseThrow().mass.orElse(Double.NaN))
                .sum();
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }

    /** Returns the flat list: each distinct part once. */
    public List<Item> items() {
        return Collections.unmodifiableList(items);
    }

    /** Returns the indented list: each subassembly, followed by what one of it holds. */
    public List<Item> indented() {
        return Collections.unmodifiableList(indented);
    }

    /** Returns the flat list's item for the part that a path leads to or into. */
    public Optional<Item> itemOf(KeyPath path) {
        return Assembly.ancestry(path)
                .map(itemOfPath::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /**
     * Returns the flat list as CSV, to be written as UTF-8. It starts with a byte order mark, from which a spreadsheet
     * knows that. A name that one would take for a number, a date or a formula is written {@code ="007"}, which it
     * shows as that text.
     */
    public String toCsv() {
        return csv(items);
    }

    /** Returns the indented list as {@link #toCsv} does the flat one. */
    public String toIndentedCsv() {
        return csv(indented);
    }

    private static String csv(List<Item> rows) {
        var text = new StringJoiner("\r\n", "\uFEFF", "\r\n");
        text.add(Stream.of("item", "name", "quantity", "mass")
                .map(column -> field(Messages.TOOLKIT.get("parts." + column)))
                .collect(Collectors.joining(",")));
        for (Item row : rows) {
            String mass = row.mass.isEmpty()
                    ? ""
                    : new BigDecimal(row.mass.getAsDouble(), new MathContext(6))
                            .stripTrailingZeros()
                            .toPlainString();
            text.add(String.join(
                    ",", row.level() == 0 ? row.label : field(row.label), field(row.name), "" + row.quantity, mass));
        }
        return text.toString();
    }

    private static String field(String name) {
        String line = name.replaceAll("\\p{Cc}", " ");
        if (VALUE.matcher(line).matches() || FORMULA.matcher(line).matches()) {
            var literals = new StringJoiner("&", "=", "");
            Pattern.compile(".{1," + MAX_LITERAL / 2 + "}", Pattern.DOTALL)
                    .matcher(line)
                    .results()
                    .forEach(piece -> literals.add(quoted(piece.group())));
            line = literals.toString();
        }
        return quoted(line);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
