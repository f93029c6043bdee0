package dev.burin.printing.drawing.internal.paint;

import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.scene.LengthUnit;
import java.util.function.Consumer;

/**
 * What every item of a sheet is painted with.
 *
 * @param number the sheet's, counted from 1
 * @param count how many sheets the drawing has
 * @param warnings takes a line for the user
 */
public record SheetContext(Subject subject, Sheet sheet, int number, int count, Consumer<String> warnings) {
    public Pens pens() {
        return Pens.of(sheet.standard());
    }

    /** Returns what one unit of the model measures, which is taken as a millimetre if that is not known. */
    public LengthUnit modelUnit() {
        return subject.unit().orElse(LengthUnit.MILLIMETER);
    }

    /** Returns the unit that sizes are stated in. */
    public LengthUnit statedUnit() {
        return sheet.unit().orElse(modelUnit());
    }

    public double pointsPerUnit(Scale scale) {
        return scale.ratio().orElseThrow() * modelUnit().millimeters() * PaperUnits.MM;
    }
}
