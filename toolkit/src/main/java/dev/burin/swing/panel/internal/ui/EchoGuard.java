package dev.burin.swing.panel.internal.ui;

/** Keeps two things in step: a change to one side is made without its echo from the other. */
public final class EchoGuard {
    private boolean busy;

    public boolean isBusy() {
        return busy;
    }

    /** Makes a change, unless one that this guard is making has led to it. */
    public void run(Runnable change) {
        if (!busy) {
            busy = true;
            try {
                change.run();
            } finally {
                busy = false;
            }
        }
    }
}
