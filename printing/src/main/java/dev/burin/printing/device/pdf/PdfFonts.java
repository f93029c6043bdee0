package dev.burin.printing.device.pdf;

import dev.burin.printing.device.ContentWriter;
import dev.burin.printing.device.TextRun;
import dev.burin.text.Typeface;
import dev.burin.text.internal.Fonts;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Sets text in the bundled font, and makes other text, which is drawn as outlines, searchable. */
final class PdfFonts {
    private final PDDocument document;
    private final Map<Typeface, PDType0Font> embedded = new LinkedHashMap<>();
    private final List<BlankFont> blanks = new ArrayList<>();

    PdfFonts(PDDocument document) {
        this.document = document;
    }

    /** Sets a run as real text, and tells whether that was possible. */
    boolean show(TextRun textRun, PDResources resources, ContentWriter content) throws IOException {
        if (!textRun.run().plain()) {
            return false;
        }
        PDType0Font font = fontFor(textRun.typeface());
        String text = textRun.run().text();
        byte[] glyphs;
        try {
            glyphs = font.encode(text);
        } catch (IllegalArgumentException noGlyph) {
            return false;
        }
        text.codePoints().forEach(font::addToSubset);
        set(glyphs, resources.add(font), textRun.pageFromRun(), content);
        return true;
    }

    /** Lays a run's characters, in a font that draws nothing, evenly over its outline. */
    void showUnseen(TextRun textRun, PDResources resources, ContentWriter content) throws IOException {
        String text = textRun.run().text();
        // Readers expect characters in the order that they appear, and turn right-to-left runs round themselves.
        boolean backwards = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).isRightToLeft();
        int[] letters = (backwards ? new StringBuilder(text).reverse() : text)
                .codePoints()
                .toArray();
        AffineTransform pageFromLetter = textRun.pageFromRun();
        pageFromLetter.scale(Math.max(0.01, textRun.run().width() / letters.length) / BlankFont.ADVANCE, 1);
        for (int letter : letters) {
            if (blanks.isEmpty() || blanks.get(blanks.size() - 1).isFull()) {
                blanks.add(new BlankFont(document));
            }
            BlankFont font = blanks.get(blanks.size() - 1);
            set(new byte[] {font.codeFor(letter)}, resources.add(font.font()), pageFromLetter, content);
            pageFromLetter.translate(BlankFont.ADVANCE, 0);
        }
    }

    /** Writes the fonts, with only the characters that were used. */
    void embed() throws IOException {
        for (PDType0Font font : embedded.values()) {
            font.subset();
        }
        for (BlankFont font : blanks) {
            font.complete();
        }
    }

    private static void set(byte[] codes, COSName font, AffineTransform pageFromText, ContentWriter content)
            throws IOException {
        var upright = new AffineTransform(pageFromText);
        upright.scale(1, -1);
        content.put("BT /" + font.getName() + " 1 Tf ").matrix(upright);
        content.put(" Tm <" + HexFormat.of().formatHex(codes) + "> Tj ET\n");
    }

    private PDType0Font fontFor(Typeface typeface) throws IOException {
        Typeface bundled = Typeface.DEFAULT.withBold(typeface.isBold()).withItalic(typeface.isItalic());
        PDType0Font font = embedded.get(bundled);
        if (font == null) {
            try (InputStream file = Fonts.openBundled(bundled)) {
                font = PDType0Font.load(document, file, true);
            }
            embedded.put(bundled, font);
        }
        return font;
    }
}
