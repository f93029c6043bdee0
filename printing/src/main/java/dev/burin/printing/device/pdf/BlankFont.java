package dev.burin.printing.device.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/** A Type 3 font whose glyphs draw nothing, and whose codes stand for whichever characters are asked for. */
final class BlankFont {
    /** The width of every glyph, in ems. */
    static final double ADVANCE = 0.5;

    // The most that one block of a character map may hold.
    private static final int CODES = 100;

    private final PDDocument document;
    private final COSDictionary dictionary = new COSDictionary();
    private final List<Integer> letters = new ArrayList<>();
    private final PDFont font;

    BlankFont(PDDocument document) throws IOException {
        this.document = document;
        dictionary.setItem(COSName.TYPE, COSName.FONT);
        dictionary.setItem(COSName.SUBTYPE, COSName.TYPE3);
        dictionary.setItem(COSName.FONT_BBOX, new PDRectangle(0, -200, 500, 1000).getCOSArray());
        dictionary.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(0.001f, 0.001f).toCOSArray());
        var names = new COSArray();
        var widths = new COSArray();
        var glyphs = new COSDictionary();
        COSStream nothing = stream("500 0 0 -200 500 800 d1");
        names.add(COSInteger.ZERO);
        for (int code = 0; code < CODES; code++) {
            names.add(COSName.getPDFName("blank" + code));
            widths.add(COSInteger.get(500));
            glyphs.setItem("blank" + code, nothing);
        }
        var encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        dictionary.setItem(COSName.ENCODING, encoding);
        dictionary.setItem(COSName.CHAR_PROCS, glyphs);
        dictionary.setItem(COSName.WIDTHS, widths);
        dictionary.setInt(COSName.FIRST_CHAR, 0);
        dictionary.setInt(COSName.LAST_CHAR, CODES - 1);
        font = new PDType3Font(dictionary);
    }

    PDFont font() {
        return font;
    }

    boolean isFull() {
        return letters.size() == CODES;
    }

    byte codeFor(int letter) {
        if (!letters.contains(letter)) {
            letters.add(letter);
        }
        return (byte) letters.indexOf(letter);
    }

    /** Writes what the codes stand for. */
    void complete() throws IOException {
        var map = new StringBuilder("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n")
                .append("/CMapName /Blank def /CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n")
                .append(letters.size())
                .append(" beginbfchar\n");
        for (int code = 0; code < letters.size(); code++) {
            byte[] letter = Character.toString(letters.get(code)).getBytes(StandardCharsets.UTF_16BE);
            map.append("<%02x> <%s>\n".formatted(code, HexFormat.of().formatHex(letter)));
        }
        map.append("endbfchar endcmap CMapName currentdict /CMap defineresource pop end end\n");
        dictionary.setItem(COSName.TO_UNICODE, stream(map.toString()));
    }

    private COSStream stream(String text) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)))
                .getCOSObject();
    }
}
