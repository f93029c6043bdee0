package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.RenderStyle;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What glTF's materials look like in either renderer, once they have been through a {@code .burin} file. */
@ParameterizedClass
@EnumSource(Renderer.class)
class GltfAppearanceTest extends FolderFixture {
    private static final String UNLIT = "\"extensions\": {\"KHR_materials_unlit\": {}}";
    private static final String TEXTURED = "\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}}";
    private static final int POINTS = 0;
    private static final int LINES = 1;
    private static final int FAN = 6;

    private final Renderer renderer;
    private String sampler = "";
    private int[] texels = {-1, -1, -1, -1};
    private float[] colors = {};

    GltfAppearanceTest(Renderer renderer) {
        this.renderer = renderer;
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1, FFFFFF, FF0000", "0.2, 1, FF0000, FF0000", "0.5, 0.6, FFFFFF, FFFFFF", "0, 0, FF0000, FF0000"})
    void maskIsACutOff(double cutoff, double baseAlpha, String left, String right) throws IOException {
        texels = new int[] {0x50FF0000, 0xB0FF0000, 0x50FF0000, 0xB0FF0000};
        sampler = "\"wrapS\": 33071";
        BufferedImage image = draw(FAN, UNLIT + """
                , "alphaMode": "MASK", "alphaCutoff": %s,
                "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}, "baseColorFactor": [1, 1, 1, %s]}
                """.formatted(cutoff, baseAlpha));
        assertThat(rgb(image, 28, 50)).isEqualTo(left);
        assertThat(rgb(image, 32, 50)).isEqualTo(right);
    }

    @Test
    void maskCutsByTheAlphaOfVerticesAndOfAPlainColour() throws IOException {
        String black =
                "\"alphaMode\": \"MASK\", \"pbrMetallicRoughness\": {\"baseColorFactor\": [0, 0, 0, %s]}, " + UNLIT;
        assertThat(rgb(draw(FAN, black.formatted(0.6)), 50, 50)).isEqualTo("000000");
        assertThat(rgb(draw(FAN, black.formatted(0.4)), 50, 50)).isEqualTo("FFFFFF");
        colors = new float[] {1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0};
        // Alpha reaches a half five eighths of the way across.
        BufferedImage image = draw(FAN, black.formatted(0.8));
        assertThat(List.of(rgb(image, 58, 50), rgb(image, 61, 50))).containsExactly("FFFFFF", "000000");
    }

    @ParameterizedTest
    @CsvSource({"10497, 33071, 0000FF", "33071, 10497, 00FF00", "33648, 33648, 000000", "10497, 10497, FF0000"})
    void eachAxisWrapsInItsOwnWay(int wrapS, int wrapT, String expected) throws IOException {
        texels = new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF000000};
        sampler = "\"wrapS\": %d, \"wrapT\": %d".formatted(wrapS, wrapT);
        BufferedImage image = draw(FAN, UNLIT + ", " + TEXTURED);
        // Both coordinates are 1.25 here: the middle of the second copy's first texel.
        assertThat(rgb(image, 60, 60)).isEqualTo(expected);
        // And here 1.75, which tells a mirror from a clamp.
        assertThat(rgb(image, 80, 80)).isEqualTo(wrapS == 33_648 ? "FF0000" : "000000");
    }

    @Test
    void emissionAddsToTheShading() throws IOException {
        String blue = "\"pbrMetallicRoughness\": {\"baseColorFactor\": [0, 0, 1, 1], \"roughnessFactor\": 1}";
        String shaded = rgb(draw(FAN, blue), 50, 50);
        assertThat(shaded).startsWith("0000");
        assertThat(rgb(draw(FAN, blue + ", \"emissiveFactor\": [1, 0.5, 0]"), 50, 50))
                .isEqualTo("FFBC" + shaded.substring(4));
    }

    @Test
    void emissiveTextureShowsIfItIsAllTheColourAndNeverFloodsAFace() throws IOException {
        texels = new int[] {0xFF00FF00, 0xFF00FF00, 0xFF00FF00, 0xFF00FF00};
        String material = """
                "emissiveFactor": [1, 1, 1], "emissiveTexture": {"index": 0},
                "pbrMetallicRoughness": {"baseColorFactor": [0, 0, %d, 1], "roughnessFactor": 1}""";
        assertThat(rgb(draw(FAN, material.formatted(0)), 50, 50)).isEqualTo("00FF00");
        assertThat(rgb(draw(FAN, material.formatted(1)), 50, 50)).startsWith("00");
    }

    @ParameterizedTest
    @ValueSource(ints = {POINTS, LINES})
    void pointsAndLinesTakeTheMaterialsColourTimesTheirOwn(int mode) throws IOException {
        String material =
                "\"pbrMetallicRoughness\": {\"baseColorFactor\": [1, 0.5, 0, 1]}, \"emissiveFactor\": [0, 0, 1]";
        assertThat(rgb(draw(mode, material), 10, 90)).isEqualTo("FFBCFF");
        colors = new float[] {1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1};
        BufferedImage image = draw(mode, material);
        assertThat(List.of(rgb(image, 10, 90), rgb(image, 10, 10))).containsExactly("FF00FF", "00BCFF");
    }

    /** Draws a square whose corners are at the middles of pixels 10 and 90, and whose texture runs from 0 to 2. */
    private BufferedImage draw(int mode, String material) throws IOException {
        assumeTrue(renderer.isAvailable(), renderer::details);
        var bytes = ByteBuffer.allocate(144).order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer().put(new float[] {0, 0, 0, 80, 0, 0, 80, 80, 0, 0, 80, 0});
        floats.put(new float[] {0, 2, 2, 2, 2, 0, 0, 0}).put(colors);
        write("a.bin", bytes.array());
        var texture = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
        texture.setRGB(0, 0, 2, 2, texels, 0, 2);
        ImageIO.write(texture, "png", folder.resolve("a.png").toFile());
        Path file =
                write("a.gltf", """
                {"asset": {"version": "2.0"}, "buffers": [{"uri": "a.bin", "byteLength": 144}],
                 "bufferViews": [{"buffer": 0, "byteLength": 144}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 4, "type": "VEC2"},
                  {"bufferView": 0, "byteOffset": 80, "componentType": 5126, "count": 4, "type": "VEC4"}],
                 "nodes": [{"mesh": 0}], "images": [{"uri": "a.png"}], "textures": [{"source": 0, "sampler": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1%s},
                  "mode": %d, "material": 0}]}],
                 "samplers": [{%s}], "materials": [{%s}]}
                """.formatted(colors.length == 0 ? "" : ", \"COLOR_0\": 2", mode, sampler, material));
        Path saved = Exporter.of(read(file).document())
                .write(folder.resolve("a.burin"))
                .file();
        var view = new View(read(saved).segment().set(Attribute.LINE_WEIGHT, 4.0));
        view.setSize(100, 100);
        view.setStyle(RenderStyle.SHADED);
        view.setBackground(Background.WHITE);
        view.setCamera(Camera.of(new Vector3d(39.5, 40.5, 200), new Vector3d(39.5, 40.5, 0), new Vector3d(0, 1, 0))
                .withField(100, 100));
        return Screenshot.of(view).withRenderer(renderer).toImage().toBufferedImage();
    }

    private static String rgb(BufferedImage image, int x, int y) {
        return "%06X".formatted(image.getRGB(x, y) & 0xFFFFFF);
    }
}
