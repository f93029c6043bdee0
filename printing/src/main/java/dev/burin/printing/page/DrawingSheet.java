package dev.burin.printing.page;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A drawing of the first view's model in place of the picture: aligned front, top and side views and an isometric, with
 * overall dimensions, centre marks, a border and a title block. Fields that are not given stay blank. Immutable.
 */
public final class DrawingSheet {
    /** The view from above goes below the front view, and the view from the left to its right, as in Europe. */
    public static final DrawingSheet FIRST_ANGLE = new DrawingSheet(false, Map.of());
    /** The view from above goes above the front view, and the view from the right to its right, as in America. */
    public static final DrawingSheet THIRD_ANGLE = new DrawingSheet(true, Map.of());

    /** A box of the title block that the caller fills. More may come. */
    public enum Field {
        NUMBER,
        REVISION,
        MATERIAL,
        AUTHOR,
        DATE
    }

    private final boolean thirdAngle;
    private final Map<Field, String> fields;

    private DrawingSheet(boolean thirdAngle, Map<Field, String> fields) {
        this.thirdAngle = thirdAngle;
        this.fields = Map.copyOf(fields);
    }

    public boolean isThirdAngle() {
        return thirdAngle;
    }

    /** Returns a field's text, which is empty if none was given. */
    public String get(Field field) {
        return fields.getOrDefault(field, "");
    }

    public DrawingSheet with(Field field, String text) {
        Map<Field, String> changed = new HashMap<>(fields);
        changed.put(field, text);
        return new DrawingSheet(thirdAngle, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DrawingSheet that && thirdAngle == that.thirdAngle && fields.equals(that.fields);
    }

    @Override
    public int hashCode() {
        return Objects.hash(thirdAngle, fields);
    }
}
