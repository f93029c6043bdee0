package dev.burin.printing.internal;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.TitleBlock;
import dev.burin.printing.drawing.internal.layout.SheetPlanner;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.drawing.internal.view.ViewSolutions;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.layout.LabelPlacer;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.RenderStyle;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * One sheet of a drawing. Its settings start as the sheet's own, and then have the last word.
 *
 * @param solutions shared by all the sheets, and kept when the settings change
 */
public record DrawingSource(Subject subject, ViewSolutions solutions, Drawing drawing, int index, PageSettings settings)
        implements PageSource {

    /** Returns a source for each sheet. */
    public static List<PageSource> of(Subject subject, Drawing drawing) {
        var solutions = new ViewSolutions(subject);
        List<PageSource> sources = new ArrayList<>();
        for (Sheet sheet : drawing.sheets()) {
            var settings = new PageSettings();
            settings.paper = sheet.paper();
            settings.orientation = sheet.orientation();
            settings.scale = sheet.scale();
            sources.add(new DrawingSource(subject, solutions, drawing, sources.size(), settings));
        }
        return List.copyOf(sources);
    }

    @Override
    public PageSource withSettings(PageSettings newSettings) {
        return new DrawingSource(subject, solutions, drawing, index, newSettings);
    }

    @Override
    public String title() {
        return Objects.requireNonNullElse(settings.title, subject.title());
    }

    @Override
    public Optional<LengthUnit> unit() {
        return drawing.sheets()
                .get(index)
                .unit()
                .or(() -> Optional.ofNullable(settings.unit))
                .or(subject::unit);
    }

    @Override
    public Optional<String> caption() {
        String own = drawing.sheets().get(index).titleBlock().get(TitleBlock.Field.TITLE);
        return drawing.sheets().size() == 1
                ? Optional.empty()
                : Optional.of(Diagnostics.oneLine(index + 1 + " " + (own.isBlank() ? title() : own))
                        .strip());
    }

    @Override
    public String locate(String warning) {
        return PrintingMessages.get("view.warning.inSheet", index + 1, warning);
    }

    @Override
    public PageLayout layOut(Medium medium, double margin, LabelPlacer labels, TaskContext context) {
        Sheet sheet = drawing.sheets()
                .get(index)
                .withPaper(settings.paper)
                .withOrientation(settings.orientation)
                .withScale(settings.scale);
        RenderStyle style = settings.style;
        if (style != null) {
            sheet = sheet.with(sheet.items(SheetView.class).stream()
                    .map(view -> view.withStyle(
                            style == RenderStyle.HIDDEN_DASHED && hasNoDashes(view) ? RenderStyle.HIDDEN_LINE : style))
                    .toList());
        }
        var planner = new SheetPlanner(
                subject.with(title(), settings.unit),
                settings.intersections ? solutions : new ViewSolutions(subject, false));
        return planner.page(drawing.withSheet(index, sheet), index, medium, margin, labels, List.of(), context);
    }

    private static boolean hasNoDashes(SheetView view) {
        return view.kind() == SheetView.Kind.PICTORIAL || view.kind() == SheetView.Kind.SECTION;
    }
}
