package dev.burin.printing.drawing.internal.lettering;

import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.scene.LengthUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How a sheet writes numbers. Millimetres have no zeros at the end. Inches after ASME Y14.5 have no zero before the
 * point, and as many decimals as their tolerance.
 *
 * @param perModelUnit how many of the sheet's unit make one of the model's
 * @param usualDecimals those of the unit, or more for a model that measures only a few of them
 */
public record NumberStyle(DraftingStandard standard, LengthUnit unit, double perModelUnit, int usualDecimals) {
    private static final int MAX_DECIMALS = 8;
    // Below this many digits lies the rounding of vertices, which must not decide which way a half goes.
    private static final MathContext TRUSTED = new MathContext(7);

    public static NumberStyle of(Sheet sheet, Subject subject) {
        LengthUnit own = subject.unit().orElse(LengthUnit.MILLIMETER);
        LengthUnit unit = sheet.unit().orElse(own);
        double factor = own.millimeters() / unit.millimeters();
        double size = subject.bounds().isEmpty() ? 0 : factor * subject.bounds().diagonal();
        // Enough to tell apart places that are a thousandth of the model apart.
        int fine = size > 0 ? (int) Math.ceil(3 - Math.log10(size)) : 0;
        return new NumberStyle(sheet.standard(), unit, factor, Math.max(unit.millimeters() > 1 ? 3 : 2, fine));
    }

    /** Writes a length that is given in the model's unit. */
    public String length(double inModel) {
        double value = inModel * perModelUnit;
        return fixed(value, decimalsOf(value));
    }

    public String angle(double degrees) {
        return forAngles().fixed(degrees, decimalsOfAngle(degrees)) + "°";
    }

    /** Returns what goes before a size that stands for several features, with its space. */
    public String times(int count) {
        return count < 2 ? "" : count + (standard == DraftingStandard.ASME ? "X " : "× ");
    }

    /** Writes a number that a user gave in the sheet's unit, with all its digits. */
    public String stated(double value) {
        return fixed(value, decimalsOfStated(value));
    }

    boolean isDecimalInch() {
        return standard == DraftingStandard.ASME && unit == LengthUnit.INCH;
    }

    NumberStyle forAngles() {
        return new NumberStyle(standard, LengthUnit.MILLIMETER, 1, 1);
    }

    /** Returns the decimals for a size: the usual ones, or enough for two digits of a small one. */
    int decimalsOf(double value) {
        double size = Math.abs(value);
        // A millimetre size such as 3.175 was meant, and is not rounded.
        int usual = Math.max(usualDecimals, Math.abs(Math.IEEEremainder(size, 0.025)) < 1e-5 ? 3 : 0);
        int most = size == 0 ? usual : Math.max(usual, 1 - (int) Math.floor(Math.log10(size)));
        return isDecimalInch() ? most : needed(value, most);
    }

    static int decimalsOfAngle(double degrees) {
        boolean quarter = Math.abs(Math.IEEEremainder(degrees, 0.25)) < 1e-3;
        return needed(degrees, quarter ? 2 : 1);
    }

    int decimalsOfStated(double value) {
        return Math.max(isDecimalInch() ? 3 : 0, needed(value, MAX_DECIMALS));
    }

    String fixed(double value, int decimals) {
        String digits = rounded(value, decimals).toPlainString();
        return isDecimalInch() ? digits.replaceFirst("^(-?)0\\.", "$1.") : digits;
    }

    /** Writes a deviation with its sign. A nil one is a bare 0, but in inches. */
    String signed(double value, int decimals, boolean upper) {
        if (value == 0 && !isDecimalInch()) {
            return "0";
        }
        return (value > 0 || (value == 0 && upper) ? "+" : "−") + fixed(Math.abs(value), decimals);
    }

    private static int needed(double value, int most) {
        return Math.max(0, rounded(value, most).stripTrailingZeros().scale());
    }

    private static BigDecimal rounded(double value, int decimals) {
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal trusted = exact.round(TRUSTED);
        return (trusted.scale() > decimals ? trusted : exact).setScale(decimals, RoundingMode.HALF_UP);
    }
}
