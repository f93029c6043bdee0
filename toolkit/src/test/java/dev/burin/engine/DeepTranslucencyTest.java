package dev.burin.engine;

import static dev.burin.engine.Pictures.assertColor;
import static dev.burin.engine.Pictures.at;
import static dev.burin.engine.Pictures.flat;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.view.Renderer;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class DeepTranslucencyTest {
    /** At a cost of the square of the layers, this would take some 10^11 steps. */
    @Test
    void thousandsOfNestedBoxesBlendFromTheFarthestFaceToTheNearest() {
        int boxes = 4000;
        var model = new Segment();
        Color[] colors = {Color.RED, Color.GREEN, Color.BLUE};
        for (int i = 0; i < boxes; i++) {
            double half = 400 - 0.09 * i;
            flat(model, colors[i % 3])
                    .set(Attribute.OPACITY, 0.5)
                    .insert(Shapes.box(at(-16, -16, -half), at(16, 16, half)));
        }
        BufferedImage image = Pictures.draw(Pictures.plan(model), Renderer.SOFTWARE);
        // From the eye, red has 1/2 + 1/16 + ... = 4/7 of the colour, green half of that, and blue half again.
        assertColor(image, 100, 100, new Color(4 / 7f, 2 / 7f, 1 / 7f));
        assertColor(image, 85, 114, new Color(4 / 7f, 2 / 7f, 1 / 7f));
    }
}
