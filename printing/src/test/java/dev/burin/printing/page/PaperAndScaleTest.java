package dev.burin.printing.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperAndScaleTest {
    @ParameterizedTest
    @CsvSource({
        "a3, 420, 297",
        "ansi-d, 863.6, 558.8",
        "ANSI E, 1117.6, 863.6",
        "C, 558.8, 431.8",
        "500x700.5, 700.5, 500"
    })
    void paperIsReadHoweverItIsSpelled(String text, double width, double height) {
        Paper paper = Paper.parse(text);

        assertThat(paper.width(Orientation.LANDSCAPE)).isEqualTo(width);
        assertThat(paper.width(Orientation.PORTRAIT)).isEqualTo(height);
        assertThat(Paper.parse(paper.name())).isEqualTo(paper);
    }

    @ParameterizedTest
    @CsvSource({"1:2, 0.5", "5 : 1, 5", "0.375, 0.375", "1/2.5, 0.4"})
    void scaleIsReadHoweverItIsSpelled(String text, double ratio) {
        assertThat(Scale.parse(text).ratio()).hasValue(ratio);
        assertThat(Scale.parse(Scale.parse(text).toString()).ratio()).hasValue(ratio);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "1:0", "-1", "NaN", "1:2:3", "1e400", "0x0", "A9", "9000x100"})
    void nonsenseIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Scale.parse(text)).withMessageContaining("scale");
        assertThatIllegalArgumentException().isThrownBy(() -> Paper.parse(text)).withMessageContaining("paper");
    }
}
