package dev.burin.engine.render;

/** The engine's way to a snapshot's frame. */
public final class Frames {
    private Frames() {}

    public static Frame of(FrameSource snapshot) {
        return snapshot.frame;
    }
}
