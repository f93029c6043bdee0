package dev.burin.printing.drawing.internal.placement;

import dev.burin.printing.drawing.internal.lettering.Label;
import java.util.List;
import org.joml.Vector2dc;

/** A label with the lines that tie it to a view. Lengths are in points, with Y down. */
public interface Placeable {
    /** A place for the label's middle, with what it costs if nothing is in the way. */
    record Candidate(Vector2dc middle, double cost) {}

    Label label();

    /** Returns the angle of the label's baseline, from X towards Y. */
    default double angle() {
        return 0;
    }

    List<Candidate> candidates(Ground ground);

    /** Draws all but the label. */
    void draw(Sketch sketch, Vector2dc middle);

    /** Items are placed in rising order of this: ordinates, angles, distances by their length, tags and leaders. */
    default double rank() {
        return Double.MAX_VALUE;
    }

    default LabelBox boxAt(Vector2dc middle) {
        return LabelBox.of(middle, label().width(), label().height(), angle());
    }
}
