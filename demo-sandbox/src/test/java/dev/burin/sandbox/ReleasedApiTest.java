package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the promise that a program written against a release works in every later one. */
public class ReleasedApiTest {
    /** A type as it was released. */
    public interface Released {
        int size();

        default void resize(List<String> names) {}
    }

    /** The same with harmless changes. */
    public interface Grown {
        default int size() {
            return 0;
        }

        default void resize(List<String> names) {}

        default void clear() {}
    }

    /** The same with a method gone, another changed, and a third that a program's own class would lack. */
    public interface Broken {
        default void resize(List<Integer> names) {}

        void clear();
    }

    @Test
    void everyReleasedSignatureStillHolds() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
        assertThat(released).contains("swing.SandboxCanvas is a javax.swing.JComponent");
        assertThat(ApiListing.breaks(released, ApiListing.ofBurin())).isEmpty();
    }

    @Test
    void additionsAreNoBreak() {
        assertThat(ApiListing.breaks(listing(Released.class), listing(Grown.class)))
                .isEmpty();
    }

    @Test
    void removalsChangesAndNewObligationsAreBreaks() {
        assertThat(ApiListing.breaks(listing(Released.class), listing(Broken.class)))
                .contains(
                        "T has public int size()",
                        "T has public void resize(java.util.List<java.lang.String>)",
                        "T must implement void clear()");
    }

    private static List<String> listing(Class<?> type) {
        return ApiListing.of(List.of(type)).stream()
                .map(line -> line.replace(type.getName(), "T"))
                .toList();
    }
}
