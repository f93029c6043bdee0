package dev.burin.operator;

import dev.burin.geometry.Shapes;
import dev.burin.operator.internal.widget.AxisColors;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.scene.UpAxis;
import dev.burin.text.Typeface;
import dev.burin.text.internal.Messages;
import dev.burin.view.Highlight;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Arrows along the world's X, Y and Z, in red, green and blue. Each gives the view from its tip. */
public final class AxisTriadOperator extends CompassOperator {
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final Color HUB = new Color(0x9AA5B4);

    private static final double SHAFT = 0.48;
    private static final double TIP = 0.74;
    private static final double LETTER = 0.92;
    private static final double REACH = 0.2;

    /** Makes the triad, in the bottom left corner. */
    public AxisTriadOperator() {
        super("axis triad", Corner.BOTTOM_LEFT, 104);
    }

    @Override
    void draw(Segment segment, UpAxis upAxis) {
        segment.set(Attribute.EDGES_VISIBLE, false)
                .set(Attribute.FACE_COLOR, HUB)
                .set(Attribute.FONT, Typeface.DEFAULT.withBold(true))
                .insert(Shapes.sphere(new Vector3d(), 0.07));
        for (int axis = 0; axis < 3; axis++) {
            Segment arrow = segment.addChild(NAMES.get(axis));
            arrow.insert(Shapes.cylinder(new Vector3d(), along(axis, SHAFT), 0.03));
            arrow.insert(Shapes.cone(along(axis, SHAFT), along(axis, TIP), 0.09, 0));
            arrow.child("letter")
                    .insert(Shapes.text(along(axis, LETTER), Messages.TOOLKIT.get("axis." + NAMES.get(axis))));
        }
        showHover(segment, null);
    }

    @Override
    void showHover(Segment segment, @Nullable Vector3dc direction) {
        for (int axis = 0; axis < 3; axis++) {
            Color color = along(axis, 1).equals(direction) ? Highlight.DEFAULT_COLOR : AxisColors.of(axis);
            segment.child(NAMES.get(axis)).set(Attribute.FACE_COLOR, color).set(Attribute.TEXT_COLOR, color);
        }
    }

    @Override
    void turned(Segment segment, Vector3dc towardEye) {
        for (int axis = 0; axis < 3; axis++) {
            // The letter of an arrow that is seen end on would cover it.
            segment.child(NAMES.get(axis)).child("letter").set(Attribute.VISIBLE, Math.abs(towardEye.get(axis)) < 0.97);
        }
    }

    @Override
    Optional<Vector3dc> directionOn(Vector3dc origin, Vector3dc sight) {
        ToDoubleFunction<Integer> gap =
                axis -> along(axis, TIP).sub(origin).cross(sight).length();
        return Stream.of(0, 1, 2)
                .filter(axis -> gap.applyAsDouble(axis) <= REACH)
                .min(Comparator.comparingDouble(gap))
                .map(axis -> along(axis, 1));
    }

    private static Vector3d along(int axis, double length) {
        return new Vector3d().setComponent(axis, length);
    }
}
