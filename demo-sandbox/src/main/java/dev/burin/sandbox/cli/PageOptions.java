package dev.burin.sandbox.cli;

import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.view.View;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a view goes on paper. */
final class PageOptions {
    private static final double USUAL_MARGIN = 10;

    @Option(
            names = "--paper",
            paramLabel = "PAPER",
            description = "A0 to A5 (A4), Letter, Legal, Tabloid, ANSI-C to ANSI-E, or WxH in mm.")
    @Nullable
    Paper paper;

    @Option(names = "--portrait", description = "Stand the paper upright.")
    boolean portrait;

    @Option(names = "--margin", paramLabel = "MM", description = "The blank edge of the paper (10).")
    private @Nullable Double margin;

    @Option(
            names = "--scale",
            paramLabel = "SCALE",
            description = "fit (the default), as-seen, standard, or a true scale such as 1:2, 5:1 or 0.375.")
    @Nullable
    Scale scale;

    @Option(names = "--scale-caption", description = "Write a true scale in the corner of the page.")
    private boolean scaleCaption;

    @Option(names = "--dpi", paramLabel = "DPI", description = "The resolution of the shading alone (300).")
    private @Nullable Double dpi;

    @Option(names = "--band-rows", paramLabel = "N", description = "Shade in bands of so many rows.")
    private @Nullable Integer bandRows;

    @Option(names = "--no-bands", description = "Hold all the shading in memory at once.")
    private boolean noBands;

    @Option(names = "--no-intersections", description = "Leave out the curves where bodies pass through each other.")
    private boolean noIntersections;

    @Option(names = "--outline", paramLabel = "FACTOR", description = "How much wider outlines are than creases (1.6).")
    private @Nullable Double outline;

    @Option(names = "--title", paramLabel = "TEXT", description = "For the metadata and the title block.")
    @Nullable
    String title;

    @Mixin
    SheetOptions sheet = new SheetOptions();

    @Option(
            names = "--tile",
            paramLabel = "PAPER",
            description = "Split the page over sheets of this paper, with cut marks.")
    private @Nullable Paper tile;

    @Option(names = "--overlap", paramLabel = "MM", description = "How much neighbouring tiles share (10).")
    private @Nullable Double overlap;

    /** Tells whether the user asked for something that only a page has. */
    boolean needsPaper() {
        return portrait
                || sheet.isGiven()
                || Stream.of(paper, margin, scale, dpi, tile, outline).anyMatch(Objects::nonNull);
    }

    /** Refuses wrong values, before any time is spent on loading. */
    void check(Subcommand command) {
        if (noBands && bandRows != null) {
            throw command.wrongUsage("--band-rows and --no-bands contradict each other");
        }
        if (scaleCaption && !isToScale() && !sheet.isGiven()) {
            throw command.wrongUsage("--scale-caption needs a true scale, such as --scale 1:2");
        }
        requireRange(command, "--band-rows", bandRows, 1, Integer.MAX_VALUE);
        requireRange(command, "--dpi", dpi, 10, 4800);
        requireRange(command, "--margin", margin, 0, 1000);
        requireRange(command, "--overlap", overlap, 0, 1000);
        requireRange(command, "--outline", outline, 1, 10);
    }

    /** Tells whether the page is to have a true scale, which only a parallel view can. */
    boolean isToScale() {
        return scale != null && !scale.equals(Scale.FIT) && !scale.equals(Scale.AS_SEEN);
    }

    /** Puts a view on paper. Unless a scale is stated, it keeps its framing or else is fitted. */
    Hardcopy pageOf(View view, boolean keepFraming) {
        Paper size = Objects.requireNonNullElse(paper, Paper.A4);
        Orientation orientation = portrait ? Orientation.PORTRAIT : Orientation.LANDSCAPE;
        // A view of another shape would leave part of the page blank.
        double margins = 2 * Objects.requireNonNullElse(margin, USUAL_MARGIN);
        double aspect =
                Math.max(1, size.width(orientation) - margins) / Math.max(1, size.height(orientation) - margins);
        if (keepFraming) {
            view.setSize(view.viewport().height() * aspect, view.viewport().height());
        }
        return finished(Hardcopy.of(view)
                .withPaper(size)
                .withOrientation(orientation)
                .withScale(Objects.requireNonNullElse(scale, keepFraming ? Scale.AS_SEEN : Scale.FIT))
                .withScaleCaption(scaleCaption));
    }

    /** Applies what holds for a picture and a drawing alike. */
    Hardcopy finished(Hardcopy begun) {
        Hardcopy page =
                begun.withIntersections(!noIntersections).withBanding(!noBands).withTiles(tile);
        page = margin == null ? page : page.withMargin(margin);
        page = dpi == null ? page : page.withImageDpi(dpi);
        page = bandRows == null ? page : page.withBandRows(bandRows);
        page = outline == null ? page : page.withOutlineFactor(outline);
        page = overlap == null ? page : page.withTileOverlap(overlap);
        return title == null ? page : page.withTitle(title);
    }

    static void requireRange(Subcommand command, String option, @Nullable Number value, int min, int max) {
        if (value != null && !(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw command.wrongUsage(option + " must be from " + min + " to " + max);
        }
    }
}
