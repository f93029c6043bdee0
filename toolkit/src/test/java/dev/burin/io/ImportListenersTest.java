package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ImportListenersTest {
    @Test
    void onlyListenersThatRemainHearTheStatus() {
        List<Runnable> queued = new ArrayList<>();
        ImportTask task = Importer.of(Path.of("absent.stl")).start(queued::add);
        List<ImportStatus> kept = new ArrayList<>();
        List<ImportStatus> removed = new ArrayList<>();
        Consumer<ImportStatus> listener = removed::add;
        task.addStatusListener(kept::add);
        task.addStatusListener(listener);
        task.removeStatusListener(listener);
        assertThat(task.isDone()).isFalse();

        queued.get(0).run();

        assertThat(task.isDone()).isTrue();
        assertThat(kept).containsExactly(ImportStatus.FILE_NOT_FOUND);
        assertThat(removed).isEmpty();
    }
}
