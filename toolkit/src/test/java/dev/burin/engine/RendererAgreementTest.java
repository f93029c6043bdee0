package dev.burin.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Raster;
import dev.burin.geometry.Light;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererAgreementTest {
    // Of 255: the rounding of a few blends.
    private static final int TOLERANCE = 3;

    // Over 200 items, the GL renderer merges them; below, it places each on the GPU.
    @ParameterizedTest
    @CsvSource({
        "1, 60, PARALLEL, SHADED_EDGES, false",
        "2, 400, PARALLEL, SHADED_EDGES, false",
        "3, 60, PERSPECTIVE, SHADED, false",
        "4, 400, PERSPECTIVE, SHADED_EDGES, false",
        "5, 250, PARALLEL, HIDDEN_LINE, false",
        "6, 60, PERSPECTIVE, HIDDEN_DASHED, false",
        "7, 60, PARALLEL, WIREFRAME, false",
        "8, 60, PERSPECTIVE, SHADED, true",
        "9, 250, PARALLEL, SHADED_EDGES, true"
    })
    void bothRenderersGiveTheSamePicture(
            long seed, int count, Projection projection, RenderStyle style, boolean varied) {
        Segment scene = Pictures.randomScene(seed, count);
        var view = new View(scene);
        if (varied) {
            Pictures.withVariedLooks(scene, 1);
        }
        view.setCamera(view.camera().withProjection(projection));
        view.setStyle(style);
        Snapshot snapshot = view.snapshot();
        scene.set(Attribute.VISIBLE, false);
        BufferedImage empty = Pictures.draw(view, Renderer.SOFTWARE);
        for (boolean best : new boolean[] {true, false}) {
            var raster = new Raster(empty.getWidth(), empty.getHeight(), best, best, false);
            BufferedImage software = Pictures.draw(snapshot, raster, Renderer.SOFTWARE, raster.height());
            BufferedImage gl = Pictures.draw(snapshot, raster, Renderer.GL, raster.height());
            long drawn = Pictures.differing(software, empty, 8);

            assertThat(drawn).isGreaterThan(4000);
            // A driver snaps vertices to a grid, which moves a stray sample across an edge.
            assertThat(Pictures.differing(software, gl, TOLERANCE)).isLessThan(drawn / (best ? 60 : 100));
            // That only shifts an edge. A colour that is not to be found a pixel away is far rarer.
            assertThat(Pictures.beyondNeighbours(software, gl, TOLERANCE)).isLessThan(drawn / 600);
            assertThat(Pictures.beyondNeighbours(gl, software, TOLERANCE)).isLessThan(drawn / 600);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.4, false", "1, false", "0.4, true"})
    void lightingAgreesAtEveryPixelInsideABall(double gloss, boolean ownLights) {
        var model = new Segment()
                .set(Attribute.FACE_COLOR, new Color(200, 150, 90))
                .set(Attribute.EMISSIVE_COLOR, ownLights ? new Color(0, 20, 40) : Color.BLACK)
                .set(Attribute.GLOSS, gloss);
        model.insert(Shapes.sphere(Pictures.at(0, 0, 0), 160));
        if (ownLights) {
            model.insert(Shapes.light(Light.Kind.POINT, Pictures.at(90, 60, 300), Color.ORANGE));
            model.insert(Shapes.light(Light.Kind.DISTANT, Pictures.at(-1, -1, 2), Color.GRAY));
        }
        View view = Pictures.plan(model);
        var raster = new Raster(200, 200, false, false, true);
        BufferedImage software = Pictures.draw(view.snapshot(), raster, Renderer.SOFTWARE, 200);
        assertThat(Pictures.differing(software, Pictures.draw(view.snapshot(), raster, Renderer.GL, 200), 1))
                .isZero();
    }

    @Test
    void softwarePictureIsTheSameOnOneThread() {
        Frame frame = Frames.of(new View(Pictures.randomScene(8, 200)).snapshot());
        Raster raster = Raster.of(800, 600);
        BufferedImage alone = Pictures.draw(frame, raster, TaskContext.unattended(work -> {}));
        assertThat(Pictures.differing(alone, Pictures.draw(frame, raster, TaskContext.unattended()), 0))
                .isZero();
    }
}
