package dev.burin.printing.hiddenline;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Surface;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A scene with its own record of every triangle and curve, which answers questions by testing them all. */
final class BruteForce {
    /** A straight piece that must be drawn wherever it is visible. */
    record Edge(Vector3dc from, Vector3dc to) {
        Vector3d at(double along) {
            return from.lerp(to, along, new Vector3d());
        }
    }

    /** Creases are judged by the normal that it has in its own mesh, before any matrix stretches it. */
    record Triangle(Vector3dc a, Vector3dc b, Vector3dc c, int body, Vector3dc ownNormal) {
        Vector3d normal() {
            return b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d())).normalize();
        }

        /** Returns the multiple of a step at which a ray meets the triangle, or NaN. */
        double hit(Vector3dc start, Vector3dc step) {
            Vector3d u = b.sub(a, new Vector3d());
            Vector3d v = c.sub(a, new Vector3d());
            Vector3d p = step.cross(v, new Vector3d());
            Vector3d offset = start.sub(a, new Vector3d());
            Vector3d q = offset.cross(u, new Vector3d());
            double determinant = u.dot(p);
            double s = offset.dot(p) / determinant;
            double t = step.dot(q) / determinant;
            return s >= 0 && t >= 0 && s + t <= 1 ? v.dot(q) / determinant : Double.NaN;
        }
    }

    private static final double TOUCHING = 1e-4;

    final View view = new View();
    final List<Triangle> triangles = new ArrayList<>();
    private final List<Edge> curves = new ArrayList<>();
    private int bodies;

    static BruteForce random(Random random, Projection projection, boolean fromWithin) {
        var scene = new BruteForce();
        var heights = random.doubles(25, -0.25, 0.25).toArray();
        List<Surface> shapes = List.of(
                Shapes.box(new Vector3d(-1, -0.6, -0.3), new Vector3d(1, 0.6, 0.3)),
                prism(17),
                prism(5),
                Shapes.heightGrid(5, 0.5, 0.5, heights).mesh().withCreaseAngle(30));
        for (int i = 0; i < 9; i++) {
            Matrix4d matrix = new Matrix4d()
                    .translate(point(random, 2))
                    .rotate(random.nextDouble(6), point(random, 1).normalize())
                    .scale(random.nextBoolean() ? -1 : 1, random.nextDouble(0.5, 1.5), 1);
            scene.add(shapes.get(i % shapes.size()).mesh(), matrix);
        }
        for (int i = 0; i < 4; i++) {
            var curve = new Edge(point(random, 3), point(random, 3));
            scene.curves.add(curve);
            scene.view.model().insert(Shapes.polyline(curve.from(), curve.to()));
        }
        Vector3d eye = point(random, 1).normalize(fromWithin ? 1.5 : 12);
        double field = fromWithin ? 3 : random.nextDouble(3, 9);
        scene.view.setCamera(Camera.of(eye, new Vector3d(), new Vector3d(0, 0, 1))
                .withField(field, field)
                .withProjection(projection));
        return scene;
    }

    private static Vector3d point(Random random, double reach) {
        return new Vector3d(random.doubles(3, -reach, reach).toArray());
    }

    static Mesh prism(int sides) {
        var positions = new double[6 * sides];
        MeshBuilder builder = Mesh.builder();
        for (int i = 0; i < 2 * sides; i++) {
            positions[3 * i] = 0.6 * Math.cos(2 * Math.PI * (i % sides) / sides);
            positions[3 * i + 1] = 0.6 * Math.sin(2 * Math.PI * (i % sides) / sides);
            positions[3 * i + 2] = i < sides ? -1 : 1;
        }
        builder.positions(positions);
        for (int i = 0; i < sides; i++) {
            builder.polygon(new int[] {i, (i + 1) % sides, sides + (i + 1) % sides, sides + i});
        }
        builder.polygon(IntStream.range(0, sides).map(i -> sides - 1 - i).toArray());
        return builder.polygon(IntStream.range(sides, 2 * sides).toArray()).build();
    }

    void add(Mesh mesh, Matrix4dc matrix) {
        var shared = new Segment();
        shared.insert(mesh);
        view.model().addChild("body").setMatrix(matrix).include(shared);
        Vector3dc[] corners = IntStream.of(mesh.triangles())
                .mapToObj(vertex -> matrix.transformPosition(mesh.vertex(vertex), new Vector3d()))
                .toArray(Vector3dc[]::new);
        for (int i = 0; i < corners.length; i += 3) {
            Vector3d normal = corners[i + 1]
                    .sub(corners[i], new Vector3d())
                    .cross(corners[i + 2].sub(corners[i], new Vector3d()));
            triangles.add(new Triangle(
                    corners[i], corners[i + 1], corners[i + 2], bodies, normal.mulTranspose(new Matrix3d(matrix))));
        }
        bodies++;
    }

    List<Edge> curves() {
        return curves;
    }

    /** Returns the boundaries, the creases and the silhouettes. */
    List<Edge> edges() {
        Map<Edge, Triangle> unpaired = new LinkedHashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (Triangle one : triangles) {
            for (Edge side : sidesOf(one)) {
                Triangle other = unpaired.remove(new Edge(side.to(), side.from()));
                if (other == null) {
                    unpaired.put(side, one);
                } else if (Math.toDegrees(one.ownNormal().angle(other.ownNormal())) > 30.05
                        || one.normal().dot(towardEye(side.from()))
                                        * other.normal().dot(towardEye(side.from()))
                                < 0) {
                    edges.add(side);
                }
            }
        }
        edges.addAll(unpaired.keySet());
        return edges;
    }

    /** Returns the segments where triangles of two bodies cross, at an angle whose cosine is at most so much. */
    List<Edge> crossings(double cosine) {
        List<Edge> crossings = new ArrayList<>();
        for (Triangle one : triangles) {
            for (Triangle other : triangles) {
                if (one.body() < other.body() && Math.abs(one.normal().dot(other.normal())) <= cosine) {
                    List<Vector3d> ends = Stream.concat(piercings(one, other), piercings(other, one))
                            .toList();
                    if (ends.size() == 2) {
                        crossings.add(new Edge(ends.get(0), ends.get(1)));
                    }
                }
            }
        }
        return crossings;
    }

    private static Stream<Vector3d> piercings(Triangle one, Triangle other) {
        return sidesOf(one).stream().flatMap(side -> {
            double along = other.hit(side.from(), side.to().sub(side.from(), new Vector3d()));
            return along >= 0 && along <= 1 ? Stream.of(side.at(along)) : Stream.empty();
        });
    }

    private static List<Edge> sidesOf(Triangle t) {
        return List.of(new Edge(t.a(), t.b()), new Edge(t.b(), t.c()), new Edge(t.c(), t.a()));
    }

    /** Returns the step from a point towards the eye that moves one unit in depth. */
    private Vector3dc towardEye(Vector3dc point) {
        Camera camera = view.camera();
        return camera.projection() == Projection.PARALLEL
                ? camera.towardEye()
                : camera.position().sub(point, new Vector3d()).div(pixel(point).z());
    }

    Vector3dc pixel(Vector3dc point) {
        return view.viewport().convert(point, Space.WORLD, Space.PIXEL);
    }

    boolean inView(Vector3dc point) {
        Vector3dc pixel = pixel(point);
        return pixel.z() > near() && pixel.x() > 0 && pixel.x() < 800 && pixel.y() > 0 && pixel.y() < 600;
    }

    private double near() {
        return view.camera().projection() == Projection.PARALLEL
                ? -1e9
                : 2e-3 * view.camera().distance();
    }

    /** Tells whether no triangle lies in front of a point by more than an allowance. */
    boolean isVisible(Vector3dc point, double allowance) {
        Vector3dc step = towardEye(point);
        double reach = pixel(point).z() - near();
        return triangles.stream().noneMatch(triangle -> {
            double along = triangle.hit(point, step);
            return along > 0
                    && along < reach
                    && along * Math.abs(triangle.normal().dot(step)) > allowance;
        });
    }

    boolean isVisible(Vector3dc point) {
        return isVisible(point, TOUCHING / 100);
    }

    /** Returns the points of some edges that lie under a pixel. */
    List<Vector3d> under(double x, double y, List<Edge> edges, double pixels) {
        Vector3dc start = view.viewport().convert(new Vector3d(x, y, 1), Space.PIXEL, Space.WORLD);
        Vector3dc sight = towardEye(start).normalize(new Vector3d());
        List<Vector3d> found = new ArrayList<>();
        for (Edge edge : edges) {
            Vector3d across = edge.to().sub(edge.from(), new Vector3d());
            across.fma(-across.dot(sight), sight);
            double along = start.sub(edge.from(), new Vector3d()).dot(across) / across.lengthSquared();
            Vector3d foot = edge.at(Math.max(0, Math.min(1, along)));
            Vector3dc pixel = pixel(foot);
            if (Math.hypot(pixel.x() - x, pixel.y() - y) < pixels) {
                found.add(foot);
            }
        }
        return found;
    }
}
