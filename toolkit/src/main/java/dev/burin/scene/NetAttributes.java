package dev.burin.scene;

import dev.burin.geometry.Curve;
import dev.burin.geometry.Picture;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.geometry.Text;
import org.jspecify.annotations.Nullable;

/** The value that applies for every attribute at one place in a scene. Immutable, and compared by value. */
public final class NetAttributes {
    final AttributeValues values;

    NetAttributes(AttributeValues values) {
        this.values = values;
    }

    public <T> T get(Attribute<T> attribute) {
        T value = values.get(attribute);
        return value == null ? attribute.defaultValue() : value;
    }

    /** Tells whether a lock keeps everything beneath from changing the attribute. */
    public boolean isLocked(Attribute<?> attribute) {
        return (values.locks & attribute.bit()) != 0;
    }

    /** Tells whether the visibilities let anything of a shape be drawn. */
    public boolean shows(Shape shape) {
        if (!get(Attribute.VISIBLE)) {
            return false;
        } else if (shape instanceof Surface) {
            return get(Attribute.FACES_VISIBLE) || get(Attribute.EDGES_VISIBLE);
        } else if (shape instanceof Curve) {
            return get(Attribute.LINES_VISIBLE);
        } else if (shape instanceof PointSet) {
            return get(Attribute.MARKERS_VISIBLE);
        } else if (shape instanceof Text) {
            return get(Attribute.TEXT_VISIBLE);
        }
        return !(shape instanceof Picture) || get(Attribute.FACES_VISIBLE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetAttributes that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
