package dev.burin.sandbox.bench;

import dev.burin.sandbox.console.Report;
import dev.burin.select.SelectionItem;
import dev.burin.select.SelectionLevel;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(name = "pick", description = "One of 1000 scattered picks of the nearest triangle, with its key path.")
final class PickBench extends Bench.OnModel {
    private static final int PICKS = 1000;

    // The steps of the R2 sequence, which scatters points evenly over a square.
    private static final double STEP_ACROSS = 0.7548776662466927;
    private static final double STEP_UP = 0.5698402909980532;

    @Override
    Report measure() throws Exception {
        View view = standardView();
        SelectionOptions options = SelectionOptions.DEFAULT
                .withLevel(SelectionLevel.TRIANGLE)
                .withTolerance(0)
                .withLimit(1);
        var depths = new double[PICKS];
        Timing<?> timing = time(PICKS, index -> {
            double x = WIDTH / 2.0 + ((index + 1) * STEP_ACROSS % 1 - 0.5) * HEIGHT / 2;
            double y = HEIGHT / 2.0 - ((index + 1) * STEP_UP % 1 - 0.5) * HEIGHT / 2;
            Optional<SelectionItem> hit = view.selector().atPoint(x, y, options).first();
            depths[index] = hit.map(SelectionItem::depth).orElse(Double.NaN);
            return hit;
        });
        DoubleSummaryStatistics hits =
                Arrays.stream(depths).filter(Double::isFinite).summaryStatistics();
        double front = view.camera().distance() - view.bounds().diagonal() / 2;
        return report(timing)
                .put("hits", hits.getCount())
                .put("mean_depth", hits.getCount() == 0 ? 0 : hits.getAverage() - front);
    }
}
