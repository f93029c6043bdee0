package dev.burin.engine.lod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.engine.Pictures;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.ViewContent;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Geometry;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Viewport;
import dev.burin.task.TaskContext;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class LodBuilderTest {
    private static BitSet covered(DisplayList model, Viewport viewport) {
        FrameView view = FrameView.of(ViewContent.of(model), viewport, RenderStyle.SHADED, Background.WHITE);
        var frame = new Frame(List.of(view), 400, 300, Color.WHITE);
        BufferedImage image = Pictures.draw(frame, Raster.of(400, 300), TaskContext.unattended());
        var covered = new BitSet();
        IntStream.range(0, 400 * 300).forEach(i -> covered.set(i, image.getRGB(i % 400, i / 400) != -1));
        return covered;
    }

    @Test
    void eachLevelIsLighterAndStillCoversThePicture() {
        var model = new Segment().set(Attribute.FACE_COLOR, Color.RED);
        for (int i = 0; i < 100; i++) {
            model.insert(Shapes.sphere(new Vector3d(i % 5, Math.floorDiv(i, 5) % 5, Math.floorDiv(i, 25)), 0.4));
        }
        assertLighterAndCovering(model);
    }

    @Test
    void thinRodsAndSmallMirroredPartsStillCoverThePicture() {
        var random = new Random(3);
        var model = new Segment().set(Attribute.FACE_COLOR, Color.RED);
        Mesh disc =
                Shapes.cylinder(new Vector3d(), new Vector3d(0, 0, 0.1), 0.4).mesh();
        Supplier<Vector3d> anywhere =
                () -> new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble()).mul(30);
        for (int i = 0; i < 1500; i++) {
            model.addChild("disc")
                    .setMatrix(
                            new Matrix4d().translate(anywhere.get()).rotateX(i).scale(-1, 1, 1))
                    .insert(disc);
        }
        for (int i = 0; i < 60; i++) {
            model.insert(Shapes.cylinder(anywhere.get(), anywhere.get(), 0.1));
        }
        assertLighterAndCovering(model);
    }

    private static void assertLighterAndCovering(Segment model) {
        Viewport viewport = Viewport.of(new View(model).camera(), 400, 300);
        DisplayList full = DisplayList.of(model);
        BitSet wanted = covered(full, viewport);
        List<DisplayList> levels = LodBuilder.of(full, Long.MAX_VALUE, TaskContext.unattended());

        long before = Workload.of(full);
        for (DisplayList level : levels) {
            assertThat(Workload.of(level)).isLessThan(before * 3 / 4);
            before = Workload.of(level);
            BitSet both = covered(level, viewport);
            both.and(wanted);
            assertThat(both.cardinality()).isGreaterThan(wanted.cardinality() * 95 / 100);
        }
        assertThat(before).isLessThan(LodBuilder.LIGHT + 1000);
    }

    @Test
    void longCurvesAndCrowdsOfShortOnesAreThinned() {
        var random = new Random(2);
        var model = new Segment();
        model.insert(Shapes.polylines(List.of(random.doubles(300_000).toArray())));
        model.insert(Shapes.polylines(IntStream.range(0, 50_000)
                .mapToObj(i -> random.doubles(6).toArray())
                .toList()));
        List<DisplayList> levels = LodBuilder.of(DisplayList.of(model), Long.MAX_VALUE, TaskContext.unattended());

        assertThat(Workload.of(levels.get(levels.size() - 1))).isBetween(10_000L, LodBuilder.LIGHT + 1000);
    }

    @Test
    void pointCloudsAreThinnedAndCurvesKept() {
        var model = new Segment();
        model.insert(Shapes.points(new Random(1).doubles(600_000).toArray()));
        Geometry curve = model.insert(Shapes.polyline(new Vector3d(), new Vector3d(1)));
        List<DisplayList> levels = LodBuilder.of(DisplayList.of(model), Long.MAX_VALUE, TaskContext.unattended());
        DisplayList coarsest = levels.get(levels.size() - 1);

        assertThat(Workload.of(coarsest)).isBetween(10_000L, LodBuilder.LIGHT + 1000);
        assertThat(coarsest.items()).anyMatch(item -> item.path().leaf().equals(curve));
    }
}
