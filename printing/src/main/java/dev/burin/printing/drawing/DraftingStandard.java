package dev.burin.printing.drawing;

/** The conventions that a sheet follows, for its lines, dimensions and symbols. More may come. */
public enum DraftingStandard {
    /** ISO 128 and ISO 129. */
    ISO,
    /** ASME Y14.2 and Y14.5. */
    ASME
}
