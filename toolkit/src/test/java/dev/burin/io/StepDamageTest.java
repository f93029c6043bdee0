package dev.burin.io;

import static dev.burin.io.ImportStatus.MALFORMED;
import static dev.burin.io.ImportStatus.OVER_LIMIT;
import static dev.burin.io.StepText.ORIGIN;
import static dev.burin.io.StepText.X;
import static dev.burin.io.StepText.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.io.StepSolids.Seam;
import dev.burin.io.StepText.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What bad input costs, and what is said of it. */
class StepDamageTest extends StepFixture {
    private final StepText step = new StepText();
    private final List<String> faces = new ArrayList<>(StepSolids.block(step, 1, 2, 3));

    private Path file(Object text) throws IOException {
        return write("bad.step", text.toString());
    }

    private String withFaceOn(String surface) {
        faces.add(step.face(surface, true, step.bound(step.ring(ORIGIN, Z, X))));
        return step.withPart(step.solid(faces));
    }

    private void assertOnlyTheLastFaceIsLost(String text, String cause) throws IOException {
        ImportResult result = load(text);
        assertThat(result.warnings()).singleElement().asString().contains("face " + faces.get(6), "\"part\"", cause);
        assertThat(shapesIn(result.segment()).get(0).mesh().area()).isCloseTo(22, within(1e-5));
    }

    @Test
    void aFaceThatCannotBeMeshedCostsThatFaceAlone() throws IOException {
        assertOnlyTheLastFaceIsLost(
                withFaceOn(step.item("CYLINDRICAL_SURFACE", step.placement(ORIGIN), 1.0)), "nothing ends it");
    }

    @Test
    void aFaceOnAnImpossibleSurfaceCostsThatFaceAlone() throws IOException {
        assertOnlyTheLastFaceIsLost(
                withFaceOn(step.item("CYLINDRICAL_SURFACE", step.placement(ORIGIN), 0.0)), "radius");
    }

    @Test
    void aSurfaceTooLargeToMeasureCostsThatFaceAlone() throws IOException {
        String ball = step.item("SPHERICAL_SURFACE", step.placement(ORIGIN), 1.0);
        faces.add(step.face(step.item("OFFSET_SURFACE", ball, 1e200, false), true));
        ImportResult result = load(step.withPart(step.sheet(faces)));
        assertThat(result.warnings()).singleElement().asString().contains("face " + faces.get(6));
        assertThat(shapesIn(result.segment())).hasSize(1);
    }

    @Test
    void aFaceOnAnUnknownSurfaceNamesIt() throws IOException {
        assertOnlyTheLastFaceIsLost(withFaceOn(step.item("DUPIN_CYCLIDE_SURFACE", 1.0)), "DUPIN_CYCLIDE_SURFACE");
    }

    @Test
    void onlyAnUnknownEntityThatBearsOnShapeIsNamed() throws IOException {
        step.item("COFFEE_BREAK", step.point(ORIGIN));
        String unknown = step.item("CSG_SOLID", "$");
        ImportResult result = load(step.withPart(step.solid(faces), unknown));
        assertThat(result.warnings()).singleElement().asString().contains(unknown, "CSG_SOLID", "\"part\"");
        assertThat(shapesIn(result.segment())).hasSize(1);
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() throws IOException {
        String text = step.withPart(step.solid(faces));
        for (int end = 14; end < text.lastIndexOf("ENDSEC;") + 6; end += 97) {
            assertRefused(file(text.substring(0, end)), MALFORMED, "cut off");
        }
    }

    @Test
    void brokenSyntaxIsRefusedWithItsLine() throws IOException {
        String text = step.withPart(step.solid(faces));
        assertRefused(file(text.replace(";\n#3=", "\n#3=")), MALFORMED, "line 7", "semicolon");
        assertRefused(file(text.replace("#3=", "#3=(")), MALFORMED, "line 8", "brackets");
        assertRefused(file(text.replace("#3=", "#3=\0\0")), MALFORMED, "line 8", "binary");
        assertRefused(file(text.replace("#3=", "")), MALFORMED, "line 8", "number");
    }

    @Test
    void aDanglingReferenceIsRefused() throws IOException {
        assertRefused(file(withFaceOn("#99999")), MALFORMED, faces.get(6) + " refers to #99999");
    }

    @Test
    void aSurfaceThatIsItsOwnBasisIsRefused() throws IOException {
        String surface = step.item("OFFSET_SURFACE", step.next(), 1.0, false);
        assertRefused(file(withFaceOn(surface)), MALFORMED, surface, "in terms of itself");
    }

    @Test
    void anAssemblyThatHoldsItselfIsRefused() throws IOException {
        Product one = step.part("one", step.solid(faces));
        Product other = step.part("other");
        step.place(one, other, ORIGIN);
        step.place(other, one, ORIGIN);
        assertRefused(file(step), MALFORMED, "component of itself");
    }

    @Test
    void degreesAndCountsBeyondTheFilesMeansAreRefused() throws IOException {
        List<String> ends = step.points(List.of(ORIGIN, X));
        String curve = step.item("B_SPLINE_CURVE_WITH_KNOTS", "DEGREE", ends, "$,.F.,.F.,(2,COUNT),(0.,1.),$");
        String text = step.withPart(curve);
        assertRefused(file(text.replace("DEGREE", "2000000000").replace("COUNT", "2")), MALFORMED, curve, "degree");
        assertRefused(file(text.replace("DEGREE", "1").replace("COUNT", "2000000000")), MALFORMED, curve, "knots");
        var other = new StepText();
        String points = other.item("COORDINATES_LIST", 2_000_000_000, List.of(ORIGIN, X, Z));
        String mesh = other.item("TRIANGULATED_SURFACE_SET", points, 3, "()", "()", "((1,2,3))");
        assertRefused(file(other.withPart(mesh)), MALFORMED, points, "claims 2000000000");
    }

    @Test
    void anAssemblyThatDoublesAtEveryLevelIsRefused() throws IOException {
        Product inner = step.part("key", step.solid(faces));
        for (int level = 0; level < 70; level++) {
            Product outer = step.part("level");
            step.place(outer, inner, ORIGIN);
            step.place(outer, inner, X);
            inner = outer;
        }
        assertRefused(file(step), OVER_LIMIT, "instances");
    }

    @Test
    void aCurveThatDoublesAtEveryLevelIsRefused() throws IOException {
        String curve = step.item("POLYLINE", step.points(List.of(ORIGIN, X)));
        for (int level = 0; level < 30; level++) {
            String segment = step.add("COMPOSITE_CURVE_SEGMENT", ".CONTINUOUS.", true, curve);
            curve = step.item("COMPOSITE_CURVE", List.of(segment, segment), false);
        }
        assertRefused(file(step.withPart(curve)), MALFORMED, "expands to more than");
    }

    @Test
    void theTriangleLimitHoldsToTheTriangleForABodyThatIsMeshedTwice() throws IOException {
        String text = step.withPart(step.solid(StepSolids.turned(step, Seam.NONE, StepSolids.rod(0.05, 300))));
        int triangles = mesh(text).triangleCount();
        Function<Integer, Importer> limited = limit ->
                Importer.of(folder.resolve("model.step")).withLimits(ImportLimits.DEFAULT.withTriangles(limit));
        assertThat(limited.apply(triangles).read().warnings()).isEmpty();
        assertRefused(limited.apply(triangles - 1), OVER_LIMIT, "triangles");
    }
}
