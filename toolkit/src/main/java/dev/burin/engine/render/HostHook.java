package dev.burin.engine.render;

import dev.burin.geometry.Bounds;
import dev.burin.opengl.GlHook;
import java.util.Objects;
import java.util.function.Consumer;

/** A host's hook for as long as it is on a canvas. It belongs to the event thread. */
public final class HostHook {
    /**
     * A hook's part in one frame.
     *
     * @param view an index into the frame's views
     * @param version differs whenever the host wants it drawn afresh
     */
    public record Call(HostHook hook, int view, Bounds bounds, long version) {}

    private final GlHook hook;
    private Bounds bounds = Bounds.EMPTY;
    private long version;
    private boolean removed;
    private boolean logged;

    public HostHook(GlHook hook) {
        this.hook = hook;
    }

    public Call callIn(int view) {
        return new Call(this, view, bounds, version);
    }

    /** Notes that it will draw something else. */
    public void refresh() {
        version++;
        attempt(own -> bounds = Objects.requireNonNull(own.bounds(), "bounds() returned null"));
    }

    /** Stops it being drawn, even in a frame that is under way. */
    public void remove() {
        removed = true;
    }

    public boolean isRemoved() {
        return removed;
    }

    /** Calls the host's code, and tells whether that went well. Only its first failure is logged. */
    public boolean attempt(Consumer<GlHook> call) {
        try {
            call.accept(hook);
            return true;
        } catch (Exception | Error failure) {
            if (!logged) {
                logged = true;
                System.getLogger("dev.burin")
                        .log(
                                System.Logger.Level.ERROR,
                                "The OpenGL hook " + hook.getClass().getName() + " failed",
                                failure);
            }
            return false;
        }
    }
}
