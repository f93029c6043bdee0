package dev.burin.annotation.internal;

import dev.burin.scene.Segment;
import java.util.Optional;

/**
 * Reads one kind of annotation, and is found by {@link java.util.ServiceLoader}. The segment must hold some visible
 * geometry and replace it whenever its record changes, since that is what a view notices. The view draws the figure
 * instead of that geometry.
 */
public interface FigureReader {
    /** Returns a segment's figure, if it is of this kind. It is called on the segment's thread. */
    Optional<Figure> read(Segment segment);
}
