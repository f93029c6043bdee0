package examples;

import dev.burin.io.Importer;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.Scale;
import dev.burin.scene.RenderStyle;
import dev.burin.view.View;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.nio.file.Path;

/** Prints a model's edges on the default printer, with the hidden ones dashed. Argument: MODEL */
public final class Printing {
    private Printing() {}

    public static void main(String[] arguments) throws IOException, PrinterException {
        var view = new View(Importer.of(Path.of(arguments[0])).read().document());

        Hardcopy page = Hardcopy.of(view).withStyle(RenderStyle.HIDDEN_DASHED).withScale(Scale.FIT);
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintable(page.printable());
        job.print(); // in a Swing program, do this off the event thread
    }
}
