package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.io.Importer;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.TitleBlock;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.printing.swing.DrawingEditor;
import dev.burin.printing.swing.internal.canvas.SheetCanvas;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.text.internal.TextBlock;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.swing.core.MouseButton;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class DrawingTabTest extends WindowTest {
    private DrawingEditor editor;
    private SheetCanvas sheet;

    private void showDrawing() {
        menu("View", "Drawing");
        editor = robot.finder().findByType(window.frame, DrawingEditor.class);
        sheet = robot.finder().findByType(editor, SheetCanvas.class);
        await("the sheet to have the focus", sheet::isFocusOwner);
    }

    private SheetLayout shown() {
        robot.waitForIdle();
        await("the sheet", () -> !editor.isBusy() && sheet.shown().isPresent());
        return get(() -> sheet.shown().orElseThrow());
    }

    private List<String> texts() {
        return shown().items().stream()
                .flatMap(item -> item.marks().stream())
                .flatMap(marks -> marks.texts().stream())
                .map(TextBlock::text)
                .toList();
    }

    /** Returns where the first view has a point of the model's XZ plane. */
    private Point onSheet(double x, double z) {
        Vector2d page = shown().views().get(0).toPage(new Vector3d(x, 0, z));
        var point = new Point();
        get(sheet::screenFromPage).transform(new Point2D.Double(page.x, page.y), point);
        return point;
    }

    private void dragOnSheet(Point from, Point to) {
        robot.pressMouse(sheet, from, MouseButton.LEFT_BUTTON);
        robot.moveMouse(sheet, (from.x + to.x) / 2, (from.y + to.y) / 2);
        robot.moveMouse(sheet, to);
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
    }

    private void typeInto(String field, String text) {
        frame.textBox(field).click();
        robot.enterText(text);
    }

    @Test
    void handEditsAreUndoneSavedAndExported() throws Exception {
        var model = new Segment("Block");
        model.insert(Shapes.box(new Vector3d(), new Vector3d(80, 20, 45)));
        Drawing bare = Drawing.of(
                Sheet.of(Paper.A4).withScale(Scale.of(1, 1)).with(SheetView.base(StandardView.FRONT, UpAxis.Z)));
        Path file = write("block.burin", bare.storeIn(Document.of(model).withUnit(LengthUnit.MILLIMETER)));
        launch(file);
        showDrawing();

        Point before = onSheet(40, 20);
        dragOnSheet(before, new Point(before.x - 90, before.y + 20));
        assertThat(onSheet(40, 20).distance(before.x - 90, before.y + 20)).isCloseTo(0, within(1.5));
        assertThat(get(window.frame::getTitle)).startsWith("*");
        press("Undo");
        assertThat(onSheet(40, 20)).isEqualTo(before);
        assertThat(get(window.frame::getTitle)).doesNotStartWith("*");

        key(KeyEvent.VK_S);
        dragOnSheet(onSheet(40.4, 52), onSheet(41, -7));
        robot.click(sheet, onSheet(-40, 20));
        assertThat(texts()).contains("A-A");
        assertThat(shown().views().get(1).scaled().solved().bounds().getWidth()).isCloseTo(20, within(1e-4));

        key(KeyEvent.VK_D);
        robot.click(sheet, onSheet(80, 20));
        robot.click(sheet, onSheet(95, 20));
        typeInto("fit", "h7\n");
        assertThat(String.join(" ", texts())).containsPattern("45 ?h7");
        key(KeyEvent.VK_ESCAPE);
        key(KeyEvent.VK_ESCAPE);
        typeInto("material", "brass");
        press("Save");
        await("the save", window.jobs::isIdle);

        Sheet saved = Drawing.storedIn(Importer.of(file).read().document())
                .orElseThrow()
                .sheets()
                .get(0);
        assertThat(saved.items(SheetDimension.class))
                .extracting(SheetDimension::fit)
                .containsExactly("h7");
        assertThat(saved.titleBlock().get(TitleBlock.Field.MATERIAL)).isEqualTo("brass");

        Path dxf = folder.resolve("block.dxf");
        press("Export");
        chooseFile(dxf);
        await("the export", () -> Files.exists(dxf));
        assertThat(Files.readString(dxf, StandardCharsets.ISO_8859_1)).contains("DIMENSION", "brass");
    }

    @Test
    void assemblyGetsItsPartsListAndFollowsTheModel() throws Exception {
        launch(blocks());
        showDrawing();
        assertThat(texts()).contains("Block", "35", "mm");
        assertThat(get(window.frame::getTitle)).doesNotStartWith("*");

        menu("View", "3D View");
        run(() -> {
            view().model().child("Right").translate(7, 0, 0);
            window.workspace.partsMoved.fire();
        });
        showDrawing();
        assertThat(texts()).contains("42").doesNotContain("35");
    }
}
