package dev.burin.sandbox.cli;

import dev.burin.geometry.Bounds;
import dev.burin.io.ImportException;
import dev.burin.sandbox.console.Report;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.scene.LengthUnit;
import java.util.HexFormat;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Describes a model: its parts, triangles, size, colours and textures.")
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A model, or the word sample.")
    private String file = "";

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    protected void run() throws ImportException, InterruptedException {
        Model model = load(file);
        var census = new Census(model.document().model());
        Bounds bounds = census.bounds;
        var report = new Report()
                .put("format", model.format())
                .put("unit", model.document().unit().map(LengthUnit::symbol).orElse(null))
                .put("parts", census.parts)
                .put("triangles", census.triangles)
                .put("lines", census.lines)
                .put("points", census.points)
                .put("area", census.area)
                .put("min", bounds.isEmpty() ? null : bounds.min())
                .put("max", bounds.isEmpty() ? null : bounds.max())
                .put("size", bounds.isEmpty() ? null : bounds.size())
                .put("colors", census.colors.stream().map(this::describe).toList())
                .put("opacities", census.opacities)
                .put("textures", census.textures);
        if (json) {
            report.put("warnings", model.warnings());
        }
        report.print(out(), json);
    }

    private Object describe(int rgb) {
        return json
                ? Stream.of(16, 8, 0)
                        .map(shift -> Census.fraction((rgb >> shift) & 0xFF))
                        .toList()
                : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }
}
