package dev.burin.select;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.scene.Attribute;
import dev.burin.scene.Geometry;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.scene.UpAxis;
import dev.burin.view.View;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Instanced triangle soups and boxes in a view, with their triangles worked out one by one for brute force. */
final class RandomScene {
    static final int WIDTH = 96;
    static final int HEIGHT = 72;

    record Triangle(KeyPath path, int number, List<Vector3dc> world, List<Vector3dc> pixels, boolean opaque) {
        Element id() {
            return new Element(path, number);
        }

        Path2D outline() {
            return polygon(
                    pixels.stream().map(p -> new Point2D.Double(p.x(), p.y())).toList());
        }
    }

    record Element(KeyPath path, int index) {
        static Element of(SelectionItem item) {
            return new Element(item.path(), item.index().orElse(-1));
        }
    }

    record Crossing(Triangle triangle, double depth) {}

    final Random random;
    final View view;
    final List<Triangle> triangles = new ArrayList<>();

    RandomScene(long seed) {
        random = new Random(seed * 7919);
        var model = new Segment("model");
        var library = new Segment("library");
        List<Geometry> shapes = List.of(
                library.child("soup").insert(soup(40)),
                library.child("few").insert(soup(3)),
                library.child("box").insert(Shapes.box(point(0.3), point(0.3).add(0.7, 0.8, 0.9))));
        for (int i = 0; i < 7; i++) {
            Vector3d shift = point(1.5).add(seed % 3 == 0 ? 4e6 : 0, 0, 0);
            model.addChild("instance " + i)
                    .scale(i % 2 == 0 ? 1 : -0.6, 1, 1.4)
                    .rotate(360 * random.nextDouble(), point(1))
                    .translate(shift.x, shift.y, shift.z)
                    .set(Attribute.OPACITY, i == 4 ? 0.5 : 1)
                    .include(shapes.get(i % 3).owner().orElseThrow());
        }
        view = new View(model);
        view.setSize(WIDTH, HEIGHT);
        view.setCamera(view.camera()
                .withProjection(seed % 2 == 0 ? Projection.PARALLEL : Projection.PERSPECTIVE)
                .lookingFrom(point(1), UpAxis.Z)
                .fittedTo(view.bounds()));
        shapes.forEach(shape -> KeyPath.all(model, shape).forEach(this::addTriangles));
    }

    static Path2D polygon(List<? extends Point2D> corners) {
        var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        path.moveTo(corners.get(0).getX(), corners.get(0).getY());
        corners.forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        path.closePath();
        return path;
    }

    Point2D pixel() {
        return new Point2D.Double(
                WIDTH * (0.15 + 0.7 * random.nextDouble()), HEIGHT * (0.1 + 0.8 * random.nextDouble()));
    }

    Vector3d point(double reach) {
        return new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble())
                .sub(0.5, 0.5, 0.5)
                .mul(2 * reach);
    }

    /** Returns every triangle under a pixel, from the front. */
    List<Crossing> under(double x, double y) {
        Vector3dc from = view.viewport().convert(new Vector3d(x, y, 0), Space.PIXEL, Space.WORLD);
        Vector3dc to = view.viewport().convert(new Vector3d(x, y, 16), Space.PIXEL, Space.WORLD);
        return along(from, to.sub(from, new Vector3d()).div(16));
    }

    List<Crossing> along(Vector3dc from, Vector3dc direction) {
        List<Crossing> crossings = new ArrayList<>();
        for (Triangle triangle : triangles) {
            List<Vector3dc> p = triangle.world();
            double t = Intersectiond.intersectRayTriangle(from, direction, p.get(0), p.get(1), p.get(2), 1e-14);
            if (t >= 0) {
                crossings.add(new Crossing(triangle, t));
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::depth));
        return crossings;
    }

    /** Returns the crossings up to and including the first opaque one. */
    static List<Crossing> showing(List<Crossing> crossings) {
        long clear =
                crossings.stream().takeWhile(one -> !one.triangle().opaque()).count();
        return crossings.stream().limit(clear + 1).toList();
    }

    private Mesh soup(int count) {
        var xyz = new DoubleList();
        for (int triangle = 0; triangle < count; triangle++) {
            Vector3d centre = point(1);
            for (int corner = 0; corner < 3; corner++) {
                Vector3d p = point(count > 10 ? 0.4 : 1.2).add(centre);
                xyz.add(p.x, p.y, p.z);
            }
        }
        return Mesh.of(xyz.toArray(), IntStream.range(0, 3 * count).toArray());
    }

    private void addTriangles(KeyPath path) {
        Mesh mesh = ((Surface) ((Geometry) path.leaf()).shape()).mesh();
        int[] corners = mesh.triangles();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            List<Vector3dc> world = IntStream.range(3 * t, 3 * t + 3)
                    .mapToObj(corner -> path.convert(mesh.vertex(corners[corner]), Space.OBJECT, Space.WORLD))
                    .toList();
            List<Vector3dc> pixels = world.stream()
                    .map(p -> view.viewport().convert(p, Space.WORLD, Space.PIXEL))
                    .toList();
            triangles.add(new Triangle(path, t, world, pixels, path.net(Attribute.OPACITY) == 1));
        }
    }
}
