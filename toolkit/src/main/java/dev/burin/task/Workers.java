package dev.burin.task;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The toolkit's own threads. They are daemons and end when idle, so they never keep a program alive. */
final class Workers {
    static final Executor POOL = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "burin-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Workers() {}
}
