package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Light;
import dev.burin.geometry.Polyline;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitTest {
    private final Segment model = new Segment();

    @Test
    void sphereFillsTheWindowFromAnyDirection() {
        model.insert(Shapes.sphere(new Vector3d(5e6, 4e6, 10), 2));
        var view = new View(model);
        assertThat(4 * view.viewport().pixelsPerUnit()).isBetween(0.9 * 600, 0.95 * 600);
        assertThat(view.camera().target().distance(5e6, 4e6, 10)).isLessThan(0.01);
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void everyVertexIsInsideAndTheOutermostAreNearTheSides(Projection projection) {
        var random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            List<Vector3dc> points = fillAtRandom(random);
            var view = new View(model);
            view.setCamera(view.camera().withProjection(projection).lookingFrom(any(random), UpAxis.Z));
            Vector3dc direction = view.camera().towardEye();
            view.fit();
            Bounds seen = points.stream()
                    .map(point -> view.viewport().convert(point, Space.WORLD, Space.WINDOW))
                    .map(point -> Bounds.of(point, point))
                    .reduce(Bounds.EMPTY, Bounds::union);
            assertThat(Math.max(seen.size().x(), seen.size().y()) / 2).isBetween(0.92, 0.94);
            assertThat(Math.hypot(seen.center().x(), seen.center().y())).isLessThan(0.01);
            assertThat(seen.center().z()).isCloseTo(view.camera().distance(), withinPercentage(0.1));
            assertThat(view.camera().towardEye().distance(direction)).isLessThan(1e-9);
        }
    }

    @Test
    void onlyWhatCountsIsFitted() {
        model.insert(Shapes.sphere(new Vector3d(), 1));
        Camera alone = new View(model).camera();
        var far = new Vector3d(100, 0, 0);
        model.addChild("").set(Attribute.BOUNDED, false).insert(Shapes.marker(far));
        model.addChild("").set(Attribute.VISIBLE, false).insert(Shapes.marker(far));
        model.insert(Shapes.light(Light.Kind.POINT, far, Color.WHITE));
        assertThat(new View(model).camera()).isEqualTo(alone);
    }

    @Test
    void nothingAPointAndALineSeenEndOnAllGiveACamera() {
        var view = new View(model);
        view.setCamera(Camera.DEFAULT);
        view.fit();
        assertThat(view.camera()).isEqualTo(Camera.DEFAULT);
        model.insert(Shapes.picture(new Vector3d(7, 8, 9), RasterImage.of(1, 1, new int[1]), 10));
        view.fit();
        assertThat(view.camera().target()).isEqualTo(new Vector3d(7, 8, 9));
        model.insert(Shapes.polyline(new Vector3d(7, 8, 9), new Vector3d(7, 8, 19)));
        view.lookFrom(StandardView.TOP);
        assertThat(view.camera().target().distance(7, 8, 14)).isLessThan(1e-9);
        assertThat(view.camera().fieldWidth()).isCloseTo(10, within(1e-9));
    }

    /** Places a winding line several times, and returns all of its vertices in the world. */
    private List<Vector3dc> fillAtRandom(Random random) {
        model.clear();
        var at = new Vector3d();
        List<Vector3d> walk = Stream.generate(() -> new Vector3d(at.add(any(random))))
                .limit(1500)
                .toList();
        Polyline line = Shapes.polyline(walk);
        List<Vector3dc> points = new ArrayList<>();
        for (int instance = random.nextInt(8); instance >= 0; instance--) {
            Segment placed = model.addChild("")
                    .scale(-1, 3, 1)
                    .translate(random.nextInt(200), 0, 0)
                    .rotate(random.nextInt(360), any(random));
            placed.insert(line);
            Matrix4dc matrix = placed.matrix();
            walk.forEach(point -> points.add(matrix.transformPosition(point, new Vector3d())));
        }
        return points;
    }

    private static Vector3d any(Random random) {
        return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
