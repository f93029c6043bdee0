package dev.burin.sandbox.bench;

import dev.burin.printing.Hardcopy;
import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.page.Paper;
import dev.burin.sandbox.console.Report;
import dev.burin.scene.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** Times an automatic drawing. Faces and holes are a mesh's indexes, and so count only in the cold time. */
@Command(name = "drawing", description = "Choosing a loaded part's views and dimensions, and writing them as a PDF.")
final class DrawingBench extends ModelBench {
    private static final int REPEATS = 5;

    @Override
    Report measure() throws Exception {
        Document document = load(file).document();
        Path page = Files.createTempFile("burin", ".pdf");
        try {
            Timing<Sheet> timing = time(REPEATS, index -> {
                Drawing drawing = Drafter.of(document)
                        .withDimensions(Drafter.Dimensions.FEATURES)
                        .withLargestPaper(Paper.A1)
                        .draft()
                        .drawing();
                Hardcopy.of(document, drawing).write(page);
                return drawing.sheets().get(0);
            });
            return report(timing)
                    .put(
                            "dimensions",
                            timing.answer().items(SheetDimension.class).size())
                    .put("views", timing.answer().items(SheetView.class).size());
        } finally {
            Files.deleteIfExists(page);
        }
    }
}
