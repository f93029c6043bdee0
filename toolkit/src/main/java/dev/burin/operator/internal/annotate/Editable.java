package dev.burin.operator.internal.annotate;

import dev.burin.annotation.AnnotationStyle;
import dev.burin.operator.internal.gesture.Drag;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A label or a mark, as a pointer handles it. Places are in the view's logical pixels. */
public sealed interface Editable permits EditableLabel, EditableMark {
    /** Text that can be edited, with its top left corner and the size of its em. */
    record TextBox(String text, double x, double y, double em) {}

    /** Returns the rectangle around it, unless it is gone or not drawn. */
    Optional<Rectangle2D> bounds();

    List<Point2D> grips();

    Optional<TextBox> textBox();

    /** Returns what moves it by the way from a place to the pointer. */
    Drag moveFrom(double x, double y);

    Drag dragGrip(int index);

    void setText(String text);

    void restyle(UnaryOperator<AnnotationStyle> change);

    void delete();

    /** Returns what it is called in the keys of its messages. */
    String noun();
}
