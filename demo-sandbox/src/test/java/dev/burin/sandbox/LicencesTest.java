package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LicencesTest {
    @Test
    void everyNoticeThatTheIndexNamesHasItsCopyrightLine() throws IOException {
        List<String> names = Pattern.compile("(?<= )[\\w.-]+\\.txt")
                .matcher(read("README.txt"))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(names).isNotEmpty();
        for (String name : names) {
            assertThat(read(name)).as(name).contains("Copyright");
        }
    }

    private static String read(String name) throws IOException {
        try (InputStream in = SandboxWindow.class.getResourceAsStream("/META-INF/licenses/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
