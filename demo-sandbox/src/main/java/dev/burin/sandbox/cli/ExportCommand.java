package dev.burin.sandbox.cli;

import dev.burin.io.ExportFormat;
import dev.burin.io.ExportResult;
import dev.burin.io.Exporter;
import dev.burin.io.Screenshot;
import dev.burin.scene.Background;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a page (pdf, svg, emf), an image (png, jpg, tga) or a model (burin, stl, obj).",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "Examples:%n",
        footer = {
            "  burin export part.stl -o part.pdf",
            "  burin export part.stl -o drawing.pdf --sheet --unit mm --paper A3",
            "  burin export part.stl -o template.pdf --view top --unit mm --scale 1:1",
            "  burin export part.stl -o section.pdf --view front --section y",
            "  burin export assembly.step -o parts.pdf --explode",
            "  burin export review.burin -o review.pdf --all-views",
            "  burin export part.stl -o part.png --size 1920x1080"
        })
final class ExportCommand extends PageCommand {
    private static final Dimension USUAL_SIZE = new Dimension(1600, 1200);

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Its extension sets the format.")
    private Path output = Path.of("");

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "An image's pixels (1600x1200). With --paper, --scale or --dpi instead, it shows the page.")
    private @Nullable Dimension size;

    @Override
    protected void run() throws IOException, ExecutionException, InterruptedException {
        ExportFormat.Kind kind = Exporter.formatOf(output)
                .orElseThrow(() -> wrongUsage(output + ": the extension must be one of " + extensions()))
                .kind();
        checkOptions();
        if (size != null && (kind != ExportFormat.Kind.IMAGE || page.needsPaper())) {
            throw wrongUsage("--size is for a plain image; a page has --paper and --dpi");
        }
        if (kind == ExportFormat.Kind.MODEL && page.needsPaper()) {
            throw wrongUsage(output + " is a model, which has no paper, scale or resolution");
        }
        if (kind == ExportFormat.Kind.MODEL
                && !writes("burin")
                && (section.isGiven() || explode.amount != null || namedView != null)) {
            String what = section.isGiven() ? "a section" : namedView != null ? "a named view" : "an explosion";
            throw wrongUsage(output + " cannot hold " + what + "; a page, an image or a .burin file can");
        }
        if (allViews && !writes("pdf")) {
            throw wrongUsage(
                    output + " cannot hold a page for each view; write a PDF, or choose one with --named-view");
        }
        View view = open(kind == ExportFormat.Kind.MODEL);
        if (kind != ExportFormat.Kind.MODEL && view.bounds().isEmpty()) {
            warn(file, "the model has nothing to draw");
        }
        Task<ExportResult> writing;
        if (kind == ExportFormat.Kind.PAGE || page.needsPaper()) {
            writing = pagesOf(view).start(output);
        } else {
            Exporter exporter = kind == ExportFormat.Kind.MODEL ? Exporter.of(view) : Exporter.of(screenshotOf(view));
            writing = exporter.start(output);
        }
        await("Writing", writing).warnings().forEach(warning -> warn(output, warning));
    }

    private boolean writes(String extension) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    private Screenshot screenshotOf(View view) {
        Dimension pixels = Objects.requireNonNullElse(size, USUAL_SIZE);
        // A larger picture is a sharper one, whose lines and text keep their share of it.
        double density =
                Math.max(1, Math.sqrt(pixels.getWidth() * pixels.getHeight() / USUAL_SIZE.width / USUAL_SIZE.height));
        view.setSize(pixels.width / density, pixels.height / density);
        view.setBackground(Background.WHITE);
        return Screenshot.of(view).withSize(pixels.width, pixels.height).withRenderer(renderer);
    }

    private static String extensions() {
        return Exporter.formats().stream()
                .map(format -> format.extensions().get(0))
                .collect(Collectors.joining(", "));
    }
}
