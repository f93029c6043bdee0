package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.PointSet;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObjImportTest extends FolderFixture {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
    private static final String FOLD = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n%s\nf 1 2 3\n%s\nf 1 3 4\n";

    @Test
    void objectsAndGroupsBecomeSegments() throws IOException {
        Segment root = read(write(
                        "a.obj",
                        SQUARE + "o pump\ng case\nf 1 2 3\ng shaft #2\nf 1 3 4\ng case\nf 1 3 4\n"
                                + "o bolt\nf 1 2 3\no bolt\nl 1 2"))
                .segment();
        assertThat(childNames(root)).containsExactly("pump", "bolt", "bolt");
        assertThat(childNames(root.child("pump"))).containsExactly("case", "shaft #2");
        assertThat(new Facts(root.child("pump").child("case")).triangles).isEqualTo(2);
    }

    @Test
    void smoothingGroupsAndNormalsDecideTheShading() throws IOException {
        float half = (float) Math.sqrt(0.5);
        assertThat(firstNormal(FOLD.formatted("s 1", "s 1")))
                .containsExactly(new float[] {half, 0, half}, within(1e-3f));
        assertThat(firstNormal(FOLD.formatted("s 1", "s 2"))).containsExactly(new float[] {0, 0, 1}, within(1e-3f));
        assertThat(firstNormal(FOLD.formatted("s off", ""))).containsExactly(new float[] {0, 0, 1}, within(1e-3f));
        assertThat(firstNormal(SQUARE + "vn 0 3 4\nf 1//1 2//1 3//-1"))
                .containsExactly(new float[] {0, 0.6f, 0.8f}, within(1e-3f));
    }

    @Test
    void paintsShareAMeshButGlassDoesNot() throws IOException {
        write("a.mtl", "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 255\nnewmtl glass\nKd 0,0 1,0 0\nd 0.5");
        Facts facts = Facts.of(write(
                "a.obj",
                "mtllib a.mtl\no x\n" + SQUARE + "usemtl red\nf 1 2 3\nusemtl BLUE\nf 1 3 4\nusemtl glass\nf 1 2 4"));
        assertThat(facts.meshes).extracting(Mesh::triangleCount).containsExactly(2, 1);
        assertThat(facts.colors).containsExactlyInAnyOrder(Color.RED, Color.BLUE, Color.GREEN);
        assertThat(facts.opacities).containsExactlyInAnyOrder(1.0, 0.5);
    }

    @Test
    void textureOptionsMoveItsCoordinates() throws IOException {
        write("2 tiles.png", Samples.png());
        write("a.mtl", "newmtl t\nmap_Kd -o 0.5 -0.25 -s 2 4 1 -clamp on 2 tiles.png");
        Facts facts = Facts.of(write("a.obj", "mtllib a.mtl\nusemtl t\nvt 1 1\n" + SQUARE + "f 1/1 2/1 3/1"));
        assertThat(facts.meshes.get(0).textureCoordinates().orElseThrow()).startsWith(2.5f, 3.75f);
        assertThat(facts.textures.get(0).isRepeating()).isFalse();
    }

    @Test
    void relativeIndicesAndContinuationsCrossPieces() throws IOException {
        var text = new StringBuilder("o all\n");
        for (int i = 0; i < 40_000; i++) {
            text.append("v " + i + " 0 0\nv " + i + " \\\r\n 1 0\n").append(i == 0 ? "" : "f -4 -2 \\\n-1 -3\n");
        }
        assertThat(Facts.of(write("a.obj", text.toString())).area).isEqualTo(39_999);
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() throws IOException {
        var random = new Random(2);
        List<String> numbers = IntStream.range(0, 400)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%." + random.nextInt(20) + (i % 2 == 0 ? "e" : "f"),
                        random.nextGaussian() * Math.pow(10, random.nextInt(40) - 28)))
                .toList();
        String text = numbers.stream()
                .map(number -> "o p\nv " + number + " 0 0\np -1\n")
                .collect(Collectors.joining());
        assertThat(read(write("a.obj", text)).segment().children())
                .extracting(child ->
                        ((PointSet) child.geometry().get(0).shape()).point(0).x() + 0.0)
                .isEqualTo(numbers.stream()
                        .map(number -> Double.parseDouble(number) + 0.0)
                        .toList());
    }

    @Test
    void bareVerticesAreACloudWhoseColoursMayCountTo255() throws IOException {
        assertThat(Facts.of(write("a.obj", "v 0 0 0 0 0 1\nv 1 0 0 255 128 0")).colors)
                .containsExactlyInAnyOrder(new Color(0, 0, 1), new Color(255, 128, 0));
    }

    @Test
    void whatIsSkippedOrWrongIsReportedWithItsLine() throws IOException {
        assertThat(read(write("a.obj", SQUARE + "f 1 2 3\nsurf 0 1 0 1 1 2 3 4\nf 1 2"))
                        .warnings())
                .containsExactly(
                        "line 6 was skipped: free-form curves and surfaces are not supported (and 1 more line)");
        assertRefused(write("a.obj", SQUARE + "f 0 1 2"), ImportStatus.MALFORMED, "line 5", "count from 1");
        assertRefused(write("a.obj", SQUARE + "f -5 1 2"), ImportStatus.MALFORMED, "line 5", "negative");
        assertRefused(write("a.obj", "Dear reader"), ImportStatus.MALFORMED, "line 1");
    }

    @Test
    void referencesStayUnderTheParentFolderUnlessAllowed() throws IOException {
        write("far.mtl", "newmtl m\nKd 1 0 0");
        write("job/near one.mtl", "newmtl m\nKd 0 0 1");
        String rest = "\nusemtl m\n" + SQUARE + "f 1 2 3";
        assertThat(Facts.of(write("job/models/a.obj", "mtllib ../near%20one.mtl" + rest)).colors)
                .containsExactly(Color.BLUE);
        Files.createSymbolicLink(folder.resolve("job/models/link.mtl"), folder.resolve("far.mtl"));
        for (String reference :
                List.of("../../far.mtl", folder.resolve("far.mtl").toString(), "link.mtl")) {
            Importer importer = Importer.of(write("job/models/a.obj", "mtllib " + reference + rest));
            assertThat(importer.read().warnings()).singleElement().asString().contains("not found");
            assertThat(new Facts(importer.withReferenceRoot(folder).read().segment()).colors)
                    .containsExactly(Color.RED);
        }
    }

    private float[] firstNormal(String text) throws IOException {
        return Arrays.copyOf(Facts.of(write("a.obj", text)).meshes.get(0).normals(), 3);
    }
}
