package dev.burin.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Raster;
import dev.burin.engine.software.SoftwareRenderer;
import dev.burin.scene.Attribute;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererAgreementTest {
    // Over 200 items, the GL renderer merges them; below, it places each on the GPU.
    @ParameterizedTest
    @CsvSource({
        "1, 60, PARALLEL, SHADED_EDGES",
        "2, 400, PARALLEL, SHADED_EDGES",
        "3, 60, PERSPECTIVE, SHADED",
        "4, 400, PERSPECTIVE, SHADED_EDGES",
        "5, 250, PARALLEL, HIDDEN_LINE",
        "6, 60, PERSPECTIVE, HIDDEN_DASHED",
        "7, 60, PARALLEL, WIREFRAME"
    })
    void bothRenderersGiveTheSamePicture(long seed, int count, Projection projection, RenderStyle style) {
        var view = new View(Pictures.randomScene(seed, count));
        view.setCamera(view.camera().withProjection(projection));
        view.setStyle(style);
        BufferedImage software = Pictures.draw(view, Renderer.SOFTWARE);
        BufferedImage gl = Pictures.draw(view, Renderer.GL);
        view.model().set(Attribute.VISIBLE, false);
        long drawn = Pictures.differing(software, Pictures.draw(view, Renderer.SOFTWARE), 8);

        assertThat(drawn).isGreaterThan(4000);
        assertThat(Pictures.differing(software, gl, 48)).isLessThan(drawn / 50);
    }

    @Test
    void softwarePictureIsTheSameOnOneThread() {
        Frame frame = Frames.of(new View(Pictures.randomScene(8, 200)).snapshot());
        Raster raster = Raster.of(800, 600);
        BufferedImage alone = SoftwareRenderer.render(frame, raster, TaskContext.unattended(work -> {}));
        assertThat(Pictures.differing(alone, SoftwareRenderer.render(frame, raster, TaskContext.unattended()), 0))
                .isZero();
    }
}
