package dev.burin.printing.drawing.internal.annotate;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.drawing.internal.lettering.Label;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.text.Typeface;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of text between rules. A table that is too high for its room goes on in further blocks to the left, each with
 * the heading.
 *
 * @param label the whole table, about the origin
 * @param omitted the first cells of the rows that have no room
 */
record Table(Label label, List<Rectangle2D> blocks, List<String> omitted) {
    private static final double PADDING = 1.6 * MM;
    private static final double MAX_COLUMN = 75 * MM;
    private static final double[] TEXT_SIZES = {9, 7.5, 6};

    /** A column, whose cells are words set flush left or else numbers set flush right. */
    record Column(String key, boolean words) {}

    /**
     * Lays a table out, in the largest text at which it fits.
     *
     * @param fullWidth what a table of one block is widened to
     * @param upwards whether the heading is at the foot, as above a title block
     */
    static Table of(
            List<Column> columns, List<List<String>> rows, Rectangle2D room, double fullWidth, boolean upwards) {
        for (int i = 0; ; i++) {
            Table table = of(columns, rows, room, fullWidth, upwards ? -1 : 1, TEXT_SIZES[i]);
            if (i == TEXT_SIZES.length - 1 || (table.omitted.isEmpty() && table.blocks.size() <= i + 1)) {
                return table;
            }
        }
    }

    private static Table of(
            List<Column> columns, List<List<String>> rows, Rectangle2D room, double fullWidth, int way, double size) {
        List<Label> heading = columns.stream()
                .map(column -> Label.text(
                        PrintingMessages.get("table." + column.key), 0.85 * size, Typeface.DEFAULT.withBold(true)))
                .toList();
        double widest = Math.min(MAX_COLUMN, room.getWidth() / 2);
        // No more rows are set than the narrowest and lowest could fill the room with.
        List<List<Label>> cells = rows.stream()
                .limit((long) (room.getHeight() / size * (1 + room.getWidth() / (30 * MM))))
                .map(row -> row.stream()
                        .map(text -> Label.wrapped(text, size, Typeface.DEFAULT, widest))
                        .toList())
                .toList();
        var widths = new double[columns.size()];
        Stream.concat(Stream.of(heading), cells.stream())
                .forEach(row -> Arrays.setAll(
                        widths, i -> Math.max(widths[i], row.get(i).width() + 2 * PADDING)));
        double natural = DoubleStream.of(widths).sum();
        List<List<List<Label>>> blocks = new ArrayList<>();
        int placed = 0;
        while (blocks.isEmpty() || (placed < cells.size() && (blocks.size() + 1) * natural <= room.getWidth())) {
            List<List<Label>> block = new ArrayList<>(List.of(heading));
            double height = heightOf(heading, size);
            while (placed < cells.size() && height + heightOf(cells.get(placed), size) <= room.getHeight()) {
                height += heightOf(cells.get(placed), size);
                block.add(cells.get(placed++));
            }
            blocks.add(block);
        }
        for (int i = 0; i < widths.length && blocks.size() == 1 && natural < fullWidth; i++) {
            widths[i] += (fullWidth - natural) * (columns.get(i).words ? 0.88 : 0.12 / (widths.length - 1));
        }
        double width = DoubleStream.of(widths).sum();
        List<Label> drawn = IntStream.range(0, blocks.size())
                .mapToObj(i -> block(columns, widths, blocks.get(i), way, size).movedBy(way * i * width, 0))
                .toList();
        return new Table(
                Label.of(drawn),
                drawn.stream().map(Label::box).toList(),
                rows.stream().skip(placed).map(row -> row.get(0)).toList());
    }

    private static double heightOf(List<Label> row, double size) {
        return 0.7 * size
                + Math.max(size, row.stream().mapToDouble(Label::height).max().orElse(0));
    }

    private static Label block(List<Column> columns, double[] widths, List<List<Label>> rows, int way, double size) {
        List<Label> parts = new ArrayList<>();
        List<double[]> rules = new ArrayList<>();
        double width = DoubleStream.of(widths).sum();
        double y = 0;
        for (List<Label> row : rows) {
            rules.add(new double[] {0, y, width, y});
            double height = way * heightOf(row, size);
            double x = 0;
            for (int i = 0; i < widths.length; i++) {
                double inset = PADDING + row.get(i).width() / 2;
                parts.add(row.get(i).centredOn(x + (columns.get(i).words ? inset : widths[i] - inset), y + height / 2));
                x += widths[i];
            }
            y += height;
        }
        rules.add(new double[] {0, y, width, y});
        for (int i = 0; i <= widths.length; i++) {
            double x = DoubleStream.of(widths).limit(i).sum();
            rules.add(new double[] {x, 0, x, y});
        }
        parts.add(Label.drawn(rules, List.of()));
        return Label.of(parts);
    }
}
