package dev.burin.operator.internal.handle;

import dev.burin.scene.LengthUnit;
import dev.burin.text.internal.Messages;
import dev.burin.view.ConstrainedDrag;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** One use of a handle: a length, two lengths or an angle in degrees, from the pointer or else from the keyboard. */
public final class Manipulation {
    private static final String NUMBER = "-?\\d{0,9}([.,]\\d{0,9})?";
    private static final Pattern ONE_NUMBER = Pattern.compile(NUMBER);
    private static final Pattern TWO_NUMBERS = Pattern.compile(NUMBER + "( " + NUMBER + ")?");
    private static final List<String> AXIS_NAMES = List.of("axis.x", "axis.y", "axis.z");
    private static final double FINE_ANGLE = 0.1;
    private static final double ROUND_ANGLE = 15;
    // Round steps are the power of ten that measures at least this many pixels.
    private static final double ROUND_PIXELS = 5;
    // A flatter ring than this is rolled like a wheel, since the pointer could not go round it evenly.
    private static final double MIN_FACING = 0.3;

    final Gizmo gizmo;
    final Handle handle;
    /** The angle in radians at which a ring was taken. */
    final double startAngle;

    private final int[] axes;
    private final double[] values;
    private final ConstrainedDrag drag;
    private double turned;
    private @Nullable String typed;

    public Manipulation(Gizmo gizmo, Handle handle, double x, double y) {
        this.gizmo = gizmo;
        this.handle = handle;
        int axis = handle.axis();
        axes = IntStream.range(0, 3)
                .filter(each -> (each == axis) != (handle.kind() == Handle.Kind.PLANE))
                .toArray();
        values = new double[axes.length];
        Vector3dc direction = gizmo.axis(axis);
        if (isRolled()) {
            drag = ConstrainedDrag.alongLine(gizmo.viewport, gizmo.pivot, rim(), x, y);
            startAngle = gizmo.angleOf(axis, gizmo.sight.negate(new Vector3d()));
        } else if (handle.isRing()) {
            Vector3dc hub = gizmo.pixel(new Vector3d());
            drag = ConstrainedDrag.inPlane(gizmo.viewport, gizmo.pivot, direction, hub.x(), hub.y());
            startAngle = gizmo.angleOf(axis, drag.offsetAt(x, y));
        } else {
            drag = handle.kind() == Handle.Kind.ARROW
                    ? ConstrainedDrag.alongLine(gizmo.viewport, gizmo.pivot, direction, x, y)
                    : ConstrainedDrag.inPlane(gizmo.viewport, gizmo.pivot, direction, x, y);
            startAngle = 0;
        }
    }

    /**
     * Follows the pointer, unless a value has been typed. With no step, values are still rounded to what a pixel can
     * tell apart, so that the readout is exact.
     */
    public void dragTo(double x, double y, double step, boolean round) {
        if (typed != null) {
            return;
        }
        Vector3dc offset = drag.offsetAt(x, y);
        if (handle.isRing()) {
            values[0] = snapped(Math.toDegrees(turn(offset)), step > 0 ? step : round ? ROUND_ANGLE : FINE_ANGLE);
        } else {
            double exponent = round
                    ? Math.ceil(Math.log10(ROUND_PIXELS * gizmo.unitsPerPixel))
                    : Math.floor(Math.log10(gizmo.unitsPerPixel));
            double quantum = step > 0 ? step : Math.pow(10, exponent);
            Arrays.setAll(values, value -> snapped(offset.dot(gizmo.axis(axes[value])), quantum));
        }
    }

    /** Adds what of some text can go on to make a number, or for a plane two with a space between. */
    public void type(String text) {
        if (text.isEmpty()) {
            setTyped("");
        }
        for (int at = 0; at < text.length(); at++) {
            String longer = (typed == null ? "" : typed) + text.charAt(at);
            if ((axes.length == 1 ? ONE_NUMBER : TWO_NUMBERS).matcher(longer).matches()) {
                setTyped(longer);
            }
        }
    }

    /** Takes back the last letter typed. */
    public void erase() {
        if (typed != null && !typed.isEmpty()) {
            setTyped(typed.substring(0, typed.length() - 1));
        }
    }

    public boolean isStill() {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }

    /** Returns the move so far, in world space. */
    public Matrix4dc motion() {
        if (isStill()) {
            return new Matrix4d();
        }
        if (handle.isRing()) {
            return new Matrix4d()
                    .translation(gizmo.pivot)
                    .rotate(radians(), gizmo.axis(handle.axis()))
                    .translate(gizmo.pivot.negate(new Vector3d()));
        }
        var offset = new Vector3d();
        IntStream.range(0, axes.length).forEach(value -> offset.fma(values[value], gizmo.axis(axes[value])));
        return new Matrix4d().translation(offset);
    }

    /** Returns how far a ring has turned, less whole turns. */
    double radians() {
        return Math.toRadians(values[0] % 360);
    }

    /** Returns the values in words, with a caret where the next digit will go. */
    String readout(@Nullable LengthUnit unit) {
        String suffix = handle.isRing() ? "°" : unit == null ? "" : " " + unit.symbol();
        String[] fields = typed == null ? new String[0] : (typed + "_").split(" ", -1);
        List<String> words = new ArrayList<>();
        for (int value = 0; value < axes.length; value++) {
            String number = value < fields.length
                    ? fields[value]
                    : new BigDecimal(values[value], new MathContext(12))
                            .stripTrailingZeros()
                            .toPlainString();
            words.add(Messages.TOOLKIT.get(AXIS_NAMES.get(axes[value])) + "  " + number + suffix);
        }
        return String.join("    ", words);
    }

    private boolean isRolled() {
        return handle.isRing() && gizmo.facing(handle.axis()) < MIN_FACING;
    }

    /** Returns the way that the nearest point of a ring goes as it turns. */
    private Vector3dc rim() {
        return gizmo.sight.cross(gizmo.axis(handle.axis()), new Vector3d()).normalize();
    }

    /** Returns the angle in radians, which goes on counting past a whole turn. */
    private double turn(Vector3dc offset) {
        if (isRolled()) {
            return offset.dot(rim()) / (Gizmo.RING_RADIUS * gizmo.unitsPerPixel);
        }
        double angle = gizmo.angleOf(handle.axis(), offset) - startAngle;
        turned += Math.IEEEremainder(angle - turned, 2 * Math.PI);
        return turned;
    }

    private void setTyped(String text) {
        typed = text;
        String[] fields = text.replace(',', '.').split(" ", -1);
        Arrays.setAll(
                values,
                value -> value < fields.length && fields[value].chars().anyMatch(Character::isDigit)
                        ? Double.parseDouble(fields[value])
                        : 0);
    }

    private static double snapped(double value, double step) {
        double steps = Math.rint(value / step);
        return Double.isFinite(steps) ? steps * step : value;
    }
}
