package dev.burin.sandbox.tool;

/** What the left button does in the views. */
public enum Tool {
    SELECT("Click a part to select it. Drag to orbit, Shift-drag or right-drag to pan and scroll to zoom."),
    SELECT_BOX("Drag a box around the parts to select. Hold Shift to add to the selection."),
    ZOOM_BOX("Drag a box around what you want to see closer."),
    WALK("Walk with W, A, S and D, rise and sink with E and Q, and drag to look around. Esc ends."),
    FLY("Fly with W, A, S and D, rise and sink with E and Q, and drag to look around. Esc ends."),
    MEASURE("Click the model to measure it."),
    SECTION("Click a face to cut parallel to it."),
    NOTE("Click a part to write a note on it."),
    MARKUP("Drag to draw."),
    MOVE("Click a part to move or turn it."),
    EXPLODE("Slide to take the model apart. Click a part to move it by hand.");

    /** What the tool expects, unless its operator has more to say. */
    final String hint;

    Tool(String hint) {
        this.hint = hint;
    }
}
