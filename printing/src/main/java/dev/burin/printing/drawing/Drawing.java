package dev.burin.printing.drawing;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import dev.burin.scene.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One or more sheets that describe a model. Immutable.
 *
 * <pre>{@code
 * SheetView front = SheetView.base(StandardView.FRONT, UpAxis.Z);
 * SheetView top = SheetView.projected(front, SheetView.Side.ABOVE);
 * Drawing drawing = Drawing.of(Sheet.of(Paper.A3).with(front, top, SheetDimension.hole(top, bore)));
 * }</pre>
 */
public final class Drawing {
    private static final Schema SCHEMA = new Schema();
    private static final Property<List<Sheet>> SHEETS = SCHEMA.required("sheets", Sheet.CODEC.list());
    static final Codec<Drawing> CODEC = SCHEMA.codec(Drawing::new, drawing -> drawing.values);

    private final Values values;

    private Drawing(Values values) {
        this.values = values;
        Require.that(!sheets().isEmpty(), "a drawing needs at least one sheet");
    }

    public static Drawing of(Sheet... sheets) {
        return of(List.of(sheets));
    }

    public static Drawing of(List<Sheet> sheets) {
        return new Drawing(Values.NONE.with(SHEETS, sheets));
    }

    /**
     * Returns the drawing that a document keeps, with its anchors on that document's model.
     *
     * @throws IllegalArgumentException with a line for the user, if its data is damaged
     */
    public static Optional<Drawing> storedIn(Document document) {
        return DrawingStore.read(document);
    }

    /** Returns a document that keeps this drawing in place of any other, and so saves it in a {@code .burin} file. */
    public Document storeIn(Document document) {
        return DrawingStore.store(this, document);
    }

    /** Returns a document that keeps no drawing. */
    public static Document removeFrom(Document document) {
        return DrawingStore.store(null, document);
    }

    public List<Sheet> sheets() {
        return values.get(SHEETS);
    }

    /** Returns the drawing with another sheet in the place of one, counted from 0. */
    public Drawing withSheet(int index, Sheet sheet) {
        List<Sheet> changed = new ArrayList<>(sheets());
        changed.set(Require.index(index, changed.size(), "index"), sheet);
        return of(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Drawing that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "Drawing" + sheets();
    }
}
