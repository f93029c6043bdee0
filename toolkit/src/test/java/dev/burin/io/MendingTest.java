package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Recognition;
import dev.burin.scene.Document;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MendingTest extends FolderFixture {
    private static final Soup BUSH = Soup.bush();
    private static final Soup CUBE = Soup.cube(0, 0, 0, 10);
    private static final int FLAWS = 7;

    private final Random random = new Random(5);

    private ImportResult stl(Soup soup) throws IOException {
        return read(write("a.stl", soup.binaryStl()));
    }

    private ImportResult groupPerFace(Soup soup) throws IOException {
        return read(write("a.obj", soup.obj("%.6f", face -> "g face" + face)));
    }

    private static List<Mesh> meshes(ImportResult result) {
        return new Facts(result.segment()).meshes;
    }

    private static void assertSolids(ImportResult result, double... volumes) {
        assertThat(meshes(result).stream()
                        .mapToDouble(mesh -> mesh.volume().orElse(Double.NaN))
                        .toArray())
                .containsExactly(volumes, within(1e-4 * volumes[0]));
        assertThat(result.mending().openings()).isZero();
        assertThat(result.warnings()).isEmpty();
    }

    private static void assertLeftOpen(ImportResult result, Soup soup, int parts, int openings) {
        assertThat(meshes(result)).hasSize(parts).noneMatch(Mesh::isClosed);
        assertThat(new Facts(result.segment()).area).isCloseTo(soup.area(), withinPercentage(1e-3));
        assertThat(result.mending().openings()).isEqualTo(openings);
    }

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    /** Each flaw alone and then in random company, at any scale and place, in every way of storing numbers. */
    @ParameterizedTest
    @MethodSource("seeds")
    void flawedPartWeighsAndDrawsLikeTheCleanOne(int seed) throws IOException {
        var dice = new Random(7919L * seed);
        double scale = List.of(1.0, 1e-3, 1 / 25.4).get(seed % 3);
        int format = seed % 4;
        Soup clean = BUSH.transformed(new Matrix4d()
                .scale(scale)
                .translate(format == 1 ? 4e6 : dice.nextInt(200), 0, 0)
                .rotateXYZ(dice.nextDouble(), dice.nextDouble(), 0));
        Soup soup = spoilt(clean, seed < FLAWS ? 1 << seed : dice.nextInt(1 << FLAWS), 3e-5 * scale, dice);
        ImportResult result = read(
                switch (format) {
                    case 0 -> write("a.stl", soup.binaryStl());
                    case 1 -> write("a.obj", soup.obj("%.8f", face -> "g face" + face));
                    case 2 -> write("a.stl", soup.asciiStl("%e", face -> "s" + face));
                    default -> write("a.obj", soup.obj(scale < 1 ? "%.7f" : "%.4f", face -> "# no groups"));
                });

        assertSolids(result, clean.volume());
        Facts facts = new Facts(result.segment());
        assertThat(facts.volume).isPositive();
        assertThat(facts.area).isCloseTo(clean.area(), withinPercentage(0.01));
        assertThat(facts.meshes.get(0).edges()).hasSize(6);
        assertThat(facts.triangles - result.mending().addedTriangles()).isEqualTo(soup.size());
        assertThat(facts.area - result.mending().addedArea()).isCloseTo(soup.area(), withinPercentage(0.01));
    }

    private static Soup spoilt(Soup clean, int flaws, double width, Random dice) {
        int lost = dice.nextInt(clean.size());
        Soup soup = (flaws & 1) == 0 ? clean : clean.without(facet -> facet == lost);
        soup = (flaws & 2) == 0 ? soup : soup.split(0.1, dice);
        soup = (flaws & 4) == 0 ? soup : soup.reversed(0.6, dice);
        soup = (flaws & 8) == 0 ? soup : soup.repeated(0.1, dice);
        soup = (flaws & 16) == 0 ? soup : soup.twoSided();
        soup = (flaws & 32) == 0 ? soup : soup.cracked(width, dice);
        return (flaws & 64) == 0 ? soup : soup.shaken(width / 3, dice);
    }

    @Test
    void soundPartHasNothingToTellAndIsToBeRecognised() throws IOException {
        ImportResult result = stl(BUSH);
        assertThat(result.mending().isEmpty()).isTrue();
        assertThat(meshes(result)).singleElement().matches(Recognition::isRequested);
    }

    @Test
    void statedCreaseAngleTakesTheFileAsItStands() throws IOException {
        Path file = write("a.stl", CUBE.cracked(1e-5, random).binaryStl());
        ImportResult result = Importer.of(file).withCreaseAngle(30).read();
        assertThat(meshes(result)).hasSize(6).noneMatch(Recognition::isRequested);
        assertThat(result.mending().isEmpty()).isTrue();
    }

    @Test
    void reportCountsEachFlaw() throws IOException {
        Soup.Facet first = CUBE.facets().get(0);
        Soup soup = CUBE.without(facet -> facet == 11)
                .map(facet -> facet.face() == 2 ? Stream.of(facet, facet) : Stream.of(facet))
                .map(facet -> Stream.of(facet.equals(first) ? facet.reversed() : facet))
                .cracked(1e-5, random);
        assertThat(stl(soup.and(CUBE.without(facet -> facet > 1).transformed(new Matrix4d().translate(50, 0, 0))))
                        .mending()
                        .summary())
                .isEqualTo("Mended 8 split corners, 2 duplicate triangles, 1 reversed triangle and 1 missing facet."
                        + " The surface has 1 opening.");
    }

    @Test
    void trianglesKeepTheirNumbersThroughSavingAndDroppedOnesAreNotExported() throws IOException {
        Soup soup = BUSH.split(0.1, random).repeated(0.1, random);
        ImportResult result = stl(soup);
        Path saved = folder.resolve("a.burin");
        Exporter.of(Document.of(result.segment())).write(saved);
        Mesh mesh = meshes(read(saved)).get(0);
        int[] corners = mesh.triangles();
        int dropped = 0;
        for (int triangle = 0; triangle < soup.size(); triangle++) {
            Soup.Facet facet = soup.facets().get(triangle);
            var middle = new Vector3d();
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                middle.fma(1 / 3.0, mesh.vertex(corners[corner]));
            }
            assertThat(areaAround(middle, facet)).isCloseTo(facet.areaVector().length(), withinPercentage(0.1));
            boolean repeat = triangle > 0 && facet.equals(soup.facets().get(triangle - 1));
            assertThat(corners[3 * triangle] == corners[3 * triangle + 1]).isEqualTo(repeat);
            dropped += repeat ? 1 : 0;
        }
        for (String name : List.of("out.stl", "out.obj")) {
            Exporter.of(Document.of(result.segment())).write(folder.resolve(name));
            ImportResult again = read(folder.resolve(name));
            assertSolids(again, BUSH.volume());
            assertThat(again.mending().isEmpty()).isTrue();
            assertThat(meshes(again).get(0).triangleCount()).isEqualTo(mesh.triangleCount() - dropped);
        }
    }

    // It is the facet's own area only for a point on the facet.
    private static double areaAround(Vector3d point, Soup.Facet facet) {
        return new Soup(List.of(
                        new Soup.Facet(0, point, facet.a(), facet.b()),
                        new Soup.Facet(0, point, facet.b(), facet.c()),
                        new Soup.Facet(0, point, facet.c(), facet.a())))
                .area();
    }

    @Test
    void openingsThatWereMeantStayOpen() throws IOException {
        for (int sides : new int[] {3, 4, 24}) {
            Soup tube = Soup.turned(sides, 1, 0, 1, 400);
            assertLeftOpen(stl(tube.cracked(1e-5, random)), tube, 1, 2);
        }
        Soup tray = CUBE.without(facet -> facet >= 10);
        assertLeftOpen(stl(tray.shaken(1e-5, random)), tray, 1, 1);
        Soup sheet = CUBE.without(facet -> facet > 0);
        assertLeftOpen(stl(sheet.twoSided()), sheet, 1, 1);
        Soup holedTray = tray.without(facet -> facet == 8);
        assertLeftOpen(stl(holedTray), holedTray, 1, 2);
    }

    @Test
    void lostQuadIsFilled() throws IOException {
        assertSolids(stl(BUSH.without(facet -> facet / 2 == 40)), BUSH.volume());
    }

    @Test
    void realGapUnderALidStaysOpen() throws IOException {
        Soup soup = CUBE.map(facet -> Stream.of(facet.moved(point -> point.add(0, 0, facet.face() == 5 ? 0.002 : 0))));
        assertLeftOpen(stl(soup.shaken(1e-6, random)), soup, 2, 2);
        assertLeftOpen(groupPerFace(soup), soup, 6, 6);
    }

    @Test
    void tinyRealEdgesSurvive() throws IOException {
        Soup soup = Soup.turned(12, 5, 0, 20, 0, 20, 9.9995, 19.9995, 10, 5, 10, 5, 0);
        assertThat(meshes(stl(soup.shaken(5e-6, random))))
                .singleElement()
                .matches(Mesh::isClosed)
                .matches(mesh -> mesh.vertexCount() == 5 * 12);
    }

    @Test
    void bodiesThatTouchStayApart() throws IOException {
        for (Soup other : List.of(
                Soup.cube(10, 0, 0, 10),
                Soup.cube(10, 10, 0, 10),
                Soup.cube(10, 10, 10, 10),
                Soup.cube(10, 0, 0, 5),
                Soup.cube(10, 0, 2, 5),
                Soup.cube(10.00001, 0, 0, 10))) {
            Soup both = CUBE.and(other);
            assertSolids(stl(both.cracked(2e-5, random)), 1000, other.volume());
            assertSolids(stl(both.shaken(2e-5, random)), 1000, other.volume());
            assertSolids(groupPerFace(both), 1000, other.volume());
            assertSolids(read(write("b.obj", both.obj("%.6f", face -> "g part" + face / 6))), 1000, other.volume());
            ImportResult exact = stl(both);
            assertThat(exact.mending().isEmpty()).isTrue();
            assertSolids(exact, 1000, other.volume());
            List<Soup.Facet> shuffled = new ArrayList<>(both.facets());
            Collections.shuffle(shuffled.subList(1, shuffled.size()), random);
            assertSolids(stl(new Soup(shuffled)), 1000, other.volume());
        }
    }

    @Test
    void shaftThatSharesItsRimsWithABoreIsABodyOfItsOwn() throws IOException {
        Soup shaft = Soup.turned(36, 0, 0, 7.3, 0, 7.3, 24.7, 0, 24.7);
        assertSolids(stl(BUSH.and(shaft)), BUSH.volume(), shaft.volume());
    }

    @Test
    void hollowBodyThatTouchesAnotherKeepsItsCavity() throws IOException {
        Soup soup = CUBE.and(Soup.cube(2, 2, 2, 5).reversed(1, random)).and(Soup.cube(10, 0, 0, 10));
        assertSolids(stl(soup), 875, 1000);
        assertThat(meshes(Importer.of(write("a.stl", soup.binaryStl()))
                        .withCreaseAngle(30)
                        .read()))
                .hasSize(1);
    }

    @Test
    void groupsThatAPersonNamedOrThatHoldSeveralFacesStay() throws IOException {
        for (List<String> names : List.of(
                List.of("tray", "tray", "tray", "tray", "tray", "lid"),
                List.of("inlet", "outlet", "front", "back", "floor", "roof"),
                List.of("part1", "part1", "part1", "part1", "part1", "part2"))) {
            for (ImportResult result : List.of(
                    read(write("a.obj", CUBE.obj("%.1f", face -> "g " + names.get(face)))),
                    read(write("a.stl", CUBE.asciiStl("%e", names::get))))) {
                assertThat(childNames(result.segment()))
                        .isEqualTo(names.stream().distinct().toList());
                assertThat(new Facts(result.segment().child(names.get(5))).area).isEqualTo(100);
                assertThat(result.mending().joinedGroups()).isZero();
            }
        }
    }

    @Test
    void cavityStaysACavity() throws IOException {
        Soup hollow = CUBE.and(Soup.cube(2, 2, 2, 5).reversed(1, random));
        assertSolids(stl(hollow.reversed(0.2, random).cracked(1e-5, random)), 875);
        assertSolids(stl(hollow.twoSided()), 875);
    }

    @Test
    void facesJoinUnderTheirCommonNameAndKeepTheirColours() throws IOException {
        write("a.mtl", "newmtl m0\nKd 1 0 0\nnewmtl m1\nKd 0 0 1\n");
        Soup soup = CUBE.split(0.5, random).and(Soup.cube(20, 0, 0, 5));
        ImportResult result = read(write(
                "a.obj",
                "mtllib a.mtl\n"
                        + soup.obj(
                                "%.4f",
                                face -> (face < 6 ? "g block_face" + face : "g pin") + "\nusemtl m"
                                        + (face == 5 ? 1 : 0))));
        assertThat(childNames(result.segment())).containsExactly("block", "pin");
        assertThat(result.mending().joinedGroups()).isEqualTo(6);
        assertSolids(result, 1000, 125);
        Mesh block = meshes(result).get(0);
        int[] corners = block.triangles();
        int[] colors = block.colors().orElseThrow();
        for (int corner = 0; corner < corners.length; corner++) {
            int first = corner - corner % 3;
            boolean top = IntStream.range(first, first + 3)
                    .allMatch(each -> block.vertex(corners[each]).z() == 10);
            assertThat(colors[corner]).isEqualTo((top ? Color.BLUE : Color.RED).getRGB());
        }
    }

    @Test
    void facetOfAnotherMaterialIsNotMissing() throws IOException {
        write("a.mtl", "newmtl m0\nKd 1 0 0\nnewmtl m1\nKd 0 0 1\nd 0.5\n");
        Soup soup = CUBE.without(facet -> facet == 0)
                .map(facet -> Stream.of(new Soup.Facet(0, facet.a(), facet.b(), facet.c())))
                .and(CUBE.without(facet -> facet > 0));
        for (String grouping : List.of("g one", "g face%d")) {
            String text = soup.obj("%.1f", face -> grouping.formatted(face) + "\nusemtl m" + face);
            assertLeftOpen(read(write("a.obj", "mtllib a.mtl\n" + text)), soup, 2, 2);
        }
    }
}
