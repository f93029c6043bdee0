package dev.burin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.engine.render.BandRenderer;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Pixels;
import dev.burin.engine.render.Raster;
import dev.burin.engine.software.SoftwareRenderer;
import dev.burin.geometry.Light;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.io.internal.BandRenderers;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.LinePattern;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Draws views for tests, and compares the pictures. */
public final class Pictures {
    private Pictures() {}

    static Vector3d at(double x, double y, double z) {
        return new Vector3d(x, y, z);
    }

    /** Looks down Z on white at 200 x 200 pixels, so that world X and Y land at pixel (100 + x, 100 - y). */
    static View plan(Segment model) {
        var view = new View(model);
        view.setSize(200, 200);
        view.setBackground(Background.WHITE);
        view.setCamera(Camera.of(at(0, 0, 500), at(0, 0, 0), at(0, 1, 0)).withField(200, 200));
        return view;
    }

    static Segment flat(Segment owner, Color color) {
        return owner.addChild("flat")
                .set(Attribute.LIT, false)
                .set(Attribute.EDGES_VISIBLE, false)
                .set(Attribute.FACE_COLOR, color);
    }

    static BufferedImage draw(View view, Renderer renderer) {
        Snapshot snapshot = view.snapshot();
        return draw(snapshot, Raster.of((int) snapshot.width(), (int) snapshot.height()), renderer, Integer.MAX_VALUE);
    }

    static BufferedImage draw(Snapshot snapshot, Raster raster, Renderer renderer, int bandRows) {
        assumeTrue(renderer.isAvailable(), renderer::details);
        var image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
        try (BandRenderer bands = BandRenderers.open(Frames.of(snapshot), raster, renderer, TaskContext.unattended())) {
            for (int top = 0; top < raster.height(); top += Math.min(bandRows, raster.height())) {
                int rows = Math.min(bandRows, raster.height() - top);
                var pixels = new int[rows * raster.width()];
                bands.render(top, rows, pixels);
                image.setRGB(0, top, raster.width(), rows, pixels, 0, raster.width());
            }
        }
        return image;
    }

    /** Draws a whole frame at once, in software. */
    public static BufferedImage draw(Frame frame, Raster raster, TaskContext context) {
        var pixels = new int[raster.width() * raster.height()];
        new SoftwareRenderer(frame, raster, context).render(0, raster.height(), pixels);
        return Pixels.wrap(pixels, raster.width(), raster.height());
    }

