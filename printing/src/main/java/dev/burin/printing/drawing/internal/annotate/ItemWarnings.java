package dev.burin.printing.drawing.internal.annotate;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetTable;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.page.internal.PrintingMessages;
import java.util.List;
import java.util.stream.Collectors;

/** Tells the user what became of an item. */
final class ItemWarnings {
    private static final int MAX_LISTED = 50;

    private ItemWarnings() {}

    static void leftOut(SheetContext context, SheetItem item, Unreadable why) {
        context.warnings().accept(PrintingMessages.get("item.warning.leftOut", nameOf(item), why.reason()));
    }

    /** Gives one line for all the labels that have the same fault, if any has. */
    static void list(SheetContext context, String key, List<String> labels) {
        if (!labels.isEmpty()) {
            String listed = labels.stream()
                    .limit(MAX_LISTED)
                    .map(ItemWarnings::quoted)
                    .collect(Collectors.joining(", ", "", labels.size() > MAX_LISTED ? ", ..." : ""));
            context.warnings().accept(PrintingMessages.get(key, labels.size(), listed));
        }
    }

    static String quoted(String text) {
        return Diagnostics.quote(text.replaceAll("\\R", " "));
    }

    private static String nameOf(SheetItem item) {
        return PrintingMessages.get("item.name."
                + (item instanceof SheetDimension dimension
                        ? dimension.kind().name()
                        : item instanceof SheetTable table
                                ? table.kind().name()
                                : item.getClass().getSimpleName()));
    }
}
