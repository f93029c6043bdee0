package dev.burin.io.internal.step.brep;

import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import dev.burin.scene.LengthUnit;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * What a representation's numbers measure.
 *
 * @param length one of its lengths, in millimetres or, once converted, in the document's unit
 * @param angle one of its angles, in radians
 */
public record Units(double length, double angle) {
    /** Lengths as they are, and radians. */
    public static final Units PLAIN = new Units(1, 1);

    private static final Map<String, Double> PREFIXES = Map.of(
            "$", 1.0, ".KILO.", 1e3, ".HECTO.", 1e2, ".DECA.", 10.0, ".DECI.", 0.1, ".CENTI.", 1e-2, ".MILLI.", 1e-3,
            ".MICRO.", 1e-6, ".NANO.", 1e-9, ".PICO.", 1e-12);

    /** Returns the units of a representation context, or nothing if it states no length. */
    public static Optional<Units> of(Entity context) {
        double length = Double.NaN;
        double angle = 1;
        if (context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            for (Entity unit : context.part("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).entities(0)) {
                if (unit.is("LENGTH_UNIT")) {
                    length = Require.positive(1000 * inSiUnits(unit, 0), "the length of " + unit);
                } else if (unit.is("PLANE_ANGLE_UNIT")) {
                    angle = Require.positive(inSiUnits(unit, 0), "the angle of " + unit);
                }
            }
        }
        // A degree is often given to ten digits, or four.
        angle = Math.abs(Math.toDegrees(angle) - 1) < 1e-2 ? Math.PI / 180 : angle;
        return Double.isNaN(length) ? Optional.empty() : Optional.of(new Units(length, angle));
    }

    private static double inSiUnits(Entity unit, int depth) {
        StepFile.checkDepth(depth, unit);
        if (unit.is("SI_UNIT")) {
            Double factor = PREFIXES.get(unit.part("SI_UNIT", 1).source(0));
            if (factor != null) {
                return factor;
            }
        } else if (unit.is("CONVERSION_BASED_UNIT")) {
            Values measure = unit.part("CONVERSION_BASED_UNIT", 1).entity(1).part("MEASURE_WITH_UNIT", 0);
            return measure.real(0) * inSiUnits(measure.entity(1), depth + 1);
        }
        throw unit.unknownAs("a unit");
    }

    /** Returns the unit that a document has for this length, which is the millimetre if no other fits. */
    public LengthUnit lengthUnit() {
        return Stream.of(LengthUnit.values())
                .filter(unit -> Math.abs(unit.millimeters() / length - 1) < 1e-6)
                .findFirst()
                .orElse(LengthUnit.MILLIMETER);
    }

    public Units convertedTo(LengthUnit unit) {
        double ratio = length / unit.millimeters();
        return new Units(Math.abs(ratio - 1) < 1e-6 ? 1 : ratio, angle);
    }

    public Vector3d point(Entity point) {
        if (!point.is("CARTESIAN_POINT")) {
            throw point.unknownAs("a point");
        }
        return point.part("CARTESIAN_POINT", 1).vector(0).mul(length);
    }

    public static Vector3d direction(Entity direction) {
        return direction.part("DIRECTION", 1).vector(0);
    }

    /** Reads an axis placement of any kind. It may leave out either direction. */
    public CoordinateSystem position(Entity placement) {
        if (!placement.type().startsWith("AXIS")) {
            throw placement.unknownAs("a placement");
        }
        int reference = placement.is("AXIS2_PLACEMENT_2D") ? 2 : 3;
        return CoordinateSystem.of(
                point(placement.entity(1)),
                reference == 3 && placement.isSet(2) ? direction(placement.entity(2)) : new Vector3d(0, 0, 1),
                placement.isSet(reference) ? direction(placement.entity(reference)) : new Vector3d(1, 0, 0));
    }

    /** Returns the matrix out of an axis placement's own space, or that of a transformation operator. */
    public Matrix4d matrix(Entity item) {
        if (!item.type().startsWith("CARTESIAN_TRANSFORMATION_OPERATOR")) {
            CoordinateSystem at = position(item);
            return new Matrix4d(new Matrix3d(at.xAxis(), at.yAxis(), at.zAxis()))
                    .setTranslation(at.origin())
                    .determineProperties();
        }
        // It inherits from two types, and systems write one, two or three names before its own five attributes.
        int first = Math.max(0, item.size() - 5);
        CoordinateSystem at = CoordinateSystem.of(
                point(item.entity(first + 2)),
                item.isSet(first + 4) ? direction(item.entity(first + 4)) : new Vector3d(0, 0, 1),
                item.isSet(first) ? direction(item.entity(first)) : new Vector3d(1, 0, 0));
        Vector3d y = item.isSet(first + 1) ? direction(item.entity(first + 1)) : new Vector3d(at.yAxis());
        Vector3d second = at.yAxis().mul(y.dot(at.yAxis()) < 0 ? -1 : 1, y);
        return new Matrix4d(new Matrix3d(at.xAxis(), second, at.zAxis()))
                .setTranslation(at.origin())
                .determineProperties()
                .scale(item.isSet(first + 3) ? item.real(first + 3) : 1);
    }
}
