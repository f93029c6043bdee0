package examples;

import dev.burin.io.Importer;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.drafting.Draft;
import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.TitleBlock;
import dev.burin.printing.page.Paper;
import dev.burin.scene.Document;
import java.io.IOException;
import java.nio.file.Path;

/** Writes a dimensioned drawing of a part. Arguments: MODEL DRAWING.pdf */
public final class Drafting {
    private Drafting() {}

    public static void main(String[] arguments) throws IOException {
        Document document = Importer.of(Path.of(arguments[0])).read().document();
        Path file = Path.of(arguments[1]);

        TitleBlock block = TitleBlock.EMPTY.with(TitleBlock.Field.MATERIAL, "6061-T6");
        Draft draft = Drafter.of(document)
                .withSheet(Sheet.of(Paper.A3).withTitleBlock(block))
                .withDimensions(Drafter.Dimensions.FEATURES)
                .draft();
        draft.warnings().forEach(System.out::println);
        Hardcopy.of(document, draft.drawing()).write(file);
    }
}
