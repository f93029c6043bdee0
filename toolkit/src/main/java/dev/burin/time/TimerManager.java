package dev.burin.time;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands out ticks to clients as a driver reports the time. A wheel of buckets covers the coming second, and later
 * requests wait in a spillover, so registering and unregistering take constant time.
 *
 * <p>Buckets are served in order. Within one, higher priorities go first, then earlier requests, then the client that
 * was registered first. Periods count from the requested times, so they do not drift. Not thread-safe: it and its
 * clients belong to the thread that ticks it. A change throws {@link IllegalStateException} on a thread that the
 * {@linkplain TimerDriver#isDriverThread driver} disowns, or while another thread is in a tick.
 */
public final class TimerManager {
    /** How many buckets cover a second, unless another number is chosen. */
    public static final int DEFAULT_BUCKETS = 100;

    private static final long SECOND = 1_000_000_000;
    private static final int MAX_BUCKETS = 100_000;

    private final TimerDriver driver;
    private final List<Set<TickRequest>> wheel = new ArrayList<>();
    private final Set<TickRequest> spillover = new LinkedHashSet<>();
    // Requests for the past wait for the next tick, so that a client cannot keep one tick going for ever.
    private final Set<TickRequest> overdue = new LinkedHashSet<>();
    private final Queue<TickRequest> due = new PriorityQueue<>(TickRequest.ORDER);
    private long time;
    // The bucket being served, counted from time zero.
    private long cursor;
    private long registrations;
    private int clientCount;
    private volatile @Nullable Thread ticking;
    // The driver's time after which this tick stops catching up.
    private long deadline;

    /** Makes a manager whose time starts at zero and moves only with {@link #tick}. */
    public TimerManager() {
        this(DEFAULT_BUCKETS);
    }

    /** As {@link #TimerManager()}, with so many buckets to the second. */
    public TimerManager(int buckets) {
        this(buckets, () -> Duration.ZERO);
    }

    /** Makes a manager that asks a driver for the time between ticks, and tells it when it may sleep. */
    public TimerManager(int buckets, TimerDriver driver) {
        if (buckets < 1 || buckets > MAX_BUCKETS) {
            throw new IllegalArgumentException("buckets must be from 1 to " + MAX_BUCKETS + ", not " + buckets);
        }
        this.driver = Objects.requireNonNull(driver, "driver");
        while (wheel.size() < buckets) {
            wheel.add(new LinkedHashSet<>());
        }
    }

    /** Returns a manager whose time starts at that of a clock already running, and moves only with {@link #tick}. */
    public static TimerManager startingAt(Duration start) {
        var manager = new TimerManager();
        manager.tick(start);
        return manager;
    }

    /** Returns the driver's time, or that of the last tick if it is later. */
    public Duration now() {
        return Duration.ofNanos(Math.max(time, nanos(driver.now())));
    }

    public int clientCount() {
        return clientCount;
    }

    /** Requests a client's first tick for one interval from now, in place of any registration that it already has. */
    public void register(TimerClient client) {
        checkThread();
        client.unregister();
        request(client, now().plus(client.interval()).toNanos(), registrations++);
        if (clientCount++ == 0) {
            driver.wake();
        }
    }

    /** Removes a client, if it is registered here. It gets no more ticks, not even those already due. */
    public void unregister(TimerClient client) {
        checkThread();
        TickRequest request = client.request;
        if (request != null && request.manager.equals(this)) {
            request.leaveHome();
            client.request = null;
            if (--clientCount == 0) {
                driver.sleep();
            }
        }
    }

    /**
     * Delivers every tick that is due by a time. A time before the last counts as the last, and a call from within a
     * tick does nothing.
     */
    public void tick(Duration now) {
        tick(now, TimerClient.MAX_TIME);
    }

    /**
     * As {@link #tick(Duration)}, but once it has taken so long by the driver's clock, each client gets only one more
     * tick. Those that a {@link TimerStyle#PERIODIC} client is still owed come with later calls, so a client that
     * cannot keep up neither holds the thread nor delays the others.
     */
    public void tick(Duration now, Duration budget) {
        checkThread();
        if (ticking != null) {
            return;
        }
        deadline = nanos(driver.now()) + nanos(budget);
        time = Math.max(time, nanos(now));
        ticking = Thread.currentThread();
        try {
            List.copyOf(overdue).forEach(this::place);
            serveBucket();
            for (long last = bucketOf(time); cursor < last; serveBucket()) {
                advanceTowards(last);
            }
        } finally {
            ticking = null;
        }
    }

    void checkThread() {
        Thread current = Thread.currentThread();
        if (!driver.isDriverThread()
                || !Objects.requireNonNullElse(ticking, current).equals(current)) {
            throw new IllegalStateException("only the thread that ticks a timer manager may use it, not \""
                    + current.getName() + "\"; in Swing, use SwingUtilities.invokeLater");
        }
    }

    void move(TimerClient client, Duration newTime) {
        checkThread();
        long nanos = nanos(newTime);
        TickRequest old = Objects.requireNonNull(client.request);
        old.leaveHome();
        TickRequest moved = request(client, nanos, old.seniority);
        if (nanos <= time) {
            moved.moveTo(overdue);
        }
    }

    private TickRequest request(TimerClient client, long when, long seniority) {
        var request = new TickRequest(this, client, when, seniority);
        client.request = request;
        place(request);
        return request;
    }

    private void place(TickRequest request) {
        long bucket = Math.max(cursor, bucketOf(request.time));
        request.moveTo(bucket - cursor < wheel.size() ? bucket(bucket) : spillover);
    }

    private void advanceTowards(long last) {
        // After a long sleep, an empty wheel need not turn through every second of it.
        boolean leap = last - cursor > wheel.size()
                && cursor % wheel.size() == 0
                && wheel.stream().allMatch(Set::isEmpty);
        cursor = leap
                ? spillover.stream()
                        .mapToLong(request -> bucketOf(request.time))
                        .reduce(last, Math::min)
                : cursor + 1;
        if (leap || cursor % wheel.size() == 0) {
            List.copyOf(spillover).forEach(this::place);
        }
    }

    private void serveBucket() {
        List.copyOf(bucket(cursor)).forEach(this::queueIfDue);
        for (TickRequest request = due.poll(); request != null; request = due.poll()) {
            if (!request.isVoid()) {
                deliver(request);
            }
        }
    }

    private void queueIfDue(TickRequest request) {
        if (request.time <= time && bucketOf(request.time) <= cursor) {
            request.fallDue();
            due.add(request);
        }
    }

    private void deliver(TickRequest request) {
        try {
            request.client.onTick(new Tick(Duration.ofNanos(request.time), Duration.ofNanos(time)));
        } catch (Exception | Error failure) {
            System.getLogger("dev.burin").log(System.Logger.Level.ERROR, "A timer client failed", failure);
        } finally {
            if (!request.isVoid()) {
                renew(request);
            }
        }
    }

    private void renew(TickRequest served) {
        TimerClient client = served.client;
        if (client.style() == TimerStyle.ONCE) {
            unregister(client);
            return;
        }
        long interval = client.interval().toNanos();
        long skipped = client.style() == TimerStyle.PERIODIC_SKIP ? (time - served.time) / interval : 0;
        TickRequest next = request(client, served.time + (skipped + 1) * interval, served.seniority);
        if (next.time <= time && nanos(driver.now()) >= deadline) {
            next.moveTo(overdue);
        } else {
            queueIfDue(next);
        }
    }

    private Set<TickRequest> bucket(long number) {
        return wheel.get((int) (number % wheel.size()));
    }

    private long bucketOf(long nanos) {
        return nanos / SECOND * wheel.size() + nanos % SECOND * wheel.size() / SECOND;
    }

    private static long nanos(Duration time) {
        if (time.isNegative() || time.compareTo(TimerClient.MAX_TIME) > 0) {
            throw new IllegalArgumentException("time must be from zero to a century, not " + time);
        }
        return time.toNanos();
    }
}
