package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.printing.hiddenline.RoundParts;
import dev.burin.printing.page.Scale;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.StandardView;
import dev.burin.task.TaskContext;
import dev.burin.view.View;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hemf.record.emf.HemfRecord;
import org.apache.poi.hemf.record.emf.HemfRecordType;
import org.apache.poi.hemf.usermodel.HemfPicture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plate's hole, of radius 50 on the paper, whose facets are 0.6 mm inside the true circle. */
class RoundDevicesTest {
    @TempDir
    Path folder;

    private static Hardcopy page() {
        var view = new View();
        view.model().insert(RoundParts.plate(250, 180, 20, 50));
        view.setUnit(LengthUnit.MILLIMETER);
        view.lookFrom(StandardView.TOP);
        return Hardcopy.of(view).withStyle(RenderStyle.HIDDEN_LINE).withScale(Scale.of(1, 1));
    }

    private Path written(String name) throws IOException {
        page().write(folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void pdfHasCurvesOnTheTrueCircle() throws IOException {
        int onHole = 0;
        var xy = new double[6];
        for (PdfPage.Stroke stroke : PdfPage.read(written("a.pdf"), 0).strokes) {
            for (PathIterator steps = stroke.path().getPathIterator(null, 0.001); !steps.isDone(); steps.next()) {
                steps.currentSegment(xy);
                double radius = Point2D.distance(xy[0], xy[1], 148.5, 105);
                if (radius < 60) {
                    assertThat(radius).isCloseTo(50, within(0.002));
                    onHole++;
                }
            }
        }
        assertThat(onHole).isGreaterThan(10 * RoundParts.SIDES);
    }

    @Test
    void svgHasACircleAndArcs() throws IOException {
        String svg = Files.readString(written("a.svg"));

        assertThat(svg).containsOnlyOnce("<circle cx=\"420.945\" cy=\"297.638\" r=\"141.732\"/>");
        assertThat(svg.split("A56\\.693 56\\.693 0 0 [01] ", -1)).hasSize(1 + 4);
    }

    @Test
    void emfHasCurves() throws IOException {
        try (InputStream in = Files.newInputStream(written("a.emf"))) {
            List<HemfRecord> records = new HemfPicture(in).getRecords();

            assertThat(records)
                    .filteredOn(each -> each.getEmfRecordType() == HemfRecordType.polyBezier)
                    .hasSize(5);
        }
    }

    @Test
    void imageIsInkedAllRoundTheTrueCircle() {
        BufferedImage image = page().toBufferedImage(0, 127, TaskContext.unattended());

        for (int degrees = 0; degrees < 360; degrees++) {
            int x = (int) (5 * (148.5 + 50 * Math.cos(Math.toRadians(degrees))));
            int y = (int) (5 * (105 + 50 * Math.sin(Math.toRadians(degrees))));
            assertThat(image.getRGB(x, y) & 0xFF).as("at %d degrees", degrees).isLessThan(200);
        }
    }
}
