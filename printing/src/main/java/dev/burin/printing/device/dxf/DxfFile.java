package dev.burin.printing.device.dxf;

import dev.burin.printing.device.Spool;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sections of a file, and the handles that tie them together. */
final class DxfFile implements Closeable {
    static final String TEXT_STYLE = "Standard";
    static final String BOLD_STYLE = "Bold";

    private static final int ROOT = 1;
    private static final int GROUPS = 2;
    private static final int PLOT_STYLES = 3;
    private static final int PLOT_STYLE = 4;
    private static final int TEXT_STYLE_HANDLE = 5;

    final ModelSpace space;

    private final Layers layers = new Layers();
    private final List<DimensionStyle> styles = new ArrayList<>();
    private final Map<String, Integer> blockRecords = new LinkedHashMap<>();
    private final FileChannel spool = Spool.open();
    private final ByteArrayOutputStream blockBytes = new ByteArrayOutputStream();
    private final Tags entities;
    private final Tags blocks;
    private final int modelSpace;
    private int lastHandle = 0x1F;
    // The block that entities go into.
    private int owner;

    DxfFile(ModelSpace space) throws IOException {
        this.space = space;
        entities = new Tags(Channels.newOutputStream(spool), space.decimals());
        blocks = new Tags(blockBytes, space.decimals());
        modelSpace = beginBlock("*Model_Space", 0);
        endBlock();
        beginBlock("*Paper_Space", 0);
        endBlock();
    }

    /** Starts an entity, in the open block if there is one. */
    Tags entity(String type, String subclass, Look look) throws IOException {
        Tags tags = owner == modelSpace ? entities : blocks;
        tags.put(0, type).handle(5, ++lastHandle).handle(330, owner).put(100, "AcDbEntity");
        layers.writeLook(look, tags);
        return tags.put(100, subclass);
    }

    /** Opens the anonymous block of a dimension, and returns its name. */
    String beginDimensionBlock() throws IOException {
        String name = "*D" + (blockRecords.size() - 1);
        beginBlock(name, 1);
        return name;
    }

    void endBlock() throws IOException {
        blockTag("ENDBLK").put(100, "AcDbBlockEnd");
        owner = modelSpace;
    }

    /** Returns the name of a dimension style, which the file then has. */
    String nameOf(DimensionStyle style) {
        if (!styles.contains(style)) {
            styles.add(style);
        }
        return styles.indexOf(style) == 0 ? "Burin" : "Burin-" + (styles.indexOf(style) + 1);
    }