    /** Returns the largest difference in any channel. */
    static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)))
                .max()
                .orElseThrow();
    }

    static long differing(BufferedImage one, BufferedImage other, int tolerance) {
        int width = one.getWidth();
        return IntStream.range(0, width * one.getHeight())
                .filter(i -> distance(one.getRGB(i % width, i / width), other.getRGB(i % width, i / width)) > tolerance)
                .count();
    }

    /** Adds up how dark a rectangle's green channel is, in black pixels. */
    static double ink(BufferedImage image, int left, int top, int width, int height) {
        return Arrays.stream(image.getRGB(left, top, width, height, null, 0, width))
                .mapToDouble(rgb -> 1 - ((rgb >> 8) & 255) / 255.0)
                .sum();
    }

    static void assertColor(BufferedImage image, int x, int y, Color expected) {
        assertThat(distance(image.getRGB(x, y), expected.getRGB()))
                .as("pixel %d, %d is %06X, not %06X", x, y, image.getRGB(x, y) & 0xFFFFFF, expected.getRGB() & 0xFFFFFF)
                .isLessThanOrEqualTo(3);
    }

    /** Returns solids, sheets, curves and markers near the origin, some mirrored, instanced or translucent. */
    static Segment randomScene(long seed, int count) {
        var random = new Random(seed);
        var model = new Segment();
        var shared = new Segment();
        shared.insert(Shapes.cylinder(at(0, 0, 0), at(0, 0, 9), 4));
        for (int i = 0; i < count; i++) {
            var color = new Color(random.nextInt());
            Segment part = model.addChild("part")
                    .set(Attribute.FACE_COLOR, color)
                    .set(Attribute.LINE_COLOR, color)
                    .set(Attribute.OPACITY, random.nextInt(8) == 0 ? 0.5 : 1)
                    .scale(random.nextBoolean() ? 1 : -1, 1 + random.nextDouble(), 1)
                    .rotate(random.nextDouble(360), randomPoint(random, 1))
                    .translate(random.nextDouble(-70, 70), random.nextDouble(-70, 70), random.nextDouble(-70, 70));
            switch (random.nextInt(6)) {
                case 0 -> part.insert(Shapes.box(at(0, 0, 0), at(14, 9, 6)));
                case 1 -> part.insert(Shapes.cone(at(0, 0, 0), at(0, 0, 12), 7, 2));
                case 2 -> part.insert(Shapes.polygon(List.of(at(0, 0, 0), at(20, 0, 0), at(0, 15, 0))));
                case 3 -> part.insert(Shapes.polyline(at(0, 0, 0), randomPoint(random, 20), randomPoint(random, 20)));
                case 4 -> part.insert(Shapes.marker(at(0, 0, 0)));
                default -> part.include(shared);
            }
        }
        return model;
    }

    /** Gives the parts of a {@link #randomScene} every way of looking that there is, and lights of its own. */
    static Segment withVariedLooks(Segment model, long seed) {
        var random = new Random(seed);
        RasterImage image = RasterImage.of(4, 3, random.ints(12).toArray());
        Texture.Wrap[] wraps = Texture.Wrap.values();
        for (Segment part : model.children()) {
            part.set(Attribute.GLOSS, random.nextDouble())
                    .set(Attribute.EMISSIVE_COLOR, new Color(random.nextInt() & 0x3F3F3F))
                    .set(Attribute.LINE_WEIGHT, random.nextDouble(0.2, 4))
                    .set(Attribute.EDGE_WEIGHT, random.nextDouble(0.2, 2))
                    .set(Attribute.LINE_PATTERN, random.nextBoolean() ? LinePattern.SOLID : LinePattern.of(6, 3))
                    .set(Attribute.MARKER_SIZE, random.nextDouble(1, 12))
                    .set(
                            Attribute.MARKER_SYMBOL,
                            List.of(MarkerSymbol.values()).get(random.nextInt(MarkerSymbol.values().length)));
            if (random.nextInt(3) == 0) {
                part.addChild("sheet")
                        .set(
                                Attribute.TEXTURE,
                                Texture.of(image).withWrap(wraps[random.nextInt(3)], wraps[random.nextInt(3)]))
                        .set(Attribute.ALPHA_CUTOFF, random.nextBoolean() ? 0 : 0.2)
                        .insert(Mesh.builder()
                                .positions(new double[] {0, 0, -3, 30, 0, -3, 0, 30, -3})
                                .triangles(new int[] {0, 1, 2})
                                .textureCoordinates(new float[] {-1, -1, 2, -1, -1, 2}, MeshBuilder.Per.CORNER)
                                .colors(
                                        random.ints(3)
                                                .map(rgb -> rgb | 0xC0000000)
                                                .toArray(),
                                        MeshBuilder.Per.CORNER)
                                .build());
            }
        }
        model.insert(Shapes.light(Light.Kind.POINT, at(90, -120, 100), Color.ORANGE));
        model.insert(Shapes.light(Light.Kind.CAMERA, at(-1, 1, 2), Color.GRAY));
        return model;
    }

    /** Counts the pixels of one picture that lie beyond the range of the nine around them in another. */
    static long beyondNeighbours(BufferedImage one, BufferedImage other, int tolerance) {
        long count = 0;
        for (int y = 1; y < one.getHeight() - 1; y++) {
            for (int x = 1; x < one.getWidth() - 1; x++) {
                int own = one.getRGB(x, y);
                if (distance(own, other.getRGB(x, y)) > tolerance) {
                    int[] around = other.getRGB(x - 1, y - 1, 3, 3, null, 0, 3);
                    count += IntStream.of(0, 8, 16).anyMatch(shift -> {
                                var range = Arrays.stream(around)
                                        .map(rgb -> ((rgb >> shift) & 255) - ((own >> shift) & 255))
                                        .summaryStatistics();
                                return range.getMin() > tolerance || range.getMax() < -tolerance;
                            })
                            ? 1
                            : 0;
                }
            }
        }
        return count;
    }

    static Vector3d randomPoint(Random random, double reach) {
        return at(random.nextDouble(-reach, reach), random.nextDouble(-reach, reach), random.nextDouble(-reach, reach));
    }
}
