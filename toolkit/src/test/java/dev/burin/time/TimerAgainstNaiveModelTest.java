package dev.burin.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays one random script, whose ticks also edit the clients, on the wheel and on a plain list. Times are in ms. */
class TimerAgainstNaiveModelTest {
    private static final int CLIENTS = 12;

    private abstract static class Timer {
        final List<String> log = new ArrayList<>();
        final List<TimerClient> clients = new ArrayList<>();
        final Random random;
        long now;

        Timer(long seed) {
            random = new Random(seed);
            IntStream.range(0, CLIENTS)
                    .forEach(id -> clients.add(TimerClient.of(tick -> ticked(
                            id,
                            tick.requestedTime().toMillis(),
                            tick.actualTime().toMillis()))));
        }

        abstract void register(int id);

        abstract void unregister(int id);

        abstract void move(int id, long time);

        abstract void tick();

        List<String> play() {
            for (int step = 0; step < 400; step++) {
                TimerClient client = clients.get(random.nextInt(CLIENTS));
                client.setPriority(random.nextInt(3)).setLast(random.nextInt(5) == 0);
                edit();
                now += random.nextInt(20) == 0 ? random.nextInt(5000) : random.nextInt(40);
                tick();
            }
            return log;
        }

        void ticked(int id, long requested, long actual) {
            log.add(id + " " + requested + " " + actual);
            if (random.nextInt(25) == 0) {
                edit();
            }
        }

        private void edit() {
            int id = random.nextInt(CLIENTS);
            switch (random.nextInt(7)) {
                case 0 -> unregister(id);
                case 1 -> move(id, now + 1 + random.nextInt(3000));
                case 2 -> clients.get(id).setStyle(List.of(TimerStyle.values()).get(random.nextInt(3)));
                case 3 ->
                    clients.get(id)
                            .setInterval(Duration.ofMillis(3 + random.nextInt(random.nextBoolean() ? 50 : 4000)));
                default -> register(id);
            }
        }
    }

    private static final class Wheel extends Timer {
        private final TimerManager manager;

        Wheel(long seed, int buckets) {
            super(seed);
            manager = new TimerManager(buckets);
        }

        @Override
        void register(int id) {
            manager.register(clients.get(id));
        }

        @Override
        void unregister(int id) {
            manager.unregister(clients.get(id));
        }

        @Override
        void move(int id, long time) {
            if (clients.get(id).isRegistered()) {
                clients.get(id).setNextRequestTime(Duration.ofMillis(time));
            }
        }

        @Override
        void tick() {
            manager.tick(Duration.ofMillis(now));
        }
    }

    private static final class Naive extends Timer {
        private record Wait(int id, long time, int seniority) {}

        private final Map<Integer, Wait> waits = new HashMap<>();
        private final Comparator<Wait> order;
        private int registrations;

        Naive(long seed, int buckets) {
            super(seed);
            order = Comparator.<Wait>comparingLong(wait -> wait.time() * buckets / 1000)
                    .thenComparing(wait -> clients.get(wait.id()).isLast())
                    .thenComparing(wait -> -clients.get(wait.id()).priority())
                    .thenComparing(Wait::time)
                    .thenComparing(Wait::seniority);
        }

        @Override
        void register(int id) {
            waits.put(id, new Wait(id, now + clients.get(id).interval().toMillis(), registrations++));
        }

        @Override
        void unregister(int id) {
            waits.remove(id);
        }

        @Override
        void move(int id, long time) {
            waits.computeIfPresent(id, (unused, old) -> new Wait(id, time, old.seniority()));
        }

        @Override
        void tick() {
            for (Optional<Wait> next = firstDue(); next.isPresent(); next = firstDue()) {
                Wait wait = next.get();
                ticked(wait.id(), wait.time(), now);
                TimerClient client = clients.get(wait.id());
                if (waits.remove(wait.id(), wait) && client.style() != TimerStyle.ONCE) {
                    long time = wait.time();
                    do {
                        time += client.interval().toMillis();
                    } while (client.style() == TimerStyle.PERIODIC_SKIP && time <= now);
                    waits.put(wait.id(), new Wait(wait.id(), time, wait.seniority()));
                }
            }
        }

        private Optional<Wait> firstDue() {
            return waits.values().stream().filter(wait -> wait.time() <= now).min(order);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100, 1000})
    void sameTicksComeInTheSameOrder(int buckets) {
        for (long seed = 0; seed < 10; seed++) {
            List<String> expected = new Naive(seed, buckets).play();

            assertThat(new Wheel(seed, buckets).play())
                    .as("seed %d", seed)
                    .hasSizeGreaterThan(200)
                    .isEqualTo(expected);
        }
    }
}
