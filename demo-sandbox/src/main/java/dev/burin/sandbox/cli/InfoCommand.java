package dev.burin.sandbox.cli;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.io.Fineness;
import dev.burin.sandbox.console.Report;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.sandbox.file.ModelFile;
import dev.burin.sandbox.workspace.ModelStatistics;
import dev.burin.scene.Attribute;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.NetState;
import dev.burin.scene.Texture;
import java.awt.Color;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Describes a model: its parts, names, triangles, size, volume, colours and textures.")
final class InfoCommand extends Subcommand {
    private static final int MAX_LISTED = 64;
    private static final int MAX_NAMES_SHOWN = 12;

    @Parameters(paramLabel = "FILE", description = "A model, or the word sample.")
    private String file = "";

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--fineness", paramLabel = "LEVEL", description = PageCommand.FINENESS)
    private Fineness fineness = Fineness.PAGE;

    private final Set<Shape> shapesSeen = new HashSet<>();
    private final Set<Integer> colors = new LinkedHashSet<>();
    private final Set<Double> opacities = new LinkedHashSet<>();
    private final Set<String> textures = new LinkedHashSet<>();

    @Override
    protected void run() throws ExecutionException, InterruptedException {
        ModelFile model = load(file, importer -> importer.withFineness(fineness));
        var totals = new ModelStatistics(
                List.of(KeyPath.of(model.document().model())).iterator(), false);
        boolean more = true;
        while (more) {
            more = totals.step((shape, state) -> {
                totals.add(shape, state.matrix());
                noteAppearance(shape, state);
            });
        }
        Bounds bounds = totals.bounds;
        var report = new Report()
                .put("format", model.format())
                .put("unit", model.document().unit().map(LengthUnit::symbol).orElse(null))
                .put("parts", totals.parts)
                .put("triangles", totals.triangles)
                .put("lines", totals.lines)
                .put("points", totals.points)
                .put("area", totals.area)
                .put("volume", totals.closedVolume())
                .put("names", json ? totals.names : abridged(totals.names))
                .put("min", bounds.isEmpty() ? null : bounds.min())
                .put("max", bounds.isEmpty() ? null : bounds.max())
                .put("size", bounds.isEmpty() ? null : bounds.size())
                .put("colors", colors.stream().map(this::describe).toList())
                .put("opacities", opacities)
                .put("textures", textures);
        if (json) {
            report.put("warnings", model.warnings());
        }
        report.print(out(), json);
    }

    private static List<String> abridged(Set<String> names) {
        return names.size() <= MAX_NAMES_SHOWN
                ? List.copyOf(names)
                : Stream.concat(
                                names.stream().limit(MAX_NAMES_SHOWN),
                                Stream.of("and " + (names.size() - MAX_NAMES_SHOWN) + " more"))
                        .toList();
    }

    private void noteAppearance(Shape shape, NetState state) {
        if (shape instanceof PointSet set && shapesSeen.add(shape)) {
            set.colors().ifPresent(this::noteColors);
        } else if (shape instanceof Surface surface) {
            if (shapesSeen.add(shape)) {
                surface.mesh().colors().ifPresent(this::noteColors);
            }
            Color face = state.attributes().get(Attribute.FACE_COLOR);
            if (!face.equals(Attribute.FACE_COLOR.defaultValue())) {
                noteColors(face.getRGB());
            }
            if (opacities.size() < MAX_LISTED) {
                opacities.add(state.attributes().get(Attribute.OPACITY) * fraction(face.getAlpha()));
            }
            state.texture().flatMap(Texture::image).ifPresent(image -> textures.add(image.name()));
        }
    }

    private void noteColors(int... argb) {
        for (int i = 0; i < argb.length && colors.size() < MAX_LISTED; i++) {
            if (i == 0 || argb[i] != argb[i - 1]) {
                colors.add(argb[i] & 0xFFFFFF);
            }
        }
    }

    /** Returns a byte as a fraction, to the four decimals that tell it from its neighbours. */
    private static double fraction(int level) {
        return Math.round(level / 255.0 * 1e4) / 1e4;
    }

    private Object describe(int rgb) {
        return json
                ? Stream.of(16, 8, 0)
                        .map(shift -> fraction((rgb >> shift) & 0xFF))
                        .toList()
                : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }
}
