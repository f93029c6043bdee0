package dev.burin.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.scene.KeyPath;
import dev.burin.scene.Space;
import dev.burin.select.RandomScene.Crossing;
import dev.burin.select.RandomScene.Element;
import dev.burin.select.RandomScene.Triangle;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The seeds cover both projections, mirrored and translucent instances, and a model far from the origin. */
@ParameterizedClass
@ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
class SelectorAgainstBruteForceTest {
    private static final SelectionOptions VISIBLE =
            SelectionOptions.DEFAULT.withLevel(SelectionLevel.TRIANGLE).withTolerance(0);
    private static final SelectionOptions THROUGH = VISIBLE.withVisibleOnly(false);

    private final RandomScene scene;
    private final Selector selector;

    SelectorAgainstBruteForceTest(long seed) {
        scene = new RandomScene(seed);
        selector = scene.view.selector();
    }

    @Test
    void pointFindsTheTrianglesUnderItFromTheFront() {
        int hits = 0;
        for (int i = 0; i < 150; i++) {
            Point2D at = scene.pixel();
            List<Crossing> expected = scene.under(at.getX(), at.getY());
            assertSame(selector.atPoint(at.getX(), at.getY(), THROUGH), expected);
            assertSame(selector.atPoint(at.getX(), at.getY(), VISIBLE), RandomScene.showing(expected));
            assertSame(
                    selector.atPoint(at.getX(), at.getY(), THROUGH.withLimit(2)),
                    expected.stream().limit(2).toList());
            hits += expected.size();
        }
        assertThat(hits).isGreaterThan(10);
    }

    @Test
    void rayFindsTheTrianglesAheadOfItsOrigin() {
        int hits = 0;
        for (int i = 0; i < 150; i++) {
            Vector3d origin = scene.point(1.5).add(scene.view.bounds().center());
            Vector3d direction = scene.point(1).normalize();
            List<Crossing> expected = scene.along(origin, direction);
            assertSame(selector.alongRay(origin, direction, THROUGH), expected);
            assertSame(selector.alongRay(origin, direction, VISIBLE), RandomScene.showing(expected));
            hits += expected.size();
        }
        assertThat(hits).isGreaterThan(10);
    }

    @Test
    void toleranceTakesEveryTriangleWithinIt() {
        for (int i = 0; i < 40; i++) {
            Point2D at = scene.pixel();
            assertThat(ids(selector.atPoint(at.getX(), at.getY(), THROUGH.withTolerance(4))))
                    .containsExactlyInAnyOrderElementsOf(idsWhere(triangle -> distance(triangle, at) <= 4));
        }
    }

    @Test
    void areaThroughTakesWhatTouchesItOrWhatItEncloses() {
        for (int i = 0; i < 12; i++) {
            List<Point2D> corners = Stream.generate(scene::pixel).limit(3 + i).toList();
            var box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(corners.get(0), corners.get(1));
            assertThrough(new Area(box), options -> selector.inRectangle(box, options));
            assertThrough(new Area(RandomScene.polygon(corners)), options -> selector.inPolygon(corners, options));
        }
    }

    @Test
    void visibleAreaTakesWhatShowsAtSomePixel() {
        List<Point2D> corners = Stream.generate(scene::pixel).limit(9).toList();
        Path2D polygon = RandomScene.polygon(corners);
        var box = new Rectangle2D.Double(20.2, 5, 50, 61.7);
        Set<Element> inPolygon = new HashSet<>();
        Set<Element> inBox = new HashSet<>();
        for (double y = 0.5; y < RandomScene.HEIGHT; y++) {
            for (double x = 0.5; x < RandomScene.WIDTH; x++) {
                List<Element> showing = RandomScene.showing(scene.under(x, y)).stream()
                        .map(one -> one.triangle().id())
                        .toList();
                inPolygon.addAll(polygon.contains(x, y) ? showing : List.of());
                inBox.addAll(box.contains(x, y) ? showing : List.of());
            }
        }
        assertThat(inBox).isNotEmpty();
        assertThat(ids(selector.inRectangle(box, VISIBLE))).containsExactlyInAnyOrderElementsOf(inBox);
        assertThat(ids(selector.inPolygon(corners, VISIBLE))).containsExactlyInAnyOrderElementsOf(inPolygon);
        assertThat(selector.inRectangle(box).paths())
                .containsExactlyInAnyOrderElementsOf(
                        inBox.stream().map(Element::path).distinct().toList());
    }

    private void assertThrough(Area area, Function<SelectionOptions, Selection> select) {
        List<Element> touching =
                idsWhere(triangle -> !combined(triangle, area, Area::intersect).isEmpty());
        List<Element> spilling =
                idsWhere(triangle -> !combined(triangle, area, Area::subtract).isEmpty());
        Selection found = select.apply(THROUGH);
        assertThat(ids(found)).hasSize(found.size()).containsExactlyInAnyOrderElementsOf(touching);
        assertThat(found.items()).isSortedAccordingTo(Comparator.comparingDouble(SelectionItem::depth));
        for (SelectionItem item : found) {
            Vector3dc pixel = item.path().convert(item.position(), Space.WORLD, Space.PIXEL);
            assertThat(area.intersects(pixel.x() - 1e-3, pixel.y() - 1e-3, 2e-3, 2e-3))
                    .isTrue();
        }
        assertThat(ids(select.apply(THROUGH.withWhollyInside(true))))
                .containsExactlyInAnyOrderElementsOf(
                        touching.stream().filter(id -> !spilling.contains(id)).toList());

        List<KeyPath> entities =
                new ArrayList<>(touching.stream().map(Element::path).distinct().toList());
        SelectionOptions whole = THROUGH.withLevel(SelectionLevel.ENTITY);
        assertThat(select.apply(whole).paths()).containsExactlyInAnyOrderElementsOf(entities);
        spilling.forEach(id -> entities.remove(id.path()));
        assertThat(select.apply(whole.withWhollyInside(true)).paths()).containsExactlyInAnyOrderElementsOf(entities);
    }

    private static Area combined(Triangle triangle, Area area, BiConsumer<Area, Area> operation) {
        var result = new Area(triangle.outline());
        operation.accept(result, area);
        return result;
    }

    private static double distance(Triangle triangle, Point2D at) {
        double least = triangle.outline().contains(at) ? 0 : Double.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            Vector3dc a = triangle.pixels().get(i);
            Vector3dc b = triangle.pixels().get((i + 1) % 3);
            least = Math.min(least, Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), at.getX(), at.getY()));
        }
        return least;
    }

    private static void assertSame(Selection found, List<Crossing> expected) {
        assertThat(ids(found))
                .isEqualTo(expected.stream().map(one -> one.triangle().id()).toList());
        for (int i = 0; i < expected.size(); i++) {
            SelectionItem item = found.items().get(i);
            List<Vector3dc> corners = expected.get(i).triangle().world();
            assertThat(item.depth()).isCloseTo(expected.get(i).depth(), within(1e-4));
            for (Vector3dc corner : corners) {
                assertThat(corner.sub(item.position(), new Vector3d())
                                .dot(item.normal().orElseThrow()))
                        .isCloseTo(0, within(1e-5));
            }
        }
    }

    private List<Element> idsWhere(Predicate<Triangle> test) {
        return scene.triangles.stream().filter(test).map(Triangle::id).toList();
    }

    private static List<Element> ids(Selection selection) {
        return selection.items().stream().map(Element::of).toList();
    }
}
