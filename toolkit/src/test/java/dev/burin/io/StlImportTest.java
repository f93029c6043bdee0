package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class StlImportTest extends FolderFixture {
    @Test
    void enclosedCavityStaysWithItsBody() throws IOException {
        Facts facts = facts(List.of(
                Samples.cube(2, 2, 2, 3, true), Samples.cube(0, 0, 0, 10, false), Samples.cube(6, 6, 6, 1, true)));
        assertThat(facts.parts).isEqualTo(1);
        assertThat(facts.meshes.get(0).volume()).hasValueCloseTo(1000.0 - 27 - 1, within(1e-9));
    }

    @Test
    void insideOutBodyThatIsNotEnclosedIsAPart() throws IOException {
        assertThat(facts(List.of(
                                Samples.cube(0, 0, 0, 10, false),
                                Samples.cube(20, 0, 0, 3, true),
                                Samples.cube(9, 2, 2, 3, true)))
                        .parts)
                .isEqualTo(3);
    }

    @Test
    void insideOutBodyWithinAnothersBoxButOutsideItIsAPart() throws IOException {
        List<double[]> tetrahedron = List.of(
                new double[] {0, 0, 0, 0, 9, 0, 9, 0, 0},
                new double[] {0, 0, 0, 9, 0, 0, 0, 0, 9},
                new double[] {0, 0, 0, 0, 0, 9, 0, 9, 0},
                new double[] {9, 0, 0, 0, 9, 0, 0, 0, 9});
        assertThat(facts(List.of(tetrahedron, Samples.cube(6, 6, 6, 1, true))).parts)
                .isEqualTo(2);
        assertThat(facts(List.of(tetrahedron, Samples.cube(1, 1, 1, 1, true))).parts)
                .isEqualTo(1);
    }

    @Test
    void hollowBodyLooseInACavityKeepsItsOwnCavity() throws IOException {
        Facts facts = facts(List.of(
                Samples.cube(0, 0, 0, 10, false),
                Samples.cube(1, 1, 1, 8, true),
                Samples.cube(2, 2, 2, 6, false),
                Samples.cube(3, 3, 3, 4, true)));
        assertThat(facts.meshes)
                .extracting(mesh -> Math.round(mesh.volume().orElseThrow()))
                .containsExactly(1000L - 512, 216L - 64);
    }

    @Test
    void shuffledBodiesAreFoundAcrossPiecesOnAnyNumberOfThreads() throws IOException {
        List<double[]> facets = new ArrayList<>();
        IntStream.range(0, 1500).forEach(i -> facets.addAll(Samples.cube(2 * i, 0, 0, 1, false)));
        Collections.shuffle(facets, new Random(1));
        for (Path file :
                List.of(write("b.stl", Samples.binaryStl(facets)), write("a.stl", Samples.asciiStl("", facets)))) {
            Segment parallel = read(file).segment();
            assertThat(new Facts(parallel).meshes).hasSize(1500).allMatch(Mesh::isClosed);
            Document serial = Importer.of(file)
                    .read(TaskContext.unattended(Runnable::run))
                    .document();
            assertThat(SceneText.of(serial)).isEqualTo(SceneText.of(Document.of(parallel)));
        }
    }

    @Test
    void meshOfSeveralBlocksGetsItsEdgesAndNormals() throws IOException {
        List<double[]> dome = Samples.sheet(270);
        dome.forEach(facet -> IntStream.of(0, 3, 6)
                .forEach(at -> facet[at + 2] = -(facet[at] * facet[at] + facet[at + 1] * facet[at + 1]) / 512));
        Mesh mesh = facts(List.of(dome)).meshes.get(0);
        assertThat(mesh.vertexCount()).isEqualTo(271 * 271);
        assertThat(mesh.edges().stream()
                        .mapToInt(edge -> edge.vertices().length - 1)
                        .sum())
                .isEqualTo(4 * 270);
        int[] corners = mesh.triangles();
        float[] normals = mesh.normals();
        double worst = IntStream.range(0, corners.length)
                .mapToDouble(corner -> {
                    Vector3dc at = mesh.vertex(corners[corner]);
                    return new Vector3d(at.x() / 256, at.y() / 256, 1)
                            .normalize()
                            .distance(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
                })
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(0.005);
    }

    @Test
    void solidsKeepTheirNamesEvenOnOneLine() throws IOException {
        String text = Samples.asciiStl("lid", Samples.cube(0, 0, 0, 1, false))
                + Samples.asciiStl("left foot", Samples.cube(1, 0, 0, 1, false));
        assertThat(childNames(read(write("a.stl", text)).segment())).containsExactly("lid", "left foot");
        assertThat(childNames(read(write("a.stl", text.replace('\n', ' '))).segment()))
                .containsExactly("lid", "left foot");
    }

    @Test
    void errorFarIntoAFileGivesItsLine() throws IOException {
        String text =
                Samples.asciiStl("", Samples.sheet(100)).replace("vertex 90.0 90.0 0.0", "vertex 90.0 ninety 0.0");
        long line = text.substring(0, text.indexOf("ninety")).lines().count();
        assertRefused(
                write("a.stl", text.replace("\n", "\r\n")), ImportStatus.MALFORMED, "line " + line + ":", "\"ninety\"");
    }

    @Test
    void facetThatIsNotFiniteIsLeftOutWithAWarning() throws IOException {
        List<double[]> facets = Samples.cube(0, 0, 0, 1, false);
        facets.get(3)[4] = Double.NaN;
        for (Path file :
                List.of(write("b.stl", Samples.binaryStl(facets)), write("a.stl", Samples.asciiStl("", facets)))) {
            assertThat(Facts.of(file).triangles - read(file).mending().addedTriangles())
                    .isEqualTo(11);
            assertThat(read(file).warnings()).singleElement().asString().contains("not finite");
        }
    }

    @Test
    void roundingNoiseAroundZeroLeavesNoCrack() throws IOException {
        List<double[]> facets = Samples.cube(0, 0, 0, 1, false);
        var random = new Random(5);
        facets.forEach(facet -> Arrays.setAll(facet, i -> facet[i] + 1e-16 * random.nextGaussian()));
        assertThat(facts(List.of(facets)).meshes).singleElement().matches(Mesh::isClosed);
    }

    @Test
    void textAfterTheLastSolidCostsOnlyAWarning() throws IOException {
        assertThat(read(write("a.stl", Samples.asciiStl("", Samples.sheet(1)) + "Sent from my CAD"))
                        .warnings())
                .hasSize(1);
    }

    @Test
    void creaseAngleIsAnOption() throws IOException {
        Importer importer = Importer.of(write("a.stl", Samples.binaryStl(Samples.cube(0, 0, 0, 1, false))));
        assertThat(new Facts(importer.read().segment()).meshes.get(0).edges()).hasSize(12);
        assertThat(new Facts(importer.withCreaseAngle(100).read().segment())
                        .meshes
                        .get(0)
                        .edges())
                .isEmpty();
    }

    @Test
    void limitsAreAdjustable() throws IOException {
        Importer importer = Importer.of(write("a.stl", Samples.asciiStl("", Samples.sheet(3))));
        assertRefused(
                importer.withLimits(ImportLimits.DEFAULT.withTriangles(17)), ImportStatus.OVER_LIMIT, "17 triangles");
        assertThat(importer.withLimits(ImportLimits.DEFAULT.withTriangles(18))
                        .read()
                        .warnings())
                .isEmpty();
        Importer longLine = Importer.of(write("b.stl", "solid\n" + "x".repeat(3 << 20)));
        assertRefused(
                longLine.withLimits(ImportLimits.DEFAULT.withLineBytes(1 << 20)), ImportStatus.OVER_LIMIT, "line 2");
    }

    private Facts facts(List<List<double[]>> shells) throws IOException {
        return Facts.of(write(
                "shells.stl",
                Samples.binaryStl(shells.stream().flatMap(List::stream).toList())));
    }
}
