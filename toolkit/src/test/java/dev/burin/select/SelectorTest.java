package dev.burin.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Surface;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.UpAxis;
import dev.burin.view.View;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A 100-unit cube about the origin, from the front at one pixel to the unit: world X, Z is pixel 200 + X, 200 - Z. */
class SelectorTest {
    private static final SelectionOptions ANY = SelectionOptions.DEFAULT;
    private static final SelectionOptions THROUGH = ANY.withVisibleOnly(false);
    private static final Rectangle2D ALL = new Rectangle2D.Double(0, 0, 400, 400);

    private final Segment model = new Segment("model");
    private final Segment body = model.child("body");
    private final Geometry cube = body.insert(Shapes.box(at(-50, -50, -50), at(50, 50, 50)));
    private final View view = new View(model);
    private final Selector selector = view.selector();

    @BeforeEach
    void lookFromTheFront() {
        view.setSize(400, 400);
        view.setCamera(Camera.of(at(0, -500, 0), at(0, 0, 0), at(0, 0, 1)).withField(400, 400));
    }

    @Test
    void itemGivesItsKeyPathPositionAndOutwardNormal() {
        body.scale(-1, 1, 1);
        SelectionItem item = selector.atPoint(210, 180).first().orElseThrow();

        assertThat(item.geometry()).isSameAs(cube);
        assertThat(item.segment()).isSameAs(body);
        assertThat(item.path()).isEqualTo(view.keyPath(cube));
        assertThat(item.path().netCamera()).contains(view.camera());
        assertThat(item.position().distance(10, -50, 20)).isLessThan(1e-9);
        assertThat(item.normal().orElseThrow().distance(0, -1, 0)).isLessThan(1e-9);
        assertThat(item.depth()).isCloseTo(450, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"SEGMENT,1,1", "ENTITY,1,1", "FACE,3,6", "EDGE,9,12", "TRIANGLE,6,12", "VERTEX,7,8"})
    void cubeFromACornerShowsSomeOfItsElements(SelectionLevel level, int visible, int all) {
        view.setCamera(view.camera().lookingFrom(at(1, -1.7, 1.2), UpAxis.Z));
        Selection shown = selector.inRectangle(ALL, ANY.withLevel(level));

        assertThat(shown.items()).hasSize(visible).doesNotHaveDuplicates();
        assertThat(selector.inRectangle(ALL, THROUGH.withLevel(level)).items()).hasSize(all);
        assertThat(selector.inRectangle(ALL, THROUGH.withLevel(level).withLimit(1))
                        .items())
                .hasSize(1);
    }

    @Test
    void toleranceCatchesANearMissAndNoMore() {
        assertThat(keysAt(252.5, 200, ANY)).containsExactly(cube);
        assertThat(keysAt(253.5, 200, ANY)).isEmpty();
        assertThat(keysAt(259, 200, ANY.withTolerance(10))).containsExactly(cube);
    }

    @Test
    void surfaceUnderThePointComesBeforeANearerOneBesideIt() {
        Geometry nearer = model.insert(Shapes.box(at(2, -90, -9), at(20, -80, 9)));

        assertThat(keysAt(200, 200, ANY)).containsExactly(cube, nearer);
    }

    @Test
    void lineOnAFaceComesFirstAndOneBehindItIsHidden() {
        Geometry on = model.insert(Shapes.polyline(at(-40, -50, 2), at(40, -50, 2)));
        Geometry behind = model.insert(Shapes.polyline(at(-90, 70, 0), at(90, 70, 0)));

        assertThat(keysAt(200, 200, ANY)).containsExactly(on, cube);
        assertThat(keysAt(200, 200, THROUGH)).endsWith(behind);
        assertThat(keysAt(280, 201, ANY)).containsExactly(behind);
        assertThat(keys(selector.inRectangle(new Rectangle2D.Double(160, 190, 80, 20))))
                .doesNotContain(behind)
                .contains(on);
        assertThat(keys(selector.inRectangle(new Rectangle2D.Double(160, 190, 95, 20))))
                .contains(behind);
    }

    @Test
    void markersAndTextAreHitWhereverTheyAreDrawn() {
        Geometry marker = model.child("m").set(Attribute.MARKER_SIZE, 30.0).insert(Shapes.marker(at(120, 0, 0)));
        Geometry text = model.insert(Shapes.text(at(0, 0, 120), "A rather long label"));
        model.insert(Shapes.text(at(0, 70, 0), "A long label whose anchor is hidden"));

        assertThat(keysAt(338, 200, ANY)).containsExactly(marker);
        assertThat(keysAt(345, 200, ANY)).isEmpty();
        assertThat(keysAt(240, 80, ANY)).containsExactly(text);
        assertThat(selector.atPoint(240, 80).first().orElseThrow().position()).isEqualTo(at(0, 0, 120));
        assertThat(keysAt(270, 200, ANY)).isEmpty();
        assertThat(keys(selector.inRectangle(ALL))).containsExactlyInAnyOrder(cube, marker, text);
    }

