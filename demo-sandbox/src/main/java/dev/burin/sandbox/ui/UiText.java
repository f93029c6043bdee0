package dev.burin.sandbox.ui;

import dev.burin.scene.LengthUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** How the window names and writes things. Numbers do not depend on the locale. */
public final class UiText {
    private static final MathContext SMALL_NUMBERS = new MathContext(3);

    private UiText() {}

    /** Writes two decimals or, below 1, three significant digits. */
    public static String number(double value) {
        if (value == 0 || Math.abs(value) >= 1 || !Double.isFinite(value)) {
            return String.format(Locale.ROOT, "%,.2f", value + 0.0);
        }
        return BigDecimal.valueOf(value).round(SMALL_NUMBERS).toPlainString();
    }

    /** Writes a number with a unit, if there is one, and that unit's power. */
    public static String quantity(double value, Optional<LengthUnit> unit, String power) {
        return number(value) + unit.map(known -> " " + known.symbol() + power).orElse("");
    }

    /** Writes a number in full, with no trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Writes kilograms, or below one, grams. */
    public static String mass(double kilograms) {
        return kilograms < 1 ? number(1000 * kilograms) + " g" : number(kilograms) + " kg";
    }

    /** Reads a plain decimal number, with a point or a comma. */
    public static OptionalDouble parse(String text) {
        String typed = text.strip().replace(',', '.');
        return typed.matches("[-+]?([0-9]{1,15}\\.?[0-9]*|\\.[0-9]+)")
                ? OptionalDouble.of(Double.parseDouble(typed))
                : OptionalDouble.empty();
    }

    /** Returns the version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(UiText.class.getPackage().getImplementationVersion(), "(development build)");
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Turns a constant's name into a title: POINT_TO_POINT gives "Point to Point". */
    public static String title(Enum<?> constant) {
        return Arrays.stream(constant.name().split("_", -1))
                .map(word -> word.equals("TO")
                        ? "to"
                        : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    public static String unit(LengthUnit unit) {
        return title(unit).replace("eter", "etre") + " (" + unit.symbol() + ")";
    }
}
