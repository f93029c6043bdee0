package dev.burin.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TimerManagerTest {
    private final TimerManager manager = new TimerManager();
    private final List<String> log = new ArrayList<>();

    @Test
    void firstTickComesOneIntervalAfterRegisteringAndPeriodsDoNotDrift() {
        tickAt(30);
        manager.register(client("a"));
        tickAt(129, 137, 229, 251, 330);

        assertThat(log).containsExactly("a 130 137", "a 230 251", "a 330 330");
    }

    @Test
    void stylesDifferInWhatTheyDoWithMissedTicks() {
        manager.register(client("once").setStyle(TimerStyle.ONCE));
        manager.register(client("every"));
        manager.register(client("skip").setStyle(TimerStyle.PERIODIC_SKIP));
        tickAt(350, 400);

        assertThat(log)
                .containsExactly(
                        "once 100 350",
                        "every 100 350",
                        "skip 100 350",
                        "every 200 350",
                        "every 300 350",
                        "every 400 400",
                        "skip 400 400");
        assertThat(manager.clientCount()).isEqualTo(2);
    }

    @Test
    void higherPriorityGoesFirstInABucketAndARedrawLast() {
        manager.register(client("redraw").setPriority(9).setLast(true));
        manager.register(client("low").setPriority(Integer.MIN_VALUE));
        manager.register(client("high").setPriority(1).setInterval(Duration.ofMillis(105)));
        tickAt(109);

        assertThat(log).containsExactly("high 105 109", "low 100 109", "redraw 100 109");
    }

    @Test
    void clientThatIsRegisteredAgainWithinItsBucketIsNotDoubled() {
        TimerClient victim = client("victim");
        manager.register(TimerClient.of(tick -> {
                    victim.unregister();
                    manager.register(victim);
                })
                .setStyle(TimerStyle.ONCE));
        manager.register(victim);
        tickAt(100, 200);

        assertThat(log).containsExactly("victim 200 200");
    }

    @Test
    void clientThatThrowsStopsNeitherTheRestNorItself() {
        TimerClient faulty = TimerClient.of(tick -> {
            throw new IllegalStateException("thrown on purpose");
        });
        manager.register(faulty);
        manager.register(client("a"));
        tickAt(100);

        assertThat(log).containsExactly("a 100 100");
        assertThat(faulty.nextRequestTime()).contains(Duration.ofMillis(200));
    }

    @Test
    void errorInAClientStopsNeitherTheRestNorItself() {
        manager.register(TimerClient.of(tick -> {
            log.add("faulty");
            throw new AssertionError("thrown on purpose");
        }));
        manager.register(client("a"));
        tickAt(100, 200);
        assertThat(log).containsExactly("faulty", "a 100 100", "faulty", "a 200 200");
    }

    @Test
    void slowClientGetsEveryTickButHoldsNeitherTheThreadNorTheOthers() {
        var clock = new AtomicLong();
        var driven = new TimerManager(100, () -> Duration.ofMillis(clock.get()));
        var cost = new AtomicLong(30);
        List<Long> requested = new ArrayList<>();
        TimerClient slow = TimerClient.of(tick -> {
            requested.add(tick.requestedTime().toMillis());
            clock.addAndGet(cost.get());
        });
        driven.register(slow.setInterval(Duration.ofMillis(20)));
        driven.register(client("punctual").setInterval(Duration.ofSeconds(9)).setStyle(TimerStyle.ONCE));
        while (clock.get() < 9000) {
            long start = clock.addAndGet(10);
            driven.tick(driven.now(), Duration.ofMillis(10));
            assertThat(clock.get() - start).isLessThanOrEqualTo(30);
        }
        cost.set(0);
        driven.tick(driven.now(), Duration.ofMillis(10));
        assertThat(log).containsExactly("punctual 9000 " + clock.get());
        assertThat(requested)
                .isEqualTo(LongStream.rangeClosed(1, clock.get() / 20)
                        .mapToObj(beat -> 20 * beat)
                        .toList());
    }

    @Test
    void managerWithAStartTimeOwesNothingFromBeforeIt() {
        TimerManager late = TimerManager.startingAt(Duration.ofSeconds(100_000));
        late.register(client("a"));
        late.tick(Duration.ofSeconds(100_000));
        late.tick(Duration.ofMillis(100_000_150));
        assertThat(log).containsExactly("a 100000100 100000150");
    }

    @Test
    void managerMayChangeThreadsBetweenTicksButNotDuringOne() {
        List<Throwable> refusals = new ArrayList<>();
        manager.register(TimerClient.of(tick ->
                refusals.add(catchThrowable(() -> CompletableFuture.runAsync(() -> manager.register(client("intruder")))
                        .join()))));
        CompletableFuture.runAsync(() -> manager.register(client("a"))).join();
        tickAt(100);
        assertThat(refusals.get(0)).hasCauseInstanceOf(IllegalStateException.class);
        assertThat(manager.clientCount()).isEqualTo(2);
    }

    @Test
    void clientThatKeepsAskingForThePastGetsOneTickForEachOfTheManagers() {
        var eager = new TimerClient() {
            int count;

            @Override
            protected void onTick(Tick tick) {
                count++;
                setNextRequestTime(Duration.ZERO);
            }
        };
        manager.register(eager);
        tickAt(500, 501);

        assertThat(eager.count).isEqualTo(2);
    }

    @Test
    void yearOfSleepIsCrossedAtOnce() {
        manager.register(client("late").setInterval(Duration.ofDays(200)));
        manager.tick(Duration.ofDays(365));

        assertThat(log).hasSize(1);
    }

    @Test
    void driverSleepsWithoutClientsAndGivesTheTimeOfRegistering() {
        var driven = new TimerManager(10, new TimerDriver() {
            @Override
            public Duration now() {
                return Duration.ofSeconds(7);
            }

            @Override
            public void wake() {
                log.add("wake");
            }

            @Override
            public void sleep() {
                log.add("sleep");
            }
        });
        driven.register(client("a").setStyle(TimerStyle.ONCE));
        driven.tick(Duration.ofSeconds(8));

        assertThat(log).containsExactly("wake", "a 7100 8000", "sleep");
    }

    @Test
    void badSettingsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> client("a").setInterval(Duration.ZERO))
                .withMessageContaining("interval");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TimerManager(0))
                .withMessageContaining("buckets");
        assertThatIllegalStateException().isThrownBy(() -> client("a").setNextRequestTime(Duration.ZERO));
    }

    private TimerClient client(String name) {
        return TimerClient.of(tick -> log.add(name + " " + tick.requestedTime().toMillis() + " "
                + tick.actualTime().toMillis()));
    }

    private void tickAt(long... milliseconds) {
        Arrays.stream(milliseconds).mapToObj(Duration::ofMillis).forEach(manager::tick);
    }
}
