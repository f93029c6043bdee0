package examples;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.TitleBlock;
import dev.burin.printing.drawing.Tolerance;
import dev.burin.printing.page.Paper;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import java.io.IOException;
import java.nio.file.Path;
import org.joml.Vector3d;

/** Makes a drawing with a section and a detail, keeps it with its model, and prints it. Arguments: OUT.burin OUT.pdf */
public final class Sectioning {
    private Sectioning() {}

    public static void main(String[] arguments) throws IOException {
        Path saved = Path.of(arguments[0]);
        Path pdf = Path.of(arguments[1]);
        var model = new Segment("Block");
        KeyPath block = KeyPath.of(model.insert(Shapes.box(new Vector3d(), new Vector3d(80, 50, 20))), model);
        Document document = Document.of(model).withUnit(LengthUnit.MILLIMETER);

        Anchor left = Anchor.of(block, new Vector3d(0, 0, 0));
        Anchor right = Anchor.of(block, new Vector3d(80, 0, 0));
        SheetView front = SheetView.base(StandardView.FRONT, UpAxis.Z);
        SheetDimension length = SheetDimension.horizontal(front, left, right);
        Sheet sheet = Sheet.of(Paper.A3)
                .withTitleBlock(TitleBlock.EMPTY.with(TitleBlock.Field.MATERIAL, "6061-T6"))
                .with(front, length, SheetView.projected(front, SheetView.Side.ABOVE))
                .with(SheetView.section(front, Plane.of(new Vector3d(30, 0, 0), new Vector3d(-1, 0, 0))))
                .with(SheetView.detail(front, right, 5));
        sheet = sheet.with(length.withTolerance(Tolerance.symmetric(0.1))); // takes the place of the old

        Exporter.of(Drawing.of(sheet).storeIn(document)).write(saved);
        Document opened = Importer.of(saved).read().document();
        Hardcopy pages = Hardcopy.of(opened, Drawing.storedIn(opened).orElseThrow());
        pages.write(pdf).warnings().forEach(System.out::println);
    }
}
