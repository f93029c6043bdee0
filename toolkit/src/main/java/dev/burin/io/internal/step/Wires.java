package dev.burin.io.internal.step;

import dev.burin.geometry.Shapes;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.io.Fineness;
import dev.burin.io.internal.step.brep.BrepReader;
import dev.burin.io.internal.step.brep.CurveReader;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.mesh.CurveDivider;
import dev.burin.io.internal.step.mesh.TessellatedBody;
import dev.burin.io.internal.step.mesh.Tolerance;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Gathers curves and points that bound no face, by their colours. */
final class Wires {
    private static final Pattern CURVE =
            Pattern.compile(".*_CURVE(_WITH_KNOTS|_3D|_SET)?|CIRCLE|ELLIPSE|POLYLINE|PCURVE|ORIENTED_EDGE");

    private final Fineness fineness;
    private final Map<Optional<Color>, List<double[]>> strips = new LinkedHashMap<>();
    private final DoubleList points = new DoubleList();

    Wires(Fineness fineness) {
        this.fineness = fineness;
    }

    static boolean is(Entity item) {
        return item.is("CARTESIAN_POINT")
                || item.is("B_SPLINE_CURVE")
                || CURVE.matcher(item.type()).matches();
    }

    /** Adds an item for which {@link #is} holds. */
    void add(Entity item, Units units, Matrix4dc matrix, @Nullable Color color) {
        if (item.is("CARTESIAN_POINT")) {
            Vector3d point = matrix.transformPosition(units.point(item));
            points.add(point.x, point.y, point.z);
        } else if (item.is("TESSELLATED_CURVE_SET")) {
            TessellatedBody.strips(item, units).forEach(strip -> add(strip, matrix, color));
        } else {
            boolean edge = item.is("EDGE_CURVE") || item.is("ORIENTED_EDGE");
            TrimmedCurve curve = edge ? BrepReader.curveOf(item, units) : new CurveReader(units).bounded(item);
            double size = 0;
            for (int i = 1; i <= 8; i++) {
                size = Math.max(size, curve.point(0).distance(curve.point(i / 8.0)));
            }
            double[] parameters = CurveDivider.divide(curve, Tolerance.of(fineness, size));
            add(Require.points(Arrays.stream(parameters).mapToObj(curve::point).toList(), "a curve"), matrix, color);
        }
    }

    /** Adds a strip of X, Y, Z triples, which it moves in place. */
    void add(double[] strip, Matrix4dc matrix, @Nullable Color color) {
        for (int i = 0; i < strip.length; i += 3) {
            Vector3d point = matrix.transformPosition(new Vector3d(strip[i], strip[i + 1], strip[i + 2]));
            strip[i] = point.x;
            strip[i + 1] = point.y;
            strip[i + 2] = point.z;
        }
        if (strip.length >= 6) {
            strips.computeIfAbsent(Optional.ofNullable(color), key -> new ArrayList<>())
                    .add(strip);
        }
    }

    boolean isEmpty() {
        return strips.isEmpty() && points.size() == 0;
    }

    void insertInto(Segment segment) {
        strips.forEach((color, list) -> {
            Segment holder = strips.size() == 1 ? segment : segment.addChild("curves");
            color.ifPresent(value -> holder.set(Attribute.LINE_COLOR, value));
            holder.insert(Shapes.polylines(list));
        });
        if (points.size() > 0) {
            segment.insert(Shapes.points(points.toArray()));
        }
    }
}
