package dev.burin.annotation.internal;

import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Text;
import dev.burin.geometry.internal.Packing;
import dev.burin.task.internal.Derived;
import org.joml.Vector3dc;

/** Text that belongs with what is drawn around it, such as a note's frame, and so must not make way on a page. */
public final class FixedText {
    private FixedText() {}

    public static Text of(Vector3dc position, String content) {
        Text text = Shapes.text(position, content);
        Derived.of(Packing.of(text), Boolean.class, FixedText.class, () -> true);
        return text;
    }

    public static boolean is(Shape text) {
        return Derived.of(Packing.of(text), Boolean.class, FixedText.class, () -> false);
    }
}
