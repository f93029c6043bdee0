package dev.burin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.TangentEdges;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TangentEdgesTest {
    /** Returns a square of two faces, parted by a tangent edge along Y and bounded by a sharp one along X. */
    private static Mesh partedSquare() {
        return Mesh.builder()
                .positions(new double[] {-80, -80, 0, 0, -80, 0, 80, -80, 0, -80, 80, 0, 0, 80, 0, 80, 80, 0})
                .triangles(0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4)
                .edge(1, Mesh.EdgeKind.TANGENT, 1, 4)
                .edge(2, Mesh.EdgeKind.BOUNDARY, 3, 4, 5)
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "SOFTWARE, THIN, 0.5, 0.5", "SOFTWARE, THIN, 4, 0.5", "SOFTWARE, FULL, 4, 1", "SOFTWARE, NONE, 4, 0",
        "GL, THIN, 0.5, 0.5", "GL, THIN, 4, 0.5", "GL, FULL, 4, 1", "GL, NONE, 4, 0"
    })
    void aTangentEdgeHasItsShareOfASharpOnesInk(Renderer renderer, TangentEdges kind, double weight, double share) {
        Segment model = new Segment()
                .set(Attribute.TANGENT_EDGES, kind)
                .set(Attribute.EDGE_WEIGHT, weight)
                .set(Attribute.EDGE_COLOR, Color.BLACK);
        model.insert(partedSquare());
        View view = Pictures.plan(model);
        view.setStyle(RenderStyle.HIDDEN_LINE);

        BufferedImage image = Pictures.draw(view, renderer);

        double sharp = Pictures.ink(image, 30, 10, 40, 20);
        assertThat(sharp).isGreaterThan(38);
        assertThat(Pictures.ink(image, 90, 80, 20, 40) / sharp).isCloseTo(share, within(0.03));
    }
}
