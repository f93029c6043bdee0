package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ExporterTest extends FolderFixture {
    @ParameterizedTest
    @CsvSource({"full, No space left", "greedy, not enough memory"})
    void failureLeavesTheOldFileAndNothingElse(String order, String cause) throws IOException {
        Path target = write("a.probe", "old");
        assertThatThrownBy(() -> Exporter.of(Document.of(new Segment(order))).write(target))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith(target + ": ")
                .hasMessageContaining(cause);
        assertThat(target).hasContent("old");
        assertThat(namesInFolder()).containsExactly("a.probe");
    }

    @Test
    void cancelLeavesNothing() throws Exception {
        Task<ExportResult> task =
                Exporter.of(Document.of(new Segment("endless"))).start(folder.resolve("a.probe"));
        while (task.progress() == 0) {
            Thread.sleep(1);
        }
        task.cancel();
        assertThatThrownBy(task.future()::join).isInstanceOf(CancellationException.class);
        assertThat(namesInFolder()).isEmpty();
    }

    @Test
    void backgroundExportWritesTheSceneAsItWas() throws IOException {
        var model = new Segment();
        model.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        var pending = new ArrayDeque<Runnable>();
        Exporter.of(new View(model)).start(folder.resolve("a.stl"), pending::add);
        model.clear();
        pending.remove().run();
        assertThat(Facts.of(folder.resolve("a.stl")).triangles).isEqualTo(12);
    }

    @Test
    void linkStillLeadsToItsFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.stl"), write("real.stl", "old"));
        Exporter.of(new View()).write(link);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real.stl")).hasSize(84);
    }

    @Test
    void whatCannotBeWrittenIsSaid() {
        var view = new View();
        assertThatThrownBy(() -> Exporter.of(view).write(folder.resolve("a.step")))
                .hasMessageContainingAll("a.step", "stl, obj", "png");
        assertThatThrownBy(() -> Exporter.of(view.snapshot()).write(folder.resolve("a.stl")))
                .hasMessageContaining("holds a model");
        assertThatThrownBy(() -> Exporter.of(view).write(folder.resolve("no/a.stl")))
                .hasMessageContaining("folder does not exist");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.stl", "a b.OBJ"})
    void instancesAreWrittenInPlaceFacingOutwards(String name) throws IOException {
        var box = new Segment("box");
        box.insert(Shapes.box(new Vector3d(1), new Vector3d(2, 3, 4)));
        var model = new Segment();
        model.addChild("red\nv 99 99 99").set(Attribute.FACE_COLOR, Color.RED).include(box);
        model.addChild("mirrored \\")
                .scale(-2, 1, 1)
                .set(Attribute.FACE_COLOR, Color.BLUE)
                .include(box);
        model.addChild("hidden")
                .translate(9, 0, 0)
                .set(Attribute.VISIBLE, false)
                .include(box);
        model.insert(Shapes.text(new Vector3d(1), "note"));
        assertThat(Exporter.of(Document.of(model)).write(folder.resolve(name)).warnings())
                .singleElement()
                .asString()
                .contains("cannot hold text");
        ImportResult result = read(folder.resolve(name));
        var facts = new Facts(result.segment());
        assertThat(result.warnings()).isEmpty();
        assertThat(facts.volume).isCloseTo(6 + 12, within(1e-9));
        assertThat(facts.colors).containsExactlyInAnyOrder(Color.RED, Color.BLUE);
        assertThat(result.segment().bounds()).isEqualTo(Bounds.of(new Vector3d(-4, 1, 1), new Vector3d(2, 3, 4)));
    }

    @Test
    void objLeavesAnotherModelsLibraryAndTexturesAlone() throws IOException {
        var model = new Segment().set(Attribute.TEXTURE, Texture.of(RasterImage.of(1, 1, new int[] {0xFF102030})));
        model.insert(Mesh.builder()
                .positions(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0})
                .triangles(0, 1, 2)
                .textureCoordinates(new float[6], MeshBuilder.Per.VERTEX)
                .build());
        List<Path> others = List.of(write("a.mtl", "mine"), write("a_2.mtl", "mine"), write("a_texture1.png", "mine"));
        // The second export finds its own files, and adds no more.
        for (int round = 0; round < 2; round++) {
            assertThat(Exporter.of(Document.of(model))
                            .write(folder.resolve("a.obj"))
                            .warnings())
                    .anyMatch(warning -> warning.contains("a.mtl") && warning.contains("a_3.mtl"));
            assertThat(others).allSatisfy(other -> assertThat(other).hasContent("mine"));
            assertThat(namesInFolder()).hasSize(6);
        }
        Texture texture = Facts.of(folder.resolve("a.obj")).textures.get(0);
        assertThat(texture.image().orElseThrow().pixels().get(0)).isEqualTo(0xFF102030);
    }

    @Test
    void companionOfAnyFormatIsReplacedOnlyWithItsMainFile() throws IOException {
        Path companion = write("companion.txt", "mine");
        Exporter exporter = Exporter.of(Document.of(new Segment()));
        assertThatThrownBy(() -> exporter.write(folder.resolve("a.probe")))
                .hasMessageContaining("would overwrite companion.txt");
        assertThat(namesInFolder()).containsExactly("companion.txt");
        assertThat(companion).hasContent("mine");
        exporter.write(write("a.probe", "old"));
        assertThat(companion).hasContent("x");
    }

    @Test
    void objKeepsTexturesColoursLinesAndFarCoordinates() throws IOException {
        double[] far = {500_000.01, 0, 0, 500_000.02, 0, 0, 500_000.01, 0.01, 0};
        float[] uvs = {0, 0, 1, 0, 0.25f, 1};
        RasterImage image = RasterImage.of(2, 1, new int[] {0xFF102030, 0x80405060});
        var model = new Segment();
        model.addChild("decal")
                .set(Attribute.TEXTURE, Texture.of(image))
                .set(Attribute.OPACITY, 0.2)
                .insert(Mesh.builder()
                        .positions(far)
                        .triangles(0, 1, 2)
                        .textureCoordinates(uvs, MeshBuilder.Per.VERTEX)
                        .build());
        model.insert(Mesh.builder()
                .positions(far)
                .triangles(0, 1, 2)
                .colors(new int[] {0xFF010203, 0xFF040506, 0xFF070809}, MeshBuilder.Per.VERTEX)
                .build());
        model.insert(Shapes.polylines(List.of(far)));
        model.insert(Shapes.points(far));
        Exporter.of(Document.of(model)).write(folder.resolve("a.obj"));
        Facts facts = Facts.of(folder.resolve("a.obj"));
        assertThat(namesInFolder()).containsExactlyInAnyOrder("a.obj", "a.mtl", "a_texture1.png");
        assertThat(facts.area).isCloseTo(1e-4, within(1e-9));
        assertThat(facts.textures.get(0).image().orElseThrow().pixels()).isEqualTo(image.pixels());
        assertThat(facts.meshes.get(0).textureCoordinates()).hasValue(uvs);
        assertThat(facts.opacities).contains(0.2);
        assertThat(facts.colors).contains(new Color(0x010203), new Color(0x070809));
        assertThat(List.of(facts.lines, facts.points)).containsExactly(2, 3);
    }
}
