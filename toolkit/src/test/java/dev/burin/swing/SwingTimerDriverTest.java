package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.time.TimerClient;
import dev.burin.time.TimerManager;
import dev.burin.time.TimerStyle;
import java.awt.EventQueue;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SwingTimerDriverTest {
    @Test
    void ticksOnTheEventThreadAndWakesAgainAfterSleeping() throws Exception {
        TimerManager manager = SwingTimerDriver.newManager();
        for (int round = 0; round < 2; round++) {
            var onTime = new CompletableFuture<Boolean>();
            EventQueue.invokeAndWait(() -> {
                Duration earliest = manager.now().plusMillis(30);
                manager.register(TimerClient.of(tick -> onTime.complete(
                                EventQueue.isDispatchThread() && manager.now().compareTo(earliest) >= 0))
                        .setInterval(Duration.ofMillis(30))
                        .setStyle(TimerStyle.ONCE));
            });

            assertThat(onTime.get(30, TimeUnit.SECONDS)).isTrue();
        }
    }
}
