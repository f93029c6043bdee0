package dev.burin.sandbox.bench;

import dev.burin.printing.hiddenline.HiddenLines;
import dev.burin.printing.hiddenline.PageLine;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.RenderStyle;
import dev.burin.view.View;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "lines", description = "Hidden-line removal and chaining on a loaded model, intersections off.")
final class LinesBench extends Bench.OnModel {
    private static final int REPEATS = 9;

    @Override
    Report measure() throws Exception {
        View view = standardView();
        view.setStyle(RenderStyle.HIDDEN_LINE);
        HiddenLines lines = HiddenLines.of(view.snapshot()).withIntersections(false);
        Timing<List<PageLine>> timing = time(REPEATS, index -> lines.solve());
        double pixels = timing.answer().stream().mapToDouble(PageLine::length).sum();
        return report(timing)
                .put("length", pixels / view.viewport().pixelsPerUnit())
                .put("polylines", timing.answer().size());
    }
}
