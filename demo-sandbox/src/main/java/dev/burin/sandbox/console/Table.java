package dev.burin.sandbox.console;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Prints reports as the rows of a table, for a person. */
public final class Table {
    private Table() {}

    /** Prints rows under their columns' names. A row need not have every column. */
    public static void print(PrintWriter out, String title, List<Report> rows) {
        out.println();
        out.println(title + (rows.isEmpty() ? ": none" : ":"));
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (String column : columnsOf(rows)) {
            List<String> cells = Stream.concat(Stream.of(column), rows.stream().map(row -> row.cell(column)))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                lines.get(i)
                        .append("  ")
                        .append(cells.get(i))
                        .append(" ".repeat(width - cells.get(i).length()));
            }
        }
        lines.stream()
                .filter(line -> !line.isEmpty())
                .forEach(line -> out.println(line.toString().stripTrailing()));
    }

    /** Returns every row's names, in the order of the fullest row. */
    private static List<String> columnsOf(List<Report> rows) {
        return rows.stream()
                .map(Report::names)
                .sorted(Comparator.comparingInt(names -> -names.size()))
                .flatMap(Set::stream)
                .distinct()
                .toList();
    }
}
