package dev.burin.printing.drawing;

import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.drawing.internal.data.ArchiveReader;
import dev.burin.printing.drawing.internal.data.ArchiveWriter;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.UserData;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps a drawing in a document: its values as an attachment, and its key paths as the document's references. */
final class DrawingStore {
    private static final String NAME = "burin.drawing";
    private static final String PATH = NAME + ".";
    private static final int VERSION = 1;

    private DrawingStore() {}

    static Document store(@Nullable Drawing drawing, Document document) {
        Map<String, UserData> attachments = new LinkedHashMap<>(document.attachments());
        Map<String, KeyPath> references = new LinkedHashMap<>(document.references());
        attachments.remove(NAME);
        references.keySet().removeIf(name -> name.startsWith(PATH));
        if (drawing != null) {
            var out = new ArchiveWriter();
            out.integer(VERSION);
            Drawing.CODEC.write(drawing, out);
            attachments.put(NAME, UserData.of(out.bytes()));
            List<KeyPath> paths = out.paths();
            IntStream.range(0, paths.size()).forEach(i -> references.put(PATH + i, paths.get(i)));
        }
        return document.withAttachments(attachments).withReferences(references);
    }

    static Optional<Drawing> read(Document document) {
        UserData data = document.attachments().get(NAME);
        if (data == null) {
            return Optional.empty();
        }
        List<KeyPath> paths = new ArrayList<>();
        while (document.references().containsKey(PATH + paths.size())) {
            paths.add(document.references().get(PATH + paths.size()));
        }
        try {
            var in = new ArchiveReader(data.bytes(), paths);
            Require.that(in.integer() == VERSION, "its version is not known, and it may come from a later Burin");
            return Optional.of(Drawing.CODEC.read(in));
        } catch (IllegalArgumentException damage) {
            throw new IllegalArgumentException(
                    Diagnostics.oneLine(PrintingMessages.get("view.error.damaged", Diagnostics.causeOf(damage))),
                    damage);
        }
    }
}
