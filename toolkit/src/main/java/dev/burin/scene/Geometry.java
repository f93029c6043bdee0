package dev.burin.scene;

import dev.burin.geometry.Shape;
import java.util.Locale;
import java.util.Objects;

/** A shape's place in a segment. It belongs to its scene's thread. */
public final class Geometry extends Key {
    private Shape shape;

    Geometry(Segment relative, Shape shape) {
        super(relative);
        this.shape = Objects.requireNonNull(shape, "shape");
    }

    public Shape shape() {
        requireLive();
        return shape;
    }

    /** Puts another shape in this place. Key paths and highlights that name this key go on applying. */
    public void replace(Shape newShape) {
        Objects.requireNonNull(newShape, "newShape");
        edit(() -> {
            shape = newShape;
            Structure.announceSlot(this);
            ChangeCollector.note(this, SceneChanges.Kind.MODIFIED);
        });
    }

    @Override
    public Geometry copyTo(Segment newOwner) {
        var copy = new Geometry(newOwner, shape());
        copy.copyDataFrom(this);
        return newOwner.add(copy);
    }

    @Override
    public String toString() {
        return shape.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
