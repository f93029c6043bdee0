package dev.burin.io.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileGroupTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fileThatAViewerHoldsOpenIsKeptWithItsCompanionsAndTheCauseNamed(boolean denied) throws IOException {
        Path open = Files.writeString(folder.resolve("a.pdf"), "old");
        Path companion = Files.writeString(folder.resolve("a.txt"), "old");
        // The JDK's forms of ERROR_ACCESS_DENIED and ERROR_SHARING_VIOLATION, whose text Windows translates.
        AtomicFile.Mover windows = (from, to, options) -> {
            if (to.endsWith("a.pdf")) {
                throw denied
                        ? new AccessDeniedException(from.toString(), to.toString(), null)
                        : new FileSystemException(from.toString(), to.toString(), "Der Prozess kann nicht zugreifen");
            }
            Files.move(from, to, options);
        };
        FileGroup.Content content = (files, out) -> {
            files.open(companion).write('x');
            files.open(folder.resolve("new.txt")).write('x');
        };
        assertThatIOException()
                .isThrownBy(() -> FileGroup.write(open, content, windows))
                .withMessageContainingAll("a.pdf", "another program has it open", "unchanged")
                .withMessageNotContaining(".tmp");
        assertThat(open).hasContent("old");
        assertThat(companion).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.pdf", "a.txt");
    }

    @Test
    void companionThatAppearsDuringTheExportIsKept() {
        Path companion = folder.resolve("a.mtl");
        FileGroup.Content content = (files, out) -> {
            files.open(companion).write('x');
            Files.writeString(companion, "theirs");
        };
        assertThatIOException()
                .isThrownBy(() -> FileGroup.write(folder.resolve("a.obj"), content))
                .withMessageContaining("would overwrite a.mtl");
        assertThat(companion).hasContent("theirs");
        assertThat(folder.toFile().list()).containsExactly("a.mtl");
    }
}