    @Test
    void vertexAndEdgeAreTheNearestThatShow() {
        Selection vertices = selector.atPoint(248, 151, ANY.withLevel(SelectionLevel.VERTEX));
        SelectionItem edge = selector.atPoint(220, 152, ANY.withLevel(SelectionLevel.EDGE))
                .first()
                .orElseThrow();

        Mesh mesh = ((Surface) cube.shape()).mesh();
        assertThat(mesh.vertex(vertices.first().orElseThrow().index().orElseThrow()))
                .isEqualTo(at(50, -50, 50));
        assertThat(edge.position().distance(20, -50, 50)).isLessThan(1e-9);
        assertThat(mesh.edges())
                .filteredOn(one -> one.id() == edge.index().orElseThrow())
                .flatMap(one ->
                        Arrays.stream(one.vertices()).mapToObj(mesh::vertex).toList())
                .containsExactlyInAnyOrder(at(-50, -50, 50), at(50, -50, 50));
    }

    @Test
    void unselectableFacesStillHide() {
        Geometry inner = model.insert(Shapes.sphere(at(0, 0, 0), 10));
        body.set(Attribute.SELECTABLE, false);

        assertThat(keysAt(200, 200, ANY)).isEmpty();
        assertThat(keysAt(200, 200, THROUGH)).containsExactly(inner);
        body.set(Attribute.VISIBLE, false);
        assertThat(keysAt(200, 200, ANY)).containsExactly(inner);
    }

    @Test
    void whatIsOnTopIsInFront() {
        Geometry top = model.child("top").set(Attribute.ON_TOP, true).insert(Shapes.sphere(at(0, 200, 0), 10));

        assertThat(keysAt(200, 200, ANY)).containsExactly(top);
        assertThat(keys(selector.inRectangle(new Rectangle2D.Double(198, 198, 4, 4))))
                .containsExactly(top);
    }

    @Test
    void wireframeIsPickedByItsEdges() {
        view.setStyle(RenderStyle.WIREFRAME);

        assertThat(keysAt(200, 200, ANY)).isEmpty();
        assertThat(keysAt(249, 200, ANY)).containsExactly(cube);
    }

    @Test
    void scopeReachesOneInstanceOrAnOverlay() {
        Include second = model.child("second").translate(120, 0, 0).include(body);
        Geometry handle = view.overlay().insert(Shapes.sphere(at(0, -80, 0), 10));

        assertThat(selector.inRectangle(ALL, ANY.withScope(body)).size()).isEqualTo(2);
        assertThat(selector.inRectangle(ALL, ANY.withScope(view.keyPath(second)))
                        .paths())
                .containsExactly(view.keyPath(cube, second));
        assertThat(keysAt(200, 200, ANY)).containsExactly(cube);
        assertThat(keysAt(200, 200, ANY.withScope(view.overlay()))).containsExactly(handle);
    }

    @Test
    void segmentIsWhollyInsideOnlyWithAllItsGeometry() {
        body.insert(Shapes.marker(at(150, 0, 0)));
        SelectionOptions options = ANY.withLevel(SelectionLevel.SEGMENT).withWhollyInside(true);

        assertThat(keys(selector.inRectangle(new Rectangle2D.Double(100, 100, 200, 200), options)))
                .isEmpty();
        assertThat(keys(selector.inRectangle(ALL, options))).containsExactly(body);
    }

    @Test
    void cameraInsideTheModelSeesOnlyWhatIsAhead() {
        view.setCamera(Camera.of(at(0, 0, 0), at(0, 10, 0), at(0, 0, 1))
                .withField(40, 40)
                .withProjection(Projection.PERSPECTIVE));
        SelectionOptions faces = ANY.withLevel(SelectionLevel.FACE);

        assertThat(selector.atPoint(210, 200, THROUGH)
                        .first()
                        .orElseThrow()
                        .position()
                        .y())
                .isCloseTo(50, within(1e-9));
        assertThat(selector.inRectangle(ALL, faces).size()).isEqualTo(5);
        assertThat(selector.inRectangle(ALL, faces.withVisibleOnly(false)).size())
                .isEqualTo(5);
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> selector.atPoint(Double.NaN, 0))
                .withMessageContaining("x");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> selector.alongRay(at(0, 0, 0), at(0, 0, 0)))
                .withMessageContaining("direction");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> selector.inPolygon(List.of()))
                .withMessageContaining("corners");
        assertThatIllegalArgumentException().isThrownBy(() -> ANY.withLimit(0)).withMessageContaining("limit");
    }

    private List<Key> keysAt(double x, double y, SelectionOptions options) {
        return keys(selector.atPoint(x, y, options));
    }

    private static List<Key> keys(Selection selection) {
        return selection.items().stream().map(SelectionItem::key).toList();
    }

    private static Vector3d at(double x, double y, double z) {
        return new Vector3d(x, y, z);
    }
}
