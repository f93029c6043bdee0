package dev.burin.printing.drafting.internal;

import dev.burin.printing.drawing.Drawing;
import java.util.List;

/** An automatic drawing, and what it leaves unsaid. */
public record Composition(Drawing drawing, List<String> warnings) {}
