package dev.burin.measure;

import dev.burin.feature.MassProperties;
import dev.burin.measure.MeasurementException.Reason;
import java.util.function.DoubleUnaryOperator;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** The mass properties of all the picked bodies together. */
final class BodyReadings {
    // A product of inertia within this fraction of the moments is the rounding of a symmetric body.
    private static final double NOISE = 1e-7;

    private BodyReadings() {}

    static void add(Readout out) {
        MassProperties sum = out.picks.stream()
                .map(pick -> pick.massProperties(out.context))
                .reduce(MassProperties.NONE, MassProperties::plus);
        if (sum.area() == 0 && out.picks.size() != 2) {
            throw new MeasurementException(Reason.NOT_MEASURABLE);
        }
        sum.defect()
                .ifPresent(
                        defect -> out.remark(sum.solids().area() > 0 ? "someNoVolume" : "noVolume", defect.reason()));
        MassProperties solids = sum.solids();
        boolean exact = sum.isExact();
        solids.mass().ifPresent(mass -> out.number(Quantity.MASS, mass, exact));
        if (solids.area() > 0) {
            out.number(Quantity.VOLUME, solids.volume().orElseThrow(), exact);
        }
        out.number(Quantity.AREA, sum.area(), exact);
        solids.centerOfGravity().ifPresent(center -> out.place(Quantity.CENTER_OF_GRAVITY, center, exact));
        if (solids.mass().isPresent()) {
            Matrix3dc tensor = solids.inertia().orElseThrow();
            var moments = new Vector3d(tensor.m00(), tensor.m11(), tensor.m22());
            DoubleUnaryOperator product = entry -> Math.abs(entry) <= NOISE * moments.length() ? 0 : -entry;
            out.vector(Quantity.MOMENTS_OF_INERTIA, moments, exact);
            out.vector(
                    Quantity.PRODUCTS_OF_INERTIA,
                    new Vector3d(
                            product.applyAsDouble(tensor.m01()),
                            product.applyAsDouble(tensor.m12()),
                            product.applyAsDouble(tensor.m20())),
                    exact);
            out.vector(Quantity.PRINCIPAL_MOMENTS, solids.principalMoments().orElseThrow(), exact);
            if (!out.picks.stream().allMatch(Pick::hasUnit)) {
                out.remark("noUnit");
            }
        } else if (solids.area() > 0) {
            out.remark("noDensity");
        }
    }
}
