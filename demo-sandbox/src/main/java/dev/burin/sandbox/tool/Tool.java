package dev.burin.sandbox.tool;

/** What the left button does in the views: one of the viewer's tools, with any operators of the sandbox's over it. */
public enum Tool {
    SELECT("select", ""),
    SELECT_BOX("selectBox", ""),
    ZOOM_BOX("zoomBox", ""),
    WALK("walk", ""),
    FLY("fly", ""),
    MEASURE("measure", ""),
    SECTION("section", ""),
    NOTE("none", "Click a part to write a note on it."),
    MARKUP("none", "Drag to draw."),
    MOVE("select", "Click a part to move or turn it."),
    EXPLODE("select", "Slide to take the model apart. Click a part to move it by hand.");

    /** The key of the viewer's tool. */
    public final String key;
    /** What the tool expects, unless its operator or the viewer has more to say. */
    final String hint;

    Tool(String key, String hint) {
        this.key = key;
        this.hint = hint;
    }
}
