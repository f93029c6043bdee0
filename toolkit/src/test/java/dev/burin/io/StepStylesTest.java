package dev.burin.io;

import static dev.burin.io.StepText.ORIGIN;
import static dev.burin.io.StepText.at;
import static dev.burin.io.StepText.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Polyline;
import dev.burin.io.StepText.Product;
import dev.burin.scene.Document;
import dev.burin.scene.internal.Nodes;
import java.awt.Color;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Colours, opacity, hiding and annotations. */
class StepStylesTest extends StepFixture {
    private final StepText step = new StepText();
    private final List<String> faces = StepSolids.block(step, 1, 2, 3);
    private final String body = step.solid(faces);
    private final Product key = step.part("key", body);

    private String style(String item, double red, double green, double blue) {
        return step.item("STYLED_ITEM", step.paint(step.rgb(red, green, blue), 0), item);
    }

    private String styleIn(String overridden, String item, String... occurrences) {
        List<String> blue = step.paint(step.rgb(0, 0, 1), 0);
        return step.item("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", blue, item, overridden, List.of(occurrences));
    }

    private static int colorOf(Mesh mesh, String face) {
        return mesh.colors().orElseThrow()[3 * faceOf(mesh, face).triangles()[0]];
    }

    @Test
    void aBodyTakesItsColourAndOpacityAsAttributes() throws IOException {
        step.item("STYLED_ITEM", step.paint(step.rgb(1, 0.6, 0.2), 0.25), body);
        assertThat(shapes(step)).singleElement().satisfies(placed -> {
            assertThat(placed.color()).isEqualTo(new Color(255, 153, 51));
            assertThat(placed.opacity()).isCloseTo(0.75, within(0.005));
            assertThat(placed.mesh().colors()).isEmpty();
        });
    }

    @Test
    void aRepresentationsColourReachesItsBodyAndMayBeNamed() throws IOException {
        step.item("STYLED_ITEM", step.paint(step.add("DRAUGHTING_PRE_DEFINED_COLOUR", "'cyan'"), 0), key.shape());
        assertThat(shapes(step)).map(Placed::color).containsExactly(Color.CYAN);
    }

    @Test
    void facesOfManyColoursAreStillOneMesh() throws IOException {
        String red = style(body, 1, 0, 0);
        step.item("OVER_RIDING_STYLED_ITEM", step.paint(step.rgb(0, 1, 0), 0.6), faces.get(1), red);
        step.add("INVISIBILITY", List.of(style(faces.get(2), 0, 0, 1)));
        Mesh mesh = mesh(step);
        assertSolid(mesh, 22, 6);
        assertThat(colorOf(mesh, faces.get(0))).isEqualTo(0xFFFF0000);
        assertThat(colorOf(mesh, faces.get(1))).isEqualTo(0x6600FF00);
        assertThat(colorOf(mesh, faces.get(2)) >>> 24).isZero();
    }

    @Test
    void instancesMayBeRecolouredOrHiddenAndStillShareTheirMesh() throws IOException {
        String red = style(body, 1, 0, 0);
        Product top = step.part("top");
        step.place(top, key, ORIGIN);
        styleIn(red, body, step.place(top, key, at(5, 0, 0)));
        step.add("INVISIBILITY", List.of(styleIn(red, key.shape(), step.place(top, key, at(10, 0, 0)))));
        List<Placed> shapes = shapes(step);
        assertThat(shapes.subList(0, 2)).map(Placed::color).containsExactly(Color.RED, Color.BLUE);
        assertThat(shapes).map(Placed::visible).containsExactly(true, true, false);
        assertThat(shapes)
                .allMatch(placed -> placed.shape().equals(shapes.get(0).shape()));
    }

    @Test
    void aStyleMayNameOneFaceByOneRouteThroughTheAssembly() throws IOException {
        String red = style(body, 1, 0, 0);
        Product top = step.part("top");
        Product stage = step.part("stage");
        step.place(top, stage, ORIGIN);
        String second = step.place(top, stage, at(0, 10, 0));
        String first = step.place(stage, key, ORIGIN);
        step.place(stage, key, at(5, 0, 0));
        styleIn(red, faces.get(3), second, first);
        List<Placed> shapes = shapes(step);
        assertThat(shapes).map(placed -> placed.mesh().colors().isPresent()).containsExactly(false, false, true, false);
        assertThat(colorOf(shapes.get(2).mesh(), faces.get(3))).isEqualTo(0xFF0000FF);
        assertThat(colorOf(shapes.get(2).mesh(), faces.get(0))).isEqualTo(0xFFFF0000);
    }

    @Test
    void aBodyOnAHiddenLayerIsKeptButHidden() throws IOException {
        step.add("INVISIBILITY", List.of(step.item("PRESENTATION_LAYER_ASSIGNMENT", "''", List.of(body))));
        assertThat(shapes(step)).map(Placed::visible).containsExactly(false);
    }

    @Test
    void dimensionsAreAnnotationsAndNeverBodies() throws IOException {
        String points = step.item("COORDINATES_LIST", 3, List.of(at(0, 0, 50), at(9, 0, 50), at(0, 9, 50)));
        String lines = step.item("TESSELLATED_CURVE_SET", points, "((1,2))");
        String arrow = step.item("COMPLEX_TRIANGULATED_SURFACE_SET", points, 3, "()", "()", "((1,2,3))", "()");
        String graphics = step.complex(
                "GEOMETRIC_REPRESENTATION_ITEM()",
                typed("REPOSITIONED_TESSELLATED_ITEM", step.placement(at(0, 0, 10))),
                "REPRESENTATION_ITEM('')",
                typed("TESSELLATED_GEOMETRIC_SET", List.of(lines, arrow)),
                "TESSELLATED_ITEM()");
        String dimension = step.add("TESSELLATED_ANNOTATION_OCCURRENCE", "'width'", "()", graphics);
        List<String> callouts = List.of(step.item("DRAUGHTING_CALLOUT", List.of(dimension)));
        step.item("DRAUGHTING_MODEL", callouts, step.context(step.millimetre()));
        assertSolid(mesh(step), 22, 6);
        List<Placed> annotations = shapesIn(load(step).document().annotations());
        // The line, and the arrowhead's three sides.
        assertThat(annotations)
                .map(placed -> ((Polyline) placed.shape()).pieceCount())
                .containsExactly(4);
        annotations.forEach(placed -> assertAt(placed.min(), 0, 0, 60));
    }

    @Test
    void dimensionsNameTheirOwnInstanceOfAPart() throws IOException {
        var step = new StepText();
        String context = step.context(step.millimetre(), step.radian());
        String solid = step.solid(StepSolids.block(step, 1, 2, 3));
        Product key = step.product("key", step.item("SHAPE_REPRESENTATION", List.of(solid), context));
        Product row = step.part("row");
        step.place(row, key, at(10, 0, 0));
        step.place(row, key, at(20, 0, 0));
        String points = step.item("COORDINATES_LIST", 2, List.of(at(0, 0, 5), at(1, 0, 5)));
        String line = step.item("TESSELLATED_CURVE_SET", points, "((1,2))");
        String dimension = step.add("TESSELLATED_ANNOTATION_OCCURRENCE", "'width'", "()", line);
        step.item("DRAUGHTING_MODEL", List.of(dimension), context);

        Document document = load(step).document();
        assertThat(document.annotations().child(Document.PMI).children())
                .extracting(holder ->
                        holder.references().get(Nodes.PMI_PART).bounds().min().x())
                .containsExactly(10.0, 20.0);
    }
}
