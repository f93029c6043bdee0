package dev.burin.time;

import java.util.Comparator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One tick that a client waits for. It is void once it is no longer the client's own. */
final class TickRequest {
    /** The order within one bucket. */
    static final Comparator<TickRequest> ORDER = Comparator.<TickRequest, Boolean>comparing(request -> request.last)
            .thenComparingLong(request -> -(long) request.priority)
            .thenComparingLong(request -> request.time)
            .thenComparingLong(request -> request.seniority);

    final TimerManager manager;
    final TimerClient client;
    final long time;
    final long seniority;

    /** The bucket or other set that holds it while it waits. */
    @Nullable
    Set<TickRequest> home;

    // Copied when the request falls due, because a queue's order must not change under it.
    private int priority;
    private boolean last;

    TickRequest(TimerManager manager, TimerClient client, long time, long seniority) {
        this.manager = manager;
        this.client = client;
        this.time = time;
        this.seniority = seniority;
    }

    boolean isVoid() {
        return !equals(client.request);
    }

    void moveTo(Set<TickRequest> newHome) {
        leaveHome();
        newHome.add(this);
        home = newHome;
    }

    void leaveHome() {
        if (home != null) {
            home.remove(this);
            home = null;
        }
    }

    void fallDue() {
        leaveHome();
        priority = client.priority();
        last = client.isLast();
    }
}
