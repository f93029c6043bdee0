package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnlitFacesTest {
    /** On top, such faces print as vectors, and otherwise in the raster. */
    @ParameterizedTest
    @CsvSource({
        "SHADED, false, FF0000",
        "SHADED, true, FF0000",
        "HIDDEN_LINE, false, FFFFFF",
        "HIDDEN_LINE, true, FFFFFF"
    })
    void onlyShadedStylesFillThem(RenderStyle style, boolean onTop, String expected) {
        Segment model = new Segment()
                .set(Attribute.LIT, false)
                .set(Attribute.FACE_COLOR, Color.RED)
                .set(Attribute.ON_TOP, onTop);
        model.insert(Shapes.box(new Vector3d(-1), new Vector3d(1)));
        var view = new View(model);
        view.setCamera(Camera.of(new Vector3d(0, 0, 9), new Vector3d(), new Vector3d(0, 1, 0)));
        BufferedImage page =
                Hardcopy.of(view).withStyle(style).withImageDpi(30).toBufferedImage(0, 30, TaskContext.unattended());
        assertThat(new Color(page.getRGB(page.getWidth() / 2, page.getHeight() / 2)))
                .isEqualTo(Color.decode("#" + expected));
    }
}
