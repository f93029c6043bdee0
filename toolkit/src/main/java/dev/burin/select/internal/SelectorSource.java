package dev.burin.select.internal;

import dev.burin.engine.render.FrameView;

/** The base of a selector: where it reads its view. */
public abstract class SelectorSource {
    /** Not API. */
    protected SelectorSource() {}

    /** Not API. Returns what the view shows now. */
    protected abstract FrameView shown();
}
