package dev.burin.printing.device;

/** What a part of a page shows. Formats with layers have one for each. */
public enum PageLayer {
    SHADING("Shading"),
    EDGES("Edges"),
    HIDDEN_EDGES("Hidden edges"),
    ANNOTATIONS("Annotations"),
    /** Borders, title blocks and cut marks. */
    SHEET("Sheet");

    private final String title;

    PageLayer(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
