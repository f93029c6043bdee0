package dev.burin.scene.internal;

import java.awt.EventQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keys that are joined by ownership, includes or styles, and so share a thread, observers and batches. */
public final class ThreadDomain {
    /** Gathers edits, and tells somebody of them when the outermost batch ends. */
    public interface Collector {
        void flush();
    }

    private @Nullable ThreadDomain mergedInto;
    // Weak, so that a model does not keep alive every view that ever showed it.
    private final List<WeakReference<EditObserver>> observers = new ArrayList<>(0);
    private final List<Collector> collectors = new ArrayList<>(0);
    private volatile int canvases;
    // Asking AWT takes a lock, and a walk of the scene checks at every segment.
    private @Nullable Thread eventThread;
    private int openBatches;
    private int mergers;

    ThreadDomain() {}

    ThreadDomain current() {
        ThreadDomain at = this;
        while (at.mergedInto != null) {
            at = at.mergedInto;
        }
        return at;
    }

    /** Takes in another domain for good. */
    public void absorb(ThreadDomain other) {
        if (other.equals(this)) {
            return;
        }
        // The one that has absorbed more survives, which keeps the chains of merged domains short.
        boolean keepOther = other.mergers > mergers;
        ThreadDomain kept = keepOther ? other : this;
        ThreadDomain gone = keepOther ? this : other;
        kept.observers.addAll(gone.observers);
        kept.collectors.addAll(gone.collectors);
        kept.countCanvases(gone.canvases);
        kept.openBatches += gone.openBatches;
        kept.mergers += gone.mergers + 1;
        gone.observers.clear();
        gone.collectors.clear();
        gone.mergedInto = kept;
    }

    /** Notes that canvases have begun or, if negative, ceased to show this domain. */
    public synchronized void countCanvases(int change) {
        canvases += change;
    }

    /** Tells whether a canvas shows this domain, so that it belongs to the event thread. */
    public boolean isShown() {
        return canvases > 0;
    }

    public void checkThread() {
        if (canvases == 0 || Thread.currentThread().equals(eventThread)) {
            return;
        }
        if (!EventQueue.isDispatchThread()) {
            throw new IllegalStateException("a canvas shows this scene, so only the event thread may use it, not \""
                    + Thread.currentThread().getName() + "\"; use SwingUtilities.invokeLater");
        }
        eventThread = Thread.currentThread();
    }

    public void observe(EditObserver observer) {
        observers.removeIf(reference -> reference.get() == null);
        observers.add(new WeakReference<>(observer));
    }

    public void stopObserving(EditObserver observer) {
        observers.removeIf(reference -> observer.equals(reference.get()));
    }

    public void tell(Consumer<EditObserver> news) {
        for (int i = 0; i < observers.size(); i++) {
            EditObserver observer = observers.get(i).get();
            if (observer != null) {
                news.accept(observer);
            }
        }
    }

    /** Returns the live list of collectors. */
    public List<Collector> collectors() {
        return collectors;
    }

    public void openBatch() {
        openBatches++;
    }

    public void closeBatch() {
        openBatches--;
        if (openBatches == 0 && !collectors.isEmpty()) {
            List.copyOf(collectors).forEach(Collector::flush);
        }
    }
}
