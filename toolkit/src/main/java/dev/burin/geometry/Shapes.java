package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.image.RasterImage;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes every shape but a mesh, which has {@link Mesh#builder()}. It is safe on any thread. */
public final class Shapes {
    private Shapes() {}

    public static Sphere sphere(Vector3dc center, double radius) {
        return new Sphere(center, radius);
    }

    /** Returns the cylinder between the centres of its ends. */
    public static Cylinder cylinder(Vector3dc base, Vector3dc top, double radius) {
        return new Cylinder(base, top, radius);
    }

    /** Returns the cone between the centres of its ends. A radius of 0 makes a point. */
    public static Cone cone(Vector3dc base, Vector3dc top, double baseRadius, double topRadius) {
        return new Cone(base, top, baseRadius, topRadius);
    }

    public static Cuboid box(Vector3dc corner, Vector3dc oppositeCorner) {
        return new Cuboid(corner, oppositeCorner);
    }

    public static Polygon polygon(List<? extends Vector3dc> outline) {
        return new Polygon(outline, List.of());
    }

    public static Polygon polygon(List<? extends Vector3dc> outline, List<? extends List<? extends Vector3dc>> holes) {
        return new Polygon(outline, holes);
    }

    /** Returns a sheet that starts at X = Y = 0, with its heights given row by row. */
    public static HeightGrid heightGrid(int columns, double spacingX, double spacingY, double[] heights) {
        return new HeightGrid(columns, spacingX, spacingY, heights);
    }

    public static Polyline polyline(Vector3dc... points) {
        return polyline(List.of(points));
    }

    public static Polyline polyline(List<? extends Vector3dc> points) {
        return new Polyline(List.of(Require.points(points, "points")));
    }

    /** Returns many strips as one shape, each given as X, Y, Z triples. */
    public static Polyline polylines(List<double[]> strips) {
        return new Polyline(strips);
    }

    public static Circle circle(Vector3dc center, Vector3dc normal, double radius) {
        return new Circle(center, normal, radius);
    }

    public static Arc arc(Vector3dc start, Vector3dc through, Vector3dc end) {
        return new Arc(start, through, end);
    }

    /** Returns the ellipse with the given vectors from its centre to the ends of its axes. */
    public static Ellipse ellipse(Vector3dc center, Vector3dc majorAxis, Vector3dc minorAxis) {
        return new Ellipse(center, majorAxis, minorAxis);
    }

    /** Returns a spline with even knots and equal weights, which starts and ends on its outer control points. */
    public static NurbsCurve nurbs(int degree, List<? extends Vector3dc> controlPoints) {
        int count = controlPoints.size();
        Require.that(degree >= 1 && degree < count, "degree must be at least 1, and controlPoints must outnumber it");
        var weights = new double[count];
        Arrays.fill(weights, 1);
        var knots = new double[count + degree + 1];
        Arrays.setAll(knots, i -> Math.max(degree, Math.min(count, i)));
        return new NurbsCurve(degree, controlPoints, weights, knots);
    }

    /** Returns a spline with a weight for each control point, and {@code degree + 1} more knots than points. */
    public static NurbsCurve nurbs(
            int degree, List<? extends Vector3dc> controlPoints, double[] weights, double[] knots) {
        return new NurbsCurve(degree, controlPoints, weights, knots);
    }

    public static PointSet marker(Vector3dc position) {
        Vector3d point = Require.point(position, "position");
        return points(new double[] {point.x, point.y, point.z});
    }

    /** Returns markers at X, Y, Z triples. */
    public static PointSet points(double[] positions) {
        return new PointSet(positions, null);
    }

    /** Returns markers at X, Y, Z triples, each with its own {@code 0xAARRGGBB}. */
    public static PointSet points(double[] positions, int[] colors) {
        return new PointSet(positions, Objects.requireNonNull(colors, "colors"));
    }

    /** Returns a label in any script, with line breaks where the content has them. */
    public static Text text(Vector3dc position, String content) {
        return new Text(position, content);
    }

    /** Returns an image that is {@code width} points wide. */
    public static Picture picture(Vector3dc position, RasterImage image, double width) {
        return new Picture(position, image, width);
    }

    public static Light light(Light.Kind kind, Vector3dc vector, Color color) {
        return new Light(kind, vector, color);
    }

    static List<Vector3dc> unpack(double[] xyz) {
        return IntStream.range(0, xyz.length / 3)
                .<Vector3dc>mapToObj(i -> new Vector3d(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toList();
    }
}
