package examples;

import dev.burin.io.Importer;
import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.swing.DrawingEditor;
import dev.burin.scene.Document;
import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JFrame;
import javax.swing.WindowConstants;

/** Shows a model's drawing in a window of its own, to be edited. Argument: MODEL */
public final class EditingADrawing {
    private EditingADrawing() {}

    public static void main(String[] arguments) throws IOException {
        Document document = Importer.of(Path.of(arguments[0])).read().document();
        EventQueue.invokeLater(() -> show(document));
    }

    private static void show(Document document) {
        var editor = new DrawingEditor(document);
        if (editor.drawing().isEmpty()) {
            editor.draft(Drafter.of(document).withDimensions(Drafter.Dimensions.FEATURES));
        }
        var frame = new JFrame("Drawing");
        frame.add(editor);

        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
    }
}
