package dev.burin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.geometry.Shapes;
import dev.burin.io.Screenshot;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Segment;
import dev.burin.view.Layout;
import dev.burin.view.Pane;
import dev.burin.view.Renderer;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TransparencyTest {
    /** Returns faces, a translucent body, a line, a marker and text, all of one colour. */
    private static View scene(Color ink) {
        var model = new Segment().set(Attribute.LIT, false).set(Attribute.MARKER_SIZE, 12.0);
        List.of(
                        Attribute.FACE_COLOR,
                        Attribute.EDGE_COLOR,
                        Attribute.LINE_COLOR,
                        Attribute.MARKER_COLOR,
                        Attribute.TEXT_COLOR)
                .forEach(attribute -> model.set(attribute, ink));
        model.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        model.child("glass").set(Attribute.OPACITY, 0.3).insert(Shapes.sphere(new Vector3d(2, 2, 0), 0.8));
        model.insert(Shapes.polyline(new Vector3d(-1, 0, 0), new Vector3d(3, 2, 2)));
        model.insert(Shapes.marker(new Vector3d(0, 0, 2)));
        model.insert(Shapes.text(new Vector3d(2, 0, -1), "Alpha"));
        var view = new View(model);
        view.setSize(160, 120);
        return view;
    }

    private static BufferedImage picture(View view, Background background, Renderer renderer) {
        assumeTrue(renderer.isAvailable(), renderer::details);
        view.setBackground(background);
        return Screenshot.of(view).withRenderer(renderer).toImage().toBufferedImage();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static int difference(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Renderer.class)
    void partlyCoveredPixelsKeepTheirOwnColour(Renderer renderer) {
        var ink = new Color(0xFFE040);
        int[] pixels = pixels(picture(scene(ink), Background.solid(new Color(0, true)), renderer));

        assertThat(pixels[0] >>> 24).isZero();
        assertThat(pixels).contains(ink.getRGB());
        int[] partial = IntStream.of(pixels)
                .filter(pixel -> pixel >>> 24 > 60 && pixel >>> 24 < 255)
                .toArray();
        assertThat(partial.length).isGreaterThan(500);
        assertThat(IntStream.of(partial)
                        .map(pixel -> difference(pixel, ink.getRGB()))
                        .max()
                        .orElseThrow())
                .isLessThan(8);
    }

    @ParameterizedTest
    @EnumSource(Renderer.class)
    void imageLaidOverAColourIsThePictureOnThatColour(Renderer renderer) {
        View view = scene(Color.RED);
        view.model().set(Attribute.LIT, true).set(Attribute.EDGE_COLOR, Color.WHITE);
        // Two fifths of blue over green.
        int[] expected = pixels(picture(view, Background.solid(new Color(0, 153, 102)), renderer));
        var laid = new BufferedImage(160, 120, BufferedImage.TYPE_INT_RGB);
        laid.createGraphics()
                .drawImage(
                        picture(view, Background.solid(new Color(0, 0, 255, 102)), renderer), 0, 0, Color.GREEN, null);

        int[] found = pixels(laid);
        assertThat(IntStream.range(0, found.length)
                        .map(i -> difference(found[i], expected[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(4);
    }

    @ParameterizedTest
    @EnumSource(Renderer.class)
    void layoutHasAlphaOnlyWhereNothingOpaqueLiesBehind(Renderer renderer) {
        assumeTrue(renderer.isAvailable(), renderer::details);
        List<View> views = List.of(new View(), new View(), new View());
        views.forEach(view -> view.setBackground(Background.TRANSPARENT));
        views.get(0).setBackground(Background.solid(Color.BLUE));
        Snapshot snapshot = Layout.grid(2, views.subList(0, 2))
                .with(Pane.of(views.get(2), 0.25, 0.25, 0.5, 0.5))
                .snapshot(80, 40);

        BufferedImage image =
                Screenshot.of(snapshot).withRenderer(renderer).toImage().toBufferedImage();
        assertThat(image.getRGB(30, 20)).isEqualTo(Color.BLUE.getRGB());
        assertThat(image.getRGB(50, 20) >>> 24).isZero();
    }
}
