package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Bounds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a failed copy or download does to a file: it is cut off, or has zeros for its tail or for a block. */
class DamagedFilesTest extends FolderFixture {
    private static final int SIDE = 24;
    private static final int VERTICES = SIDE * SIDE;
    private static final int[] CORNERS = IntStream.range(0, VERTICES - SIDE)
            .filter(at -> at % SIDE < SIDE - 1)
            .flatMap(at -> IntStream.of(at, at + 1, at + SIDE + 1, at, at + SIDE + 1, at + SIDE))
            .toArray();
    private static final int BLOCK = 256;

    @ParameterizedTest
    @ValueSource(strings = {"binary.stl", "text.stl", "a.obj", "binary.ply", "cloud.ply", "text.ply", "a.3mf", "a.glb"})
    void noDamageLoadsShortInSilence(String name) throws IOException {
        assertDamageIsNoticed(write(name, sample(name)), folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void norDoesDamageToAGltfBufferOfPointsLinesOrTriangles(int mode) throws IOException {
        Path model = write("a.gltf", gltf("\"uri\": \"a.bin\", ", mode));
        assertDamageIsNoticed(model, write("a.bin", join(positions(), mode == 0 ? new byte[0] : indices(0))));
    }

    @Test
    void norDoesDamageToAMaterialLibrary() throws IOException {
        var library = new StringBuilder();
        var obj = new StringBuilder("mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\n");
        for (int i = 1; i <= 60; i++) {
            library.append("newmtl m" + i + "\nKa 0.1 0.1 0.1\nNs 200\nKd " + i / 100.0 + " 0.5 1\n");
            obj.append("usemtl m" + i + "\nf 1 2 3\n");
        }
        Path model = write("a.obj", obj.toString());
        assertDamageIsNoticed(model, write("a.mtl", library.toString()));
        for (int lost = 2; lost < 45; lost++) {
            write("a.mtl", library.substring(0, library.length() - lost));
            assertThat(read(model).warnings()).as("less %d bytes", lost).isNotEmpty();
        }
    }

    @Test
    void theCauseIsNamed() throws IOException {
        byte[] binary = sample("binary.stl");
        assertThat(read(write("a.stl", zeroed(binary, 84 + 50 * 798, binary.length)))
                        .warnings())
                .containsExactly("the file may be damaged: it has only zeros for 260 of its 1058 triangles");
        assertRefused(write("a.stl", zeroed(sample("text.stl"), 4096, 8192)), ImportStatus.MALFORMED, "line", "zero");
        assertRefused(write("a.obj", Arrays.copyOf(sample("a.obj"), 20 << 20)), ImportStatus.MALFORMED, "zero");
        assertThat(read(write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n")).warnings())
                .singleElement()
                .asString()
                .contains("cut short", "no faces");
    }

    @Test
    void zerosThatBelongLoadInSilence() throws IOException {
        String apex = "v 0 0 0\n".repeat(4) + "v 1 0 1\nv 0 1 1\nv -1 0 1\nv 0 -1 1\n";
        ImportResult cone = read(write("a.obj", "o cone\0\n" + apex + "f 1 5 6\nf 2 6 7\nf 3 7 8\nf 4 8 5\n\0"));
        assertThat(cone.warnings()).isEmpty();
        assertThat(childNames(cone.segment())).containsExactly("cone");
    }

    private void assertDamageIsNoticed(Path model, Path victim) throws IOException {
        ImportResult whole = read(model);
        assertThat(whole.warnings()).isEmpty();
        byte[] sound = Files.readAllBytes(victim);
        var random = new Random(1);
        for (int i = 0; i < 25; i++) {
            int at = 1 + random.nextInt(sound.length - BLOCK);
            int lineEnd = Math.max(1, new String(sound, StandardCharsets.ISO_8859_1).lastIndexOf('\n', at) + 1);
            for (byte[] damaged : List.of(
                    Arrays.copyOf(sound, at),
                    Arrays.copyOf(sound, lineEnd),
                    zeroed(sound, at, sound.length),
                    zeroed(sound, at, at + BLOCK))) {
                Files.write(victim, damaged);
                try {
                    ImportResult result = read(model);
                    if (result.warnings().isEmpty()) {
                        assertThat(totals(result)).as("damage at byte %d", at).isEqualTo(totals(whole));
                    }
                } catch (ImportException refused) {
                    assertThat(refused.status()).isIn(ImportStatus.MALFORMED, ImportStatus.UNSUPPORTED_FORMAT);
                }
            }
        }
    }

    private static List<Object> totals(ImportResult result) {
        var facts = new Facts(result.segment());
        Bounds bounds = result.segment().bounds();
        return List.of(facts.triangles, facts.lines, facts.points, facts.area, facts.colors, bounds);
    }

    private static byte[] zeroed(byte[] sound, int from, int to) {
        byte[] damaged = sound.clone();
        Arrays.fill(damaged, from, to, (byte) 0);
        return damaged;
    }

    /** Returns a square of triangles, one unit above the origin. */
    private static byte[] sample(String name) throws IOException {
        List<double[]> facets = IntStream.range(0, CORNERS.length / 3)
                .mapToObj(triangle -> Arrays.stream(CORNERS, 3 * triangle, 3 * triangle + 3)
                        .boxed()
                        .flatMapToDouble(vertex -> DoubleStream.of(vertex % SIDE, Math.floorDiv(vertex, SIDE), 1))
                        .toArray())
                .toList();
        String ply = "ply\nformat %s 1.0\nelement vertex " + VERTICES
                + "\nproperty float x\nproperty float y\nproperty float z\nelement face %d"
                + "\nproperty list int int vertex_indices\nend_header\n";
        return switch (name) {
            case "binary.stl" -> Samples.binaryStl(facets);
            case "text.stl" -> bytes(Samples.asciiStl("a", facets));
            case "a.obj" -> bytes(vertices("v %d %d 1\n") + triangles("f %d %d %d\n", 1));
            case "binary.ply" ->
                join(bytes(ply.formatted("binary_little_endian", facets.size())), join(positions(), indices(1)));
            case "cloud.ply" -> join(bytes(ply.formatted("binary_little_endian", 0)), positions());
            case "text.ply" ->
                bytes(ply.formatted("ascii", facets.size()) + vertices("%d %d 1\n") + triangles("3 %d %d %d\n", 0));
            case "a.3mf" ->
                Samples.zip(
                        "3D/3dmodel.model",
                        Samples.model3mf(
                                "",
                                "<object id='1'><mesh><vertices>" + vertices("<vertex x='%d' y='%d' z='1'/>")
                                        + "</vertices><triangles>" + triangles("<triangle v1='%d' v2='%d' v3='%d'/>", 0)
                                        + "</triangles></mesh></object>",
                                "<item objectid='1'/>"));
            default -> Samples.glb(gltf("", 4), join(positions(), indices(0)));
        };
    }

    private static String gltf(String uri, int mode) {
        return """
                {"asset": {"version": "2.0"}, "buffers": [{%s"byteLength": %d}], "nodes": [{"mesh": 0}],
                 "bufferViews": [{"buffer": 0, "byteLength": %2$d}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": %d, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": %d, "componentType": 5125, "count": %d, "type": "SCALAR"}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, %s"mode": %d}]}]}""".formatted(
                        uri,
                        12 * VERTICES + (mode == 0 ? 0 : 4 * CORNERS.length),
                        VERTICES,
                        12 * VERTICES,
                        CORNERS.length,
                        mode == 0 ? "" : "\"indices\": 1, ",
                        mode);
    }

    private static String vertices(String format) {
        return IntStream.range(0, VERTICES)
                .mapToObj(vertex -> format.formatted(vertex % SIDE, vertex / SIDE))
                .collect(Collectors.joining());
    }

    private static String triangles(String format, int first) {
        return IntStream.iterate(0, at -> at < CORNERS.length, at -> at + 3)
                .mapToObj(at -> format.formatted(first + CORNERS[at], first + CORNERS[at + 1], first + CORNERS[at + 2]))
                .collect(Collectors.joining());
    }

    private static byte[] positions() {
        var bytes = ByteBuffer.allocate(12 * VERTICES).order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            bytes.putFloat((float) (vertex % SIDE))
                    .putFloat((float) Math.floorDiv(vertex, SIDE))
                    .putFloat(1);
        }
        return bytes.array();
    }

    /** Returns each triangle's indices, after so many counts of them. */
    private static byte[] indices(int counts) {
        var bytes = ByteBuffer.allocate(4 * (3 + counts) * CORNERS.length / 3).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < CORNERS.length; at++) {
            if (counts > 0 && at % 3 == 0) {
                bytes.putInt(3);
            }
            bytes.putInt(CORNERS[at]);
        }
        return bytes.array();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
