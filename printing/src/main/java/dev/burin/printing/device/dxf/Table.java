package dev.burin.printing.device.dxf;

import java.io.IOException;
import java.util.function.IntSupplier;

/** Writes symbol tables, one after another. */
final class Table {
    private final Tags tags;
    private final IntSupplier handles;
    private String type = "";
    private int owner;

    Table(Tags tags, IntSupplier handles) {
        this.tags = tags;
        this.handles = handles;
    }

    Table begin(String entryType, int count) throws IOException {
        type = entryType;
        owner = handles.getAsInt();
        tags.put(0, "TABLE").put(2, type).handle(5, owner).handle(330, 0);
        tags.put(100, "AcDbSymbolTable").put(70, count);
        if (type.equals("DIMSTYLE")) {
            tags.put(100, "AcDbDimStyleTable");
        }
        return this;
    }

    Tags entry(String subclass, String name) throws IOException {
        return entry(subclass, name, handles.getAsInt());
    }

    Tags entry(String subclass, String name, int handle) throws IOException {
        // In a dimension style, code 5 already meant something else.
        tags.put(0, type).handle(type.equals("DIMSTYLE") ? 105 : 5, handle).handle(330, owner);
        return tags.put(100, "AcDbSymbolTableRecord")
                .put(100, subclass)
                .put(2, name)
                .put(70, 0);
    }

    void end() throws IOException {
        tags.put(0, "ENDTAB");
    }
}
