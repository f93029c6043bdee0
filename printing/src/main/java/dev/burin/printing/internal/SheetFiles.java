package dev.burin.printing.internal;

import dev.burin.io.ExportResult;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.write.Destination;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Writes a drawing of several sheets in a format that holds one page, as a file for each. */
public final class SheetFiles {
    private SheetFiles() {}

    public static boolean areNeeded(List<PageSource> sources, Path file) {
        return sources.size() > 1
                && sources.stream()
                        .allMatch(source -> source instanceof DrawingSource && source.settings().tilePaper == null)
                && !new PageFile.Pdf().matchesName(file);
    }

    /** Writes the first sheet to a file, and the rest beside it. */
    public static ExportResult write(Supplier<PageSet> pages, List<PageSource> sources, Path file, TaskContext context)
            throws IOException {
        int count = sources.size();
        Set<String> warnings = new LinkedHashSet<>();
        List<String> others = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            if (index > 0) {
                others.add(file.getFileName().toString().replaceFirst("\\.[^.]*$", "-sheet-" + (index + 1) + "$0"));
            }
            warnings.addAll(PageFile.write(
                    List.of(sources.get(index)),
                    () -> pages.get().only(index),
                    Destination.of(index == 0 ? file : file.resolveSibling(others.get(index - 1))),
                    context.stage((double) index / count, (index + 1.0) / count)));
        }
        warnings.add(Diagnostics.oneLine(PrintingMessages.get("view.warning.moreFiles", String.join(", ", others))));
        return ExportResult.of(file, List.copyOf(warnings));
    }
}
