package examples;

import dev.burin.io.Importer;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Paper;
import dev.burin.view.View;
import java.io.IOException;
import java.nio.file.Path;

/** Turns a model into a drawing sheet, with no display and no OpenGL. Arguments: MODEL OUT.pdf */
public final class ServerPdf {
    private ServerPdf() {}

    public static void main(String[] arguments) throws IOException {
        Path model = Path.of(arguments[0]);
        Path pdf = Path.of(arguments[1]);

        var view = new View(Importer.of(model).read().document());
        Hardcopy page = Hardcopy.of(view).withPaper(Paper.A3).withSheet(DrawingSheet.THIRD_ANGLE);
        page.write(pdf);
        page.warnings().forEach(System.out::println);
    }
}
