package dev.burin.engine.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.Raster;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class BatchingTest {
    private static Segment grid(int count, IntFunction<Shape> shape) {
        var model = new Segment();
        for (int i = 0; i < count; i++) {
            model.addChild("part")
                    .translate(2.0 * (i % 320), 2.0 * Math.floorDiv(i, 320), 0)
                    .set(Attribute.FACE_COLOR, new Color(i))
                    .insert(shape.apply(i));
        }
        return model;
    }

    private static Set<Object> bufferKeys(View view) {
        Layer.Group group = Frames.of(view.snapshot())
                .views()
                .get(0)
                .layers()
                .get(0)
                .groups()
                .get(0);
        return Batcher.batches(group).stream().map(batch -> batch.geometryKey).collect(Collectors.toSet());
    }

    @Test
    void hundredThousandInstancesTakeOneCallForFacesAndOneForEdges() {
        assumeTrue(Renderer.GL.isAvailable(), Renderer.GL::details);
        Mesh triangle = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
        Frame frame = Frames.of(new View(grid(100_000, i -> triangle)).snapshot());
        var pixels = new int[400 * 300];
        try (var gl = new OffscreenContext(false, false)) {
            gl.prepare(frame, new Raster(400, 300, false, false, false), TaskContext.unattended())
                    .render(0, 300, pixels);
            assertThat(gl.renderer.drawCalls).isEqualTo(2);
        }
        assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(1000);
    }

    @Test
    void deletingOneOfManySmallPartsKeepsMostBuffers() {
        Mesh cylinder =
                Shapes.cylinder(new Vector3d(), new Vector3d(0, 0, 1), 0.5).mesh();
        var view = new View(grid(4000, i -> cylinder.transformed(new Matrix4d())));
        Set<Object> before = bufferKeys(view);
        view.model().children().get(10).delete();
        Set<Object> fresh = bufferKeys(view);
        fresh.removeAll(before);

        assertThat(before).hasSizeBetween(30, 120);
        assertThat(fresh.size()).isLessThan(before.size() / 2);
    }
}