    void writeTo(OutputStream out, Rectangle2D extent) throws IOException {
        // The header states the next free handle, and the tables use some.
        var tableBytes = new ByteArrayOutputStream();
        var tables = new Tags(tableBytes, space.decimals());
        writeTables(tables, extent);
        tables.flush();
        var tags = new Tags(out, space.decimals());
        writeHeader(tags, extent);
        tags.section("CLASSES");
        writeClass(tags, "ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
        writeClass(tags, "ACDBPLACEHOLDER", "AcDbPlaceHolder");
        tags.put(0, "ENDSEC").section("TABLES").flush();
        tableBytes.writeTo(out);
        tags.put(0, "ENDSEC").section("BLOCKS").flush();
        blocks.flush();
        blockBytes.writeTo(out);
        tags.put(0, "ENDSEC").section("ENTITIES").flush();
        entities.flush();
        Channels.newInputStream(spool.position(0)).transferTo(out);
        writeObjects(tags.put(0, "ENDSEC").section("OBJECTS"));
        tags.put(0, "ENDSEC").put(0, "EOF").flush();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private int beginBlock(String name, int flags) throws IOException {
        owner = ++lastHandle;
        blockRecords.put(name, owner);
        blockTag("BLOCK").put(100, "AcDbBlockBegin").put(2, name).put(70, flags);
        blocks.point(10, 0, 0).put(3, name).put(1, "");
        return owner;
    }

    private Tags blockTag(String type) throws IOException {
        return blocks.put(0, type)
                .handle(5, ++lastHandle)
                .handle(330, owner)
                .put(100, "AcDbEntity")
                .put(8, "0");
    }

    /** Returns the style for the dimensions that a user adds, and for programs that know only one. */
    private DimensionStyle usualStyle() {
        int decimals = styles.stream().mapToInt(DimensionStyle::decimals).max().orElse(space.inches() ? 3 : 2);
        DimensionStyle first = styles.isEmpty() ? DimensionStyle.plain(space) : styles.get(0);
        return new DimensionStyle(
                1, decimals, DimensionStyle.NO_TRAILING_ZEROS, first.separator(), first.text(), first.arrow());
    }

    private void writeHeader(Tags tags, Rectangle2D extent) throws IOException {
        tags.section("HEADER").put(9, "$ACADVER").put(1, "AC1021");
        tags.put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
        tags.put(9, "$HANDSEED").handle(5, lastHandle + 1);
        tags.put(9, "$INSUNITS").put(70, space.inches() ? 1 : 4);
        tags.put(9, "$MEASUREMENT").put(70, space.inches() ? 0 : 1);
        tags.put(9, "$LUNITS").put(70, 2).put(9, "$LUPREC").put(70, 4);
        tags.put(9, "$EXTMIN").point(10, extent.getMinX(), extent.getMinY());
        tags.put(9, "$EXTMAX").point(10, extent.getMaxX(), extent.getMaxY());
        tags.put(9, "$LTSCALE").ratio(40, 1).put(9, "$LWDISPLAY").put(290, 1);
        tags.put(9, "$DIMSTYLE").put(2, "Standard");
        usualStyle().write(tags, true);
        tags.put(0, "ENDSEC");
    }

    private void writeTables(Tags tags, Rectangle2D extent) throws IOException {
        var table = new Table(tags, () -> ++lastHandle);
        double aspect = 1.5;
        table.begin("VPORT", 1)
                .entry("AcDbViewportTableRecord", "*Active")
                .flat(10, 0, 0)
                .ratio(11, 1)
                .ratio(21, 1);
        tags.flat(12, extent.getCenterX(), extent.getCenterY())
                .flat(16, 0, 0)
                .ratio(36, 1)
                .point(17, 0, 0);
        tags.length(40, 1.1 * Math.max(extent.getHeight(), extent.getWidth() / aspect))
                .ratio(41, aspect);
        tags.ratio(42, 50).put(72, 1000);
        table.end();
        layers.writeLineTypes(table, space.unitsPerPoint());
        layers.writeLayers(table, PLOT_STYLE);
        table.begin("STYLE", 2);
        writeFont(table.entry("AcDbTextStyleTableRecord", TEXT_STYLE, TEXT_STYLE_HANDLE), "arial.ttf");
        writeFont(table.entry("AcDbTextStyleTableRecord", BOLD_STYLE), "arialbd.ttf");
        table.end();
        table.begin("VIEW", 0).end();
        table.begin("UCS", 0).end();
        table.begin("APPID", 1).entry("AcDbRegAppTableRecord", "ACAD");
        table.end();
        table.begin("DIMSTYLE", 1 + styles.size());
        for (int i = -1; i < styles.size(); i++) {
            table.entry("AcDbDimStyleTableRecord", i < 0 ? "Standard" : nameOf(styles.get(i)));
            (i < 0 ? usualStyle() : styles.get(i)).write(tags, false);
            tags.handle(340, TEXT_STYLE_HANDLE);
        }
        table.end();
        table.begin("BLOCK_RECORD", blockRecords.size());
        for (Map.Entry<String, Integer> block : blockRecords.entrySet()) {
            table.entry("AcDbBlockTableRecord", block.getKey(), block.getValue());
        }
        table.end();
    }

    /** A drawing cannot carry the bundled font. Arial is on nearly every computer, and has much the same widths. */
    private void writeFont(Tags tags, String file) throws IOException {
        tags.length(40, 0).ratio(41, 1).ratio(50, 0).put(71, 0);
        tags.length(42, usualStyle().text()).put(3, file).put(4, "");
    }

    private static void writeClass(Tags tags, String name, String className) throws IOException {
        tags.put(0, "CLASS").put(1, name).put(2, className).put(3, "ObjectDBX Classes");
        tags.put(90, 0).put(91, 1).put(280, 0).put(281, 0);
    }

    /** AutoCAD refuses a file without groups, or a layer without a plot style. */
    private static void writeObjects(Tags tags) throws IOException {
        dictionary(tags, "DICTIONARY", ROOT, 0).put(3, "ACAD_GROUP").handle(350, GROUPS);
        tags.put(3, "ACAD_PLOTSTYLENAME").handle(350, PLOT_STYLES);
        dictionary(tags, "DICTIONARY", GROUPS, ROOT);
        dictionary(tags, "ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT)
                .put(3, "Normal")
                .handle(350, PLOT_STYLE);
        tags.put(100, "AcDbDictionaryWithDefault").handle(340, PLOT_STYLE);
        tags.put(0, "ACDBPLACEHOLDER").handle(5, PLOT_STYLE).handle(330, PLOT_STYLES);
    }

    private static Tags dictionary(Tags tags, String type, int handle, int parent) throws IOException {
        return tags.put(0, type)
                .handle(5, handle)
                .handle(330, parent)
                .put(100, "AcDbDictionary")
                .put(281, 1);
    }
}
