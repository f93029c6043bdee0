package dev.burin.engine.render;

/** The base of a snapshot. It lets the engine, through {@link Frames}, reach the frame that the API hides. */
public abstract class FrameSource {
    final Frame frame;

    /** Not API. */
    protected FrameSource(Frame frame) {
        this.frame = frame;
    }
}
