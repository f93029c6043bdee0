package dev.burin.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.engine.display.DisplayList;
import dev.burin.geometry.Text;
import dev.burin.io.Screenshot;
import dev.burin.view.ScreenAnchor;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LegendTest {
    private final View view = Plates.view();

    private List<String> textsOf(Legend legend) {
        return DisplayList.of(legend.showIn(view, ScreenAnchor.RIGHT)).items().stream()
                .filter(item -> item.shape() instanceof Text)
                .map(item -> ((Text) item.shape()).content())
                .toList();
    }

    private static ColorScale scale(double min, double max) {
        return ColorScale.of(ColorMap.VIRIDIS, min, max);
    }

    @Test
    void ticksAreRound() {
        assertThat(textsOf(Legend.of(scale(-3.7, 27.1)).withTitle("Stress").withUnit("MPa")))
                .containsExactly("0", "5", "10", "15", "20", "25", "MPa", "Stress");
        assertThat(textsOf(Legend.of(scale(-0.21, 0.7).withRoundBands(4))))
                .containsExactly("−0.25", "0.00", "0.25", "0.50", "0.75");
        assertThat(textsOf(Legend.of(scale(0, 3e8).withBands(3)).withUnit("Pa")))
                .containsExactly("0", "100", "200", "300", "×10⁶ Pa");
        assertThat(textsOf(Legend.of(scale(0, 1).withBands(3)))).containsExactly("0.00", "0.33", "0.67", "1.00");
    }

    @Test
    void roundBandsHaveExactEdgesAndKeepThePeakInRange() {
        assertThat(scale(-0.28, 0.39).withRoundBands(7).levels())
                .containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4);
        double peak = 0.1 + 0.2;
        ColorScale tight = scale(-peak, peak)
                .withAboveColor(Color.RED)
                .withBelowColor(Color.RED)
                .withRoundBands(6);
        assertThat(List.of(tight.colorOf(-peak), tight.colorOf(peak))).doesNotContain(Color.RED);
        assertThat(textsOf(Legend.of(tight))).containsExactly("−0.3", "−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3");
    }

    @Test
    void crowdedTicksAreThinnedAndKeepBothEnds() {
        assertThat(textsOf(Legend.of(scale(0, 100).withBands(100)).withLength(60)))
                .containsExactly("0", "25", "50", "75", "100");
    }

    @Test
    void anyRangeGetsDistinctLabels() {
        for (double[] range : new double[][] {{1e9, 1e9 + 0.01}, {-1e-300, 1e-300}, {-8e307, 8e307}, {0.1, 0.3}}) {
            assertThat(textsOf(Legend.of(scale(range[0], range[1]))))
                    .hasSizeGreaterThan(2)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void itKeepsItsDistanceFromItsCornerAtAnySizeAndIsNotPicked() {
        Legend.of(scale(0, 1).withBands(2)).withLength(60).showIn(view, ScreenAnchor.BOTTOM_RIGHT);
        int[] small = cornerOf(200, 200);
        assertThat(small).contains(0xFF440154, 0xFFFDE725);
        assertThat(cornerOf(500, 320)).isEqualTo(small);
        assertThat(view.selector().inRectangle(new Rectangle(500, 320))).isEmpty();
        assertThat(view.bounds().isEmpty()).isTrue();
    }

    private int[] cornerOf(int width, int height) {
        view.setSize(width, height);
        BufferedImage image = Screenshot.of(view).toImage().toBufferedImage();
        return image.getRGB(width - 120, height - 120, 120, 120, null, 0, 120);
    }

    @Test
    void builtInMapsChangeLightnessEvenly() {
        for (ColorMap map : List.of(ColorMap.VIRIDIS, ColorMap.INFERNO, ColorMap.BLUE_RED, ColorMap.GRAY)) {
            DoubleSummaryStatistics steps = IntStream.range(0, 8)
                    .mapToDouble(i -> Math.abs(lightness(map.colorAt((i + 1) / 8.0)) - lightness(map.colorAt(i / 8.0))))
                    .summaryStatistics();
            // Inferno is even in CAM02-UCS, which differs from L* in the dark.
            assertThat(steps.getMin() / steps.getMax()).isCloseTo(1, within(map.equals(ColorMap.INFERNO) ? 0.4 : 0.2));
        }
    }

    /** CIE L*, from the definition of sRGB. */
    private static double lightness(Color color) {
        double[] shares = {0.2126, 0.7152, 0.0722};
        float[] rgb = color.getRGBColorComponents(null);
        double y = IntStream.range(0, 3)
                .mapToDouble(i ->
                        shares[i] * (rgb[i] < 0.04045 ? rgb[i] / 12.92 : Math.pow((rgb[i] + 0.055) / 1.055, 2.4)))
                .sum();
        return y > 0.008856 ? 116 * Math.cbrt(y) - 16 : 903.3 * y;
    }
}
