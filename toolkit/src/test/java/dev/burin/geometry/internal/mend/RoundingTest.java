package dev.burin.geometry.internal.mend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.geometry.internal.packed.Vertices;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    private static double[] printed(String format, double low, double high) {
        return new Random(1)
                .doubles(300, low, high)
                .map(value -> Double.parseDouble(String.format(Locale.ROOT, format, value)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "%.3f, -50, 50, 1e-3",
        "%.6f, -0.05, 0.05, 1e-6",
        "%.5e, -50, 50, 1e-4",
        "%.5e, 0, 500, 1e-3",
        "%.3f, 4000000, 4000050, 1e-3",
        "%.12f, 32, 60, 3.8e-6"
    })
    void stepIsTheLastPlacePrintedOrElseAFloats(String format, double low, double high, double step) {
        assertThat(Rounding.step(printed(format, low, high))).isCloseTo(step, withinPercentage(1));
    }

    @Test
    void decimalsShowThroughFloats() {
        assertThat(Rounding.step(Vertices.of(printed("%.3f", -50, 50)))).isCloseTo(1e-3, withinPercentage(1));
    }

    @Test
    void floatsFarFromZeroAreCoarseEvenIfPrintedInFull() {
        double[] floats = Arrays.stream(printed("%.9f", 9000, 9050))
                .map(value -> Math.rint(1e6 * (float) value) / 1e6)
                .toArray();
        assertThat(Rounding.step(floats)).isEqualTo(0x1p-10);
    }

    @Test
    void roundSizesAreNotRounding() {
        assertThat(Rounding.step(printed("%.0f", 16, 31))).isEqualTo(0x1p-19);
        assertThat(Rounding.step(new double[] {0, 0, 0, 30, 20, 1.175})).isEqualTo(0x1p-19);
    }
}
