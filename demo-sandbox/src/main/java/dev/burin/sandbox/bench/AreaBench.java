package dev.burin.sandbox.bench;

import dev.burin.sandbox.console.Report;
import dev.burin.select.Selection;
import dev.burin.select.SelectionLevel;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.awt.Rectangle;
import picocli.CommandLine.Command;

/** Selects the triangles in the central 320 x 200 pixels. */
abstract class AreaBench extends ModelBench {
    private static final int REPEATS = 21;

    @Command(name = "area-visible", description = "Selecting the triangles that show in the central 320 x 200 pixels.")
    static final class Visible extends AreaBench {}

    @Command(name = "area-through", description = "Selecting all triangles that touch the central 320 x 200 pixels.")
    static final class Through extends AreaBench {}

    @Override
    final Report measure() throws Exception {
        View view = standardView();
        SelectionOptions options =
                SelectionOptions.DEFAULT.withLevel(SelectionLevel.TRIANGLE).withVisibleOnly(this instanceof Visible);
        var band = new Rectangle(WIDTH * 3 / 8, HEIGHT * 3 / 8, WIDTH / 4, HEIGHT / 4);
        Timing<Selection> timing = time(REPEATS, index -> view.selector().inRectangle(band, options));
        return report(timing).put("triangles", timing.answer().size());
    }
}
