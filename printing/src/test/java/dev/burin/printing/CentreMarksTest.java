package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Shapes;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Scale;
import dev.burin.scene.RenderStyle;
import dev.burin.view.View;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CentreMarksTest {
    @TempDir
    Path folder;

    @Test
    void sheetMarksACircleThatShowsButNotOneThatIsHidden() throws IOException {
        assertThat(marksWithRodFrom(-5)).isPositive();
        assertThat(marksWithRodFrom(5)).isZero();
    }

    /** Counts the strokes about the centre of a rod that runs from some Y to the middle of a block. */
    private long marksWithRodFrom(double y) throws IOException {
        var view = new View();
        view.model().insert(Shapes.box(new Vector3d(), new Vector3d(60, 20, 40)));
        view.model().insert(Shapes.cylinder(new Vector3d(15, y, 10), new Vector3d(15, 10, 10), 3));
        Path file = folder.resolve(y + ".pdf");
        Hardcopy.of(view)
                .withSheet(DrawingSheet.FIRST_ANGLE)
                .withScale(Scale.of(1, 1))
                .withStyle(RenderStyle.HIDDEN_LINE)
                .write(file);
        List<PdfPage.Stroke> strokes = PdfPage.read(file, 0).strokes;
        Rectangle2D front = strokes.stream()
                .map(stroke -> stroke.path().getBounds2D())
                .filter(box -> Math.hypot(box.getWidth() - 60, box.getHeight() - 40) < 0.01)
                .findFirst()
                .orElseThrow();
        return strokes.stream()
                .map(stroke -> stroke.path().getBounds2D())
                .filter(box ->
                        Math.hypot(box.getCenterX() - front.getX() - 15, box.getCenterY() - front.getY() - 30) < 0.01)
                .filter(box -> box.getWidth() > 6.5)
                .count();
    }
}
