package dev.burin.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextBlockTest {
    @ParameterizedTest
    @EnumSource(TextAlignment.class)
    void boxSitsOnItsAnchorAndHoldsItsLines(TextAlignment alignment) {
        var block = new TextBlock("Mounting plate\r\nM8\n\nend", Typeface.DEFAULT, alignment);
        Rectangle2D box = block.box();
        assertThat(box.getHeight()).isCloseTo(4.8, within(1e-9));
        assertThat(box.getY() + alignment.down() * box.getHeight()).isCloseTo(0, within(1e-9));
        assertThat(block.runs()).map(TextBlock.Run::text).containsExactly("Mounting plate", "M8", "end");
        for (TextBlock.Run run : block.runs()) {
            assertThat(run.x() + alignment.across() * run.width()).isCloseTo(0, within(1e-9));
            assertThat(box.contains(run.outline().getBounds2D())).isTrue();
        }
    }

    @Test
    void centredCapitalIsCentred() {
        Rectangle2D ink = runs("H").get(0).outline().getBounds2D();
        assertThat(Math.hypot(ink.getCenterX(), ink.getCenterY())).isLessThan(0.01);
    }

    @Test
    void rightToLeftWordsAreSetFromTheRight() {
        List<TextBlock.Run> runs = runs("אב גד 12");
        String leftToRight = runs.stream().map(run -> run.text()).collect(Collectors.joining());
        assertThat(leftToRight.indexOf("12")).isLessThan(leftToRight.indexOf('ג'));
        assertThat(leftToRight.indexOf('ג')).isLessThan(leftToRight.indexOf('א'));
        assertThat(runs).map(TextBlock.Run::x).isSorted();
    }

    @Test
    void missingScriptComesFromASystemFont() {
        assumeTrue(Fonts.fallback(Typeface.DEFAULT, '歯').canDisplay('歯'), "no installed font has Chinese characters");
        List<TextBlock.Run> runs = runs("A歯車B");
        assertThat(runs).map(TextBlock.Run::text).containsExactly("A", "歯車", "B");
        assertThat(runs).map(TextBlock.Run::plain).containsExactly(true, false, true);
        assertThat(runs.get(1).width()).isCloseTo(2, within(0.05));
    }

    @Test
    void accentsStayWithTheirLettersAndSelectorsTakeNoRoom() {
        assertThat(runs("e\u0301")).map(TextBlock.Run::text).containsExactly("é");
        assertThat(runs("v\u20D7 = 1").get(0).text()).startsWith("v\u20D7");
        assertThat(runs("©\uFE0F"))
                .singleElement()
                .satisfies(run ->
                        assertThat(run.width()).isCloseTo(runs("©").get(0).width(), within(0.01)));
    }

    @Test
    void unknownFamilyLooksLikeTheBundledOne() {
        assertThat(new TextBlock("Plate", Typeface.of("No Such Family"), TextAlignment.CENTER).box())
                .isEqualTo(new TextBlock("Plate", Typeface.DEFAULT, TextAlignment.CENTER).box());
        assertThat(runs("")).isEmpty();
    }

    @Test
    void fontsAreSearchedOnceEvenForAGlyphThatNoneHas() {
        var asked = new AtomicInteger();
        var fonts = new SystemFonts(List.of(new Font(Font.DIALOG, Font.PLAIN, 1) {
            @Override
            public boolean canDisplay(int codePoint) {
                asked.incrementAndGet();
                return false;
            }
        }));
        assertThat(IntStream.range(0, 5)
                        .mapToObj(unused -> fonts.withGlyph(0x10FFFD))
                        .toList())
                .allMatch(Optional::isEmpty);
        assertThat(asked).hasValue(1);
    }

    private static List<TextBlock.Run> runs(String text) {
        return new TextBlock(text, Typeface.DEFAULT, TextAlignment.CENTER).runs();
    }
}
