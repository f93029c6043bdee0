package dev.burin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** The many ways of writing one file. */
class StepSyntaxTest extends StepFixture {
    private final String text = block();

    private static String block() {
        var step = new StepText();
        return step.withPart(step.solid(StepSolids.block(step, 1, 2, 3)));
    }

    @Test
    void layoutCaseAndCommentsChangeNothing() throws IOException {
        for (String variant : List.of(
                text.toLowerCase(Locale.ROOT),
                "\uFEFF" + text,
                "/* made by hand */\n" + text + "signed, and padded \0\0",
                text.replace("\n", ""),
                text.replace("\n", "\r"),
                text.replace(",", " ,\r\n\t").replace("=", " = ").replace("(", " ( "),
                text.replace(",", "/* it's #1=A(); */,"),
                text.substring(0, 20) + text.substring(20).replace("\n", "").replaceAll("(.{37})", "$1\r\n"),
                text.replace("3.0", "+30.E-1").replace("1.0", "1.").replace("2.0", "2"),
                text.replaceAll("#(\\d+)", "#$100007"),
                text.replace("\n#40=", "\nENDSEC;\nDATA('more',('AUTOMOTIVE_DESIGN'));\n#40="))) {
            assertSolid(mesh(variant), 22, 6);
        }
    }

    @Test
    void escapesInNamesAreDecoded() throws IOException {
        Map<String, String> names = Map.of(
                "Ann''s; #1=(/* key", "Ann's; #1=(/* key",
                "Ann's key", "Ann's key",
                "long\r\n key", "long key",
                "a\\\\b", "a\\b",
                "Geh\\X\\E4use", "Geh\u00E4use",
                "Geh\\S\\duse", "Geh\u00E4use",
                "\\PE\\\\S\\P", "\u0430",
                "\\X2\\6B6F8ECA\\X0\\ 1", "\u6B6F\u8ECA 1",
                "\\X4\\0001F529\\X0\\", "\uD83D\uDD29",
                "Geh\u00E4use", "Geh\u00E4use");
        for (Map.Entry<String, String> name : names.entrySet()) {
            assertThat(load(text.replace("'part'", "'" + name.getKey() + "'"))
                            .segment()
                            .name())
                    .isEqualTo(name.getValue());
        }
    }

    @Test
    void rawBytesOfACodePageSpoilOnlyTheName() throws IOException {
        ImportResult result =
                read(write("raw.stp", text.replace("'part'", "'Geh\u00E4use'").getBytes(ISO_8859_1)));
        assertThat(result.segment().name()).matches("Geh.use");
        assertSolid(shapesIn(result.segment()).get(0).mesh(), 22, 6);
    }

    @Test
    void gzippedFilesAreReadWithinTheLimitUnlessCutOff() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        for (String name : List.of("key.stpZ", "key.stp", "key")) {
            assertSolid(
                    shapesIn(read(write(name, packed.toByteArray())).segment())
                            .get(0)
                            .mesh(),
                    22,
                    6);
        }
        assertRefused(
                Importer.of(folder.resolve("key.stpZ")).withLimits(ImportLimits.DEFAULT.withUnpackedBytes(1000)),
                ImportStatus.OVER_LIMIT,
                "limit");
        byte[] cut = Arrays.copyOf(packed.toByteArray(), packed.size() - 30);
        assertRefused(write("cut.stpZ", cut), ImportStatus.MALFORMED, "cut off");
    }
}
