package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern MARK = Pattern.compile("<!-- from (\\S+) -->");
    private static final Pattern BLOCK = Pattern.compile("\\A\\s*```java(\n.+?\n)```", Pattern.DOTALL);

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
                    .toList();
        }
    }

    private static String unindented(Path file) throws IOException {
        return Files.readString(file).lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
    }

    @Test
    void quotedCodeIsAStretchOfItsExample() throws IOException {
        int quotes = 0;
        for (Path page : pages()) {
            String text = unindented(page);
            for (Matcher mark = MARK.matcher(text); mark.find(); quotes++) {
                Matcher block = BLOCK.matcher(text.substring(mark.end()));
                assertThat(block.find())
                        .as("a Java block follows %s in %s", mark.group(), page)
                        .isTrue();
                assertThat(unindented(ROOT.resolve("docs/examples").resolve(mark.group(1))))
                        .as("%s, as %s quotes it", mark.group(1), page)
                        .contains(block.group(1));
            }
        }
        assertThat(quotes).isPositive();
    }
}
