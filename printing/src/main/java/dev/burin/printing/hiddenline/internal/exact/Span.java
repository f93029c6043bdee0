package dev.burin.printing.hiddenline.internal.exact;

/** A stretch of a locus, between two rising parameters, with the tag and the source of a segment along it. */
record Span(double from, double to, End start, End end, int tag, int source) {
    double length() {
        return to - from;
    }

    Span between(double newFrom, End newStart, double newTo, End newEnd) {
        return new Span(newFrom, newTo, newStart, newEnd, tag, source);
    }
}
