package dev.burin.printing.internal;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageRequest;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.layout.LabelPlacer;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.layout.PicturePlanner;
import dev.burin.scene.LengthUnit;
import dev.burin.task.TaskContext;
import dev.burin.view.Snapshot;
import java.util.Optional;

/** A snapshot, as a picture or as the subject of an automatic drawing. */
public record SnapshotSource(PageRequest request) implements PageSource {
    public SnapshotSource(Snapshot snapshot, PageSettings settings) {
        this(new PageRequest(snapshot, settings));
    }

    @Override
    public PageSettings settings() {
        return request.settings();
    }

    @Override
    public PageSource withSettings(PageSettings settings) {
        return new SnapshotSource(new PageRequest(request.snapshot(), settings, request.name()));
    }

    @Override
    public String title() {
        return request.title();
    }

    @Override
    public Optional<LengthUnit> unit() {
        return request.unit();
    }

    @Override
    public Optional<String> caption() {
        return request.caption();
    }

    @Override
    public String locate(String warning) {
        return caption()
                .map(name -> PrintingMessages.get("warning.inView", Diagnostics.quote(name), warning))
                .orElse(warning);
    }

    @Override
    public PageLayout layOut(Medium medium, double margin, LabelPlacer labels, TaskContext context) {
        DrawingSheet sheet = settings().sheet;
        return sheet == null
                ? new PicturePlanner(request, medium, margin).layout(labels)
                : new dev.burin.printing.page.internal.sheet.SheetPlanner(request, sheet, medium, margin)
                        .layout(labels);
    }
}
