package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Sphere;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.scene.UserData;
import java.awt.Color;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class NativeFormatTest extends FolderFixture {
    @Test
    void randomScenesComeBackUnchanged() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Document document = new RandomDocument(seed).create();
            byte[] saved = save(document);
            ImportResult result = read(write("copy.burin", saved));
            assertThat(SceneText.of(result.document()).lines())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(SceneText.of(document).lines().toList());
            assertThat(result.warnings()).isEmpty();
            assertThat(save(result.document())).as("seed %d", seed).isEqualTo(saved);
        }
    }

    @Test
    void everyAttributeHasAStoredForm() throws IOException {
        var model = new Segment("model");
        Attribute.all().forEach(attribute -> setDefault(model, attribute));
        Segment loaded = read(write("copy.burin", save(Document.of(model)))).segment();
        assertThat(Attribute.all())
                .allSatisfy(attribute -> assertThat(loaded.get(attribute)).isEqualTo(model.get(attribute)));
    }

    @Test
    void goldenFileOfVersionOneStillReads() throws IOException {
        ImportResult result = read(Samples.resource("golden/version-1.burin"));
        Document document = result.document();
        Segment model = document.model();
        Segment ball = model.find("a", "c").orElseThrow();
        assertThat(result.warnings()).isEmpty();
        assertThat(document.unit()).contains(LengthUnit.INCH);
        assertThat(document.viewStates().get("front").style()).isEqualTo(RenderStyle.HIDDEN_LINE);
        assertThat(result.camera().position()).isEqualTo(new Vector3d(0, -8, 0));
        assertThat(document.attachments()).containsEntry("later.feature", UserData.of(new byte[] {1, 2, 3}));
        assertThat(((Sphere) ball.geometry().get(0).shape()).radius()).isEqualTo(0.5);
        assertThat(ball.userData()).containsEntry("Maß", UserData.of("Ø 1"));
        assertThat(model.child("b").includes().get(0).target()).isSameAs(ball);
        assertThat(model.child("b").matrix().m30()).isEqualTo(1.125);
        assertThat(model.child("a").isLocked(Attribute.FACE_COLOR)).isTrue();
        assertThat(KeyPath.of(ball, model.child("a"), model).net(Attribute.FACE_COLOR))
                .isEqualTo(Color.RED);
        assertThat(KeyPath.of(ball, model.child("b"), model).net(Attribute.FACE_COLOR))
                .isEqualTo(Color.YELLOW);
        assertThat(model.child("every shape").geometry().stream()
                        .map(key -> key.shape().getClass())
                        .distinct())
                .hasSize(RandomDocument.SHAPE_KINDS);
        assertThat(document.cuttingPlanes())
                .isEqualTo(CuttingPlanes.of(Plane.of(new Vector3d(), new Vector3d(0, 0, 1))));
        assertThat(document.annotations().geometry()).hasSize(1);
        assertThat(model.child("every shape").get(Attribute.TEXTURE)).contains(Texture.NONE);
        Texture wood = model.portfolios().get(0).textures().get("wood");
        assertThat(wood).isEqualTo(Texture.of(wood.image().orElseThrow()));
    }

    @Test
    void anyChangedByteOrLostTailIsCaught() throws IOException {
        var model = new Segment("model");
        model.insert(Shapes.picture(new Vector3d(), RasterImage.of(1, 1, new int[1]), 1));
        byte[] saved = save(Document.of(model).withAttachments(Map.of("x", UserData.of("y"))));
        for (int at = 0; at < saved.length; at++) {
            byte[] changed = saved.clone();
            changed[at] ^= (byte) (1 << at % 8);
            assertRefused(write("bad.burin", changed), ImportStatus.MALFORMED, "bad.burin");
            assertRefused(write("bad.burin", Arrays.copyOf(saved, at)), ImportStatus.MALFORMED, "bad.burin");
        }
    }

    @Test
    void newerVersionIsRefusedByName() throws IOException {
        byte[] saved = save(Document.of(new Segment()));
        ByteBuffer.wrap(saved).order(ByteOrder.LITTLE_ENDIAN).putInt(8, 7).putInt(12, ~7);
        assertRefused(write("new.burin", saved), ImportStatus.NEWER_VERSION, "version 7");
    }

    @Test
    void deepestSceneComesBack() throws IOException {
        var model = new Segment("model");
        Segment leaf = model;
        for (int level = 0; level < Segment.MAX_NESTING; level++) {
            leaf = leaf.addChild("x");
        }
        leaf.insert(Shapes.marker(new Vector3d(1, 2, 3)));
        assertThat(read(write("deep.burin", save(Document.of(model)))).camera().target())
                .isEqualTo(new Vector3d(1, 2, 3));
    }

    @Test
    void fileIsUnderAThirdOfTheStl() throws IOException {
        List<double[]> facets = Samples.sheet(60);
        facets.forEach(facet -> Arrays.setAll(facet, i -> facet[i] + Math.sin(facet[i] * 12.9898) / 7));
        Path stl = write("a.stl", Samples.binaryStl(facets));
        assertThat(3L * save(read(stl).document()).length).isLessThan(Files.size(stl));
    }

    private byte[] save(Document document) throws IOException {
        return Files.readAllBytes(
                Exporter.of(document).write(folder.resolve("saved.burin")).file());
    }

    private static <T> void setDefault(Segment segment, Attribute<T> attribute) {
        segment.set(attribute, attribute.defaultValue());
    }
}
