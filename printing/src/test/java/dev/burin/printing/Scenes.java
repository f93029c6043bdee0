package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.view.Layout;
import dev.burin.view.Pane;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.print.PrinterJob;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.print.PrintService;
import org.joml.Vector3d;

/** Small scenes of known size, and ways to compare pictures of them. */
final class Scenes {
    private Scenes() {}

    /** Returns a block 40 mm wide, 20 deep and 30 high, seen from the front. */
    static View block() {
        var view = new View(new Segment("block"));
        view.model().insert(Shapes.box(new Vector3d(), new Vector3d(40, 20, 30)));
        view.setUnit(LengthUnit.MILLIMETER);
        view.lookFrom(StandardView.FRONT);
        return view;
    }

    /** Returns two views side by side and an inset over both, 600 x 400 pixels or 158.75 x 105.83 mm. */
    static Snapshot threeViews() {
        var model = new Segment("three views").set(Attribute.EDGE_WEIGHT, 1.5);
        model.child("box")
                .set(Attribute.FACE_COLOR, Color.ORANGE)
                .insert(Shapes.box(new Vector3d(), new Vector3d(4, 2, 1)));
        model.child("pin")
                .set(Attribute.FACE_COLOR, Color.CYAN)
                .set(Attribute.OPACITY, 0.5)
                .insert(Shapes.cylinder(new Vector3d(1, 1, 1), new Vector3d(1, 1, 3), 0.6));
        model.child("axis")
                .set(Attribute.LINE_COLOR, Color.RED)
                .set(Attribute.LINE_WEIGHT, 4.0)
                .insert(Shapes.polyline(new Vector3d(-1, 1, 0.5), new Vector3d(5, 1, 0.5)));
        model.child("mark").set(Attribute.MARKER_SIZE, 14.0).insert(Shapes.marker(new Vector3d(3, 1, 3)));
        model.child("label").set(Attribute.TEXT_SIZE, 16.0).insert(Shapes.text(new Vector3d(3, 1, 2), "Pin"));
        List<View> views = List.of(new View(model), new View(model), new View(model));
        views.get(0).setBackground(Background.gradient(Color.WHITE, Color.GRAY));
        views.get(1).setStyle(RenderStyle.HIDDEN_LINE);
        views.get(1).lookFrom(StandardView.FRONT);
        views.get(2).setBackground(Background.solid(Color.PINK));
        views.get(2).setCamera(views.get(2).camera().withProjection(Projection.PERSPECTIVE));
        return Layout.grid(2, views.subList(0, 2))
                .with(Pane.of(views.get(2), 0.35, 0.5, 0.4, 0.45).withBorder(Color.BLUE, 3))
                .snapshot(600, 400);
    }

    /** Returns the greatest difference in any channel between the means of matching cells of two pictures. */
    static double worstDifference(BufferedImage one, BufferedImage other, int columns, int rows) {
        double worst = 0;
        for (int cell = 0; cell < columns * rows; cell++) {
            for (int shift = 0; shift < 24; shift += 8) {
                worst = Math.max(
                        worst,
                        Math.abs(mean(one, cell, columns, rows, shift) - mean(other, cell, columns, rows, shift)));
            }
        }
        return worst;
    }

    private static double mean(BufferedImage image, int cell, int columns, int rows, int shift) {
        int width = image.getWidth() / columns;
        int height = image.getHeight() / rows;
        int left = cell % columns * image.getWidth() / columns;
        int top = cell / columns * image.getHeight() / rows;
        int[] pixels = image.getRGB(left, top, width, height, null, 0, width);
        return IntStream.of(pixels).map(rgb -> (rgb >> shift) & 0xFF).average().orElseThrow();
    }

    /** Runs a system tool, or skips the test where it is not installed. */
    static void run(String... command) throws IOException, InterruptedException {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0]))),
                command[0] + " is not installed");
        outputOf(List.of(command));
    }

    /** Runs a class's main method in another JVM, and returns what it printed. */
    static String runJava(String heap, Class<?> main, String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Stream<String> start =
                Stream.of(java, "-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName());
        return outputOf(Stream.concat(start, Stream.of(arguments)).toList());
    }

    private static String outputOf(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Returns the JDK's own printer that writes PostScript to a stream. */
    static PrintService postScriptPrinter(OutputStream out) {
        return PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(out);
    }
}
