package dev.burin.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burin.task.internal.Derived;
import dev.burin.task.internal.DerivedSource;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.Test;

class DerivedTest {
    private static final class Source extends DerivedSource {}

    @Test
    void eachValueIsMadeOnceHoweverManyThreadsAsk() {
        var made = new AtomicInteger();
        Source[] sources = Stream.generate(Source::new).limit(500).toArray(Source[]::new);
        TaskContext.unattended().forEach(500 * 12, i -> {
            String value = Derived.of(sources[i / 12], String.class, i % 3, () -> {
                made.incrementAndGet();
                return i / 12 + " " + i % 3;
            });
            assertThat(value).isEqualTo(i / 12 + " " + i % 3);
        });
        assertThat(made).hasValue(500 * 3);
    }

    @Test
    void workThatRanOutOfMemoryIsNotRepeatedAtOnce() {
        var source = new Source();
        assertThatThrownBy(() -> Derived.of(source, String.class, () -> {
                    Pause.pause(300);
                    throw new OutOfMemoryError("full");
                }))
                .hasMessage("full");
        assertThatThrownBy(() -> Derived.of(source, String.class, () -> "again"))
                .hasMessage("full");
    }

    @Test
    void cancelledWorkIsDoneAgainByTheNextToAsk() {
        var source = new Source();
        assertThatThrownBy(() -> Derived.of(source, String.class, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Derived.of(source, Integer.class, () -> 7)).isEqualTo(7);
        assertThat(Derived.of(source, String.class, () -> "second")).isEqualTo("second");
    }
}
