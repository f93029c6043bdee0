package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.burin.time.TimerClient;
import dev.burin.time.TimerManager;
import dev.burin.time.TimerStyle;
import java.awt.EventQueue;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SwingTimerDriverTest {
    private final TimerManager manager = SwingTimerDriver.newManager();

    @Test
    void ticksGoOnAfterAnError() throws Exception {
        var ticked = new CountDownLatch(1);
        TimerClient later = TimerClient.of(tick -> ticked.countDown()).setStyle(TimerStyle.ONCE);
        TimerClient faulty = TimerClient.of(tick -> {
            manager.register(later);
            throw new AssertionError("thrown on purpose");
        });
        EventQueue.invokeAndWait(() -> manager.register(faulty.setStyle(TimerStyle.ONCE)));
        assertThat(ticked.await(50, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void otherEventsRunBetweenTheTicksOfAClientThatFallsBehind() throws Exception {
        var log = new StringBuilder();
        var events = new CountDownLatch(8);
        TimerClient slow = TimerClient.of(tick -> {
            log.append('t');
            EventQueue.invokeLater(() -> {
                log.append('e');
                events.countDown();
            });
            Duration end = manager.now().plusMillis(30);
            while (manager.now().compareTo(end) < 0) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        EventQueue.invokeAndWait(() -> manager.register(slow.setInterval(Duration.ofMillis(20))));
        events.await();
        EventQueue.invokeAndWait(slow::unregister);
        assertThat(GuiActionRunner.execute(log::toString)).startsWith("te".repeat(8));
    }

    @Test
    void onlyTheEventThreadMayChangeAManagerOrItsClients() throws Exception {
        TimerClient client = TimerClient.of(tick -> {});
        EventQueue.invokeAndWait(() -> manager.register(client));
        List<ThrowingCallable> changes = List.of(
                () -> manager.register(TimerClient.of(tick -> {})),
                () -> new TimerManager().register(client),
                () -> manager.tick(manager.now()),
                client::unregister,
                () -> client.setInterval(Duration.ofSeconds(1)),
                () -> client.setStyle(TimerStyle.ONCE),
                () -> client.setPriority(1),
                () -> client.setLast(true),
                () -> client.setNextRequestTime(Duration.ZERO));
        try {
            assertThat(changes)
                    .allSatisfy(change ->
                            assertThatIllegalStateException().isThrownBy(change).withMessageContaining("invokeLater"));
        } finally {
            EventQueue.invokeAndWait(client::unregister);
        }
    }
}
