package dev.burin.field;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.RenderStyle;
import dev.burin.view.View;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Square plates of quads from -1 to 1, and a view in which 100 pixels make a unit. */
final class Plates {
    private Plates() {}

    static MeshBuilder of(int cells) {
        MeshBuilder builder = Mesh.builder().positions(positions(cells, (x, y) -> 0));
        for (int cell = 0; cell < cells * cells; cell++) {
            int first = cell / cells * (cells + 1) + cell % cells;
            builder.polygon(new int[] {first, first + 1, first + cells + 2, first + cells + 1});
        }
        return builder;
    }

    static double[] values(int cells, DoubleBinaryOperator function) {
        return IntStream.range(0, (cells + 1) * (cells + 1))
                .mapToDouble(vertex -> function.applyAsDouble(
                        2.0 * (vertex % (cells + 1)) / cells - 1, 2.0 * Math.floorDiv(vertex, cells + 1) / cells - 1))
                .toArray();
    }

    static double[] positions(int cells, DoubleBinaryOperator height) {
        double[][] axes = {values(cells, (x, y) -> x), values(cells, (x, y) -> y), values(cells, height)};
        return IntStream.range(0, 3 * axes[0].length)
                .mapToDouble(i -> axes[i % 3][i / 3])
                .toArray();
    }

    static ScalarField field(int cells, DoubleBinaryOperator function) {
        return ScalarField.on(of(cells)).withVertexValues(values(cells, function));
    }

    static View view() {
        var view = new View();
        view.model().set(Attribute.LIT, false);
        view.setSize(200, 200);
        view.setStyle(RenderStyle.SHADED);
        view.setBackground(Background.WHITE);
        view.setCamera(Camera.of(new Vector3d(0, 0, 5), new Vector3d(), new Vector3d(0, 1, 0))
                .withField(2, 2));
        return view;
    }
}
