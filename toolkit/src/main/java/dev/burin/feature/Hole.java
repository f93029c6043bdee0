package dev.burin.feature;

import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.internal.check.Require;
import dev.burin.text.internal.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A round hole, as seen from the end at which it is entered. Depths are measured from the {@link #entry}, and angles
 * are included angles in degrees. Immutable, and equal only to itself.
 */
public final class Hole {
    // Admits a rotation that has been through floats.
    private static final double ROUND = 1e-6;

    /** A wider step at a hole's mouth. Immutable. */
    public static final class Counterbore {
        private final double diameter;
        private final double depth;

        Counterbore(double diameter, double depth) {
            this.diameter = diameter;
            this.depth = depth;
        }

        public double diameter() {
            return diameter;
        }

        public double depth() {
            return depth;
        }
    }

    /** A cone that widens towards a hole's mouth. A chamfer there is one too. Immutable. */
    public static final class Countersink {
        private final double diameter;
        private final double angle;

        Countersink(double diameter, double angle) {
            this.diameter = diameter;
            this.angle = angle;
        }

        /** Returns the diameter at the wide end. */
        public double diameter() {
            return diameter;
        }

        public double angle() {
            return angle;
        }
    }

    /** One open end, and the depth from it to the other end of the full diameter. */
    record Mouth(
            Vector3dc centre,
            double depth,
            List<Counterbore> counterbores,
            @Nullable Countersink countersink) {
        Mouth transformed(Matrix4dc matrix, double radial, double axial) {
            return new Mouth(
                    matrix.transformPosition(centre, new Vector3d()),
                    axial * depth,
                    counterbores.stream()
                            .map(step -> new Counterbore(radial * step.diameter, axial * step.depth))
                            .toList(),
                    countersink == null
                            ? null
                            : new Countersink(
                                    radial * countersink.diameter, stretched(countersink.angle, radial / axial)));
        }
    }

    private final Mouth mouth;
    private final @Nullable Mouth exit;
    private final Vector3dc axis;
    private final double diameter;
    // 0 if there is no point.
    private final double pointAngle;
    private final List<Integer> faceIds;

    Hole(Mouth mouth, @Nullable Mouth exit, Vector3dc axis, double diameter, double pointAngle, List<Integer> faceIds) {
        this.mouth = mouth;
        this.exit = exit;
        this.axis = axis;
        this.diameter = diameter;
        this.pointAngle = pointAngle;
        this.faceIds = faceIds;
    }

    /** Returns the centre of the mouth. On a slanted or curved face, that is where the axis meets the face. */
    public Vector3dc entry() {
        return new Vector3d(mouth.centre);
    }

    /** Returns the unit direction from the entry into the material. */
    public Vector3dc axis() {
        return new Vector3d(axis);
    }

    /** Returns the diameter of the narrowest step. */
    public double diameter() {
        return diameter;
    }

    /** Returns the distance from the entry to the end of the full diameter, without a drill's point. */
    public double depth() {
        return mouth.depth;
    }

    /** Tells whether the far end is open, to the outside or into a cavity. Otherwise the hole is blind. */
    public boolean isThrough() {
        return exit != null;
    }

    /** Returns the angle of the drill's point, if the hole is blind and ends in a cone. */
    public OptionalDouble pointAngle() {
        return pointAngle > 0 ? OptionalDouble.of(pointAngle) : OptionalDouble.empty();
    }

    /** Returns the first of the {@link #counterbores}. */
    public Optional<Counterbore> counterbore() {
        return mouth.counterbores.stream().findFirst();
    }

    /** Returns the wider steps, from the entry inwards. */
    public List<Counterbore> counterbores() {
        return mouth.counterbores;
    }

    public Optional<Countersink> countersink() {
        return Optional.ofNullable(mouth.countersink);
    }

    /** Returns the ids of the faces that make the hole, with its shoulders and its bottom, in rising order. */
    public List<Integer> faceIds() {
        return faceIds;
    }

    /** Returns a through hole as seen from its other end, with that end's counterbores and countersink. */
    public Optional<Hole> reversed() {
        return Optional.ofNullable(exit)
                .map(far -> new Hole(far, mouth, axis.negate(new Vector3d()), diameter, 0, faceIds));
    }

    /** Returns the hole moved by an affine matrix, or nothing if that leaves it oval or sheared. */
    public Optional<Hole> transformed(Matrix4dc placement) {
        Matrix4d matrix = Require.placement(placement, "placement");
        CoordinateSystem own = CoordinateSystem.of(mouth.centre, axis);
        Vector3d x = matrix.transformDirection(own.xAxis(), new Vector3d());
        Vector3d y = matrix.transformDirection(own.yAxis(), new Vector3d());
        Vector3d z = matrix.transformDirection(axis, new Vector3d());
        double radial = x.length();
        double axial = z.length();
        double skew = Math.abs(x.angleCos(y)) + Math.abs(y.angleCos(z)) + Math.abs(z.angleCos(x));
        if (skew > ROUND || Math.abs(y.length() / radial - 1) > ROUND) {
            return Optional.empty();
        }
        return Optional.of(new Hole(
                mouth.transformed(matrix, radial, axial),
                exit == null ? null : exit.transformed(matrix, radial, axial),
                z.div(axial),
                radial * diameter,
                stretched(pointAngle, radial / axial),
                faceIds));
    }

    private static double stretched(double angle, double factor) {
        return 2 * Math.toDegrees(Math.atan(factor * Math.tan(Math.toRadians(angle / 2))));
    }

    /** Returns the callout for so many such holes, with lengths to five digits. */
    public String callout(int count) {
        return callout(count, length -> digits(length, 5));
    }

    /**
     * Returns the callout for so many such holes, such as "4× Ø6.6 THRU" and on a second line "CBORE Ø11 DEEP 6.5". It
     * uses the words of ASME Y14.38, since few fonts have the symbols.
     *
     * @param lengths writes a length
     */
    public String callout(int count, DoubleFunction<String> lengths) {
        Require.that(count > 0, "count must be greater than 0");
        String size = exit != null
                ? Messages.TOOLKIT.get("hole.through", lengths.apply(diameter))
                : Messages.TOOLKIT.get("hole.blind", lengths.apply(diameter), lengths.apply(mouth.depth));
        var text = new StringJoiner("\n").add(count > 1 ? count + "× " + size : size);
        List<String> near = lines(mouth, lengths);
        List<String> far = exit == null ? List.of() : lines(exit, lengths);
        near.forEach(line -> text.add(far.contains(line) ? Messages.TOOLKIT.get("hole.bothSides", line) : line));
        far.stream()
                .filter(line -> !near.contains(line))
                .forEach(line -> text.add(Messages.TOOLKIT.get("hole.farSide", line)));
        return text.toString();
    }

    private static List<String> lines(Mouth end, DoubleFunction<String> lengths) {
        List<String> lines = new ArrayList<>();
        for (Counterbore step : end.counterbores) {
            lines.add(
                    Messages.TOOLKIT.get("hole.counterbore", lengths.apply(step.diameter), lengths.apply(step.depth)));
        }
        Countersink cone = end.countersink;
        if (cone != null) {
            lines.add(Messages.TOOLKIT.get("hole.countersink", lengths.apply(cone.diameter), digits(cone.angle, 3)));
        }
        return lines;
    }

    private static String digits(double value, int count) {
        return new BigDecimal(value, new MathContext(count))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Tells whether one callout serves for both holes. */
    boolean isLike(Hole other) {
        List<Double> lengths = new ArrayList<>();
        List<Double> otherLengths = new ArrayList<>();
        return form(lengths).equals(other.form(otherLengths))
                && IntStream.range(0, lengths.size())
                        .allMatch(i -> Math.abs(lengths.get(i) - otherLengths.get(i)) <= Holes.ALIKE * diameter);
    }

    /** Returns the callout without its lengths, which go to a list. */
    private String form(List<Double> lengths) {
        return callout(1, length -> {
            lengths.add(length);
            return "";
        });
    }

    @Override
    public String toString() {
        return callout(1).replace('\n', ' ');
    }
}
