package dev.burin.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
    @Test
    void hostsBundleReplacesOnlyTheStringsThatItHas(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("BurinMessages.properties"), "cube.front=VORDERSEITE ÄÖÜ");
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (var host =
                new java.net.URLClassLoader(new java.net.URL[] {folder.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(host);

            assertThat(Messages.TOOLKIT.get("cube.front")).isEqualTo("VORDERSEITE ÄÖÜ");
            assertThat(Messages.TOOLKIT.get("cube.top")).isEqualTo("TOP");
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
        assertThat(Messages.TOOLKIT.get("cube.front")).isEqualTo("FRONT");
    }
}
