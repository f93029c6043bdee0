package dev.burin.printing.device.emf;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.image.internal.PixelRows;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.Device;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.ImageBand;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.TextRun;
import dev.burin.task.TaskContext;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Writes one page as an enhanced metafile, from the plain records that every office program reads. */
public final class EmfDevice implements FileDevice {
    private static final int POLY_BEZIER = 2;
    private static final int POLY_POLYLINE = 7;
    private static final int POLY_POLYGON = 8;
    private static final int SET_WINDOW_EXTENT = 9;
    private static final int SET_WINDOW_ORIGIN = 10;
    private static final int SET_VIEWPORT_EXTENT = 11;
    private static final int SET_MAP_MODE = 17;
    private static final int SET_BACKGROUND_MODE = 18;
    private static final int SET_FILL_MODE = 19;
    private static final int SET_STRETCH_MODE = 21;
    private static final int SET_TEXT_ALIGN = 22;
    private static final int SET_TEXT_COLOR = 24;
    private static final int EXCLUDE_CLIP = 29;
    private static final int INTERSECT_CLIP = 30;
    private static final int SAVE_STATE = 33;
    private static final int RESTORE_STATE = 34;
    private static final int SELECT_OBJECT = 37;
    private static final int CREATE_BRUSH = 39;
    private static final int DELETE_OBJECT = 40;
    private static final int STRETCH_BITS = 81;
    private static final int CREATE_FONT = 82;
    private static final int TEXT_OUT = 84;
    private static final int CREATE_PEN = 95;

    private static final int ANISOTROPIC = 8;
    private static final int TRANSPARENT = 1;
    private static final int HALFTONE = 4;
    private static final int ON_BASELINE = 24;
    private static final int ALTERNATE = 1;
    private static final int WINDING = 2;
    private static final int GEOMETRIC_PEN = 0x10000;
    private static final int FLAT_ENDS = 0x200;
    private static final int COPY_SOURCE = 0xCC0020;
    // The default character set, and a sans-serif family to stand in where the font is not installed.
    private static final int DEFAULT_CHARACTERS = 1 << 24;
    private static final int VARIABLE_SWISS = 0x22 << 24;
    private static final int NULL_BRUSH = 0x80000005;
    private static final int NULL_PEN = 0x80000008;
    private static final int SYSTEM_FONT = 0x8000000D;
    // One pen, brush or font exists at a time.
    private static final int HANDLE = 1;

    // A metafile cannot carry the bundled font. This one is on nearly every computer, and has much the same widths.
    private static final String FACE_NAME = "Arial";
    // What every version of it has: Latin, Greek and Cyrillic letters, and dashes.
    private static final Pattern IN_FACE = Pattern.compile("[ -~¡-ſΑ-ώЁА-яё–—]*");

    private static final int POLYLINES_PER_RECORD = 64;
    private static final double FLATNESS = 0.01;

    private final OutputStream out;
    private final String title;
    private final EmfRecords records;
    private int width;
    private int height;

    public EmfDevice(OutputStream out, String title) throws IOException {
        this.out = out;
        this.title = title;
        records = new EmfRecords();
    }

    @Override
    public void beginPage(double pageWidth, double pageHeight) throws IOException {
        width = EmfRecords.units(pageWidth);
        height = EmfRecords.units(pageHeight);
        records.add(SET_MAP_MODE, ANISOTROPIC);
        records.add(SET_WINDOW_ORIGIN, 0, 0);
        records.add(SET_WINDOW_EXTENT, width, height);
        records.add(SET_VIEWPORT_EXTENT, width, height);
        records.add(SET_BACKGROUND_MODE, TRANSPARENT);
        records.add(SET_STRETCH_MODE, HALFTONE);
        records.add(SET_TEXT_ALIGN, ON_BASELINE);
        records.add(SELECT_OBJECT, NULL_PEN);
        fill(new Rectangle2D.Double(0, 0, pageWidth, pageHeight), Color.WHITE);
        records.add(SAVE_STATE);
    }

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) throws IOException {
        records.add(RESTORE_STATE, -1);
        records.add(SAVE_STATE);
        records.add(INTERSECT_CLIP, sidesOf(clip.area()));
        for (Rectangle2D hole : clip.holes()) {
            records.add(EXCLUDE_CLIP, sidesOf(hole));
        }
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) throws IOException {
        int columns = pixels.width();
        var row = new byte[(3 * columns + 3) & ~3];
        records.requireRoom((long) row.length * pixels.height());
        List<ImageBand> bands = ImageBand.of(pixels, area, bandRows);
        var argb = new int[columns * bands.get(0).rows()];
        for (ImageBand band : bands) {
            pixels.source().read(band.top(), band.rows(), argb);
            int[] to = sidesOf(band.area());
            int bytes = row.length * band.rows();
            var fields = new IntList();
            fields.addAll(new int[] {to[0], to[1], to[2] - 1, to[3] - 1, to[0], to[1], 0, 0, columns, band.rows()});
            // Where the bitmap's header and its pixels lie within the record, and how long they are.
            fields.addAll(new int[] {80, 40, 120, bytes, 0, COPY_SOURCE, to[2] - to[0], to[3] - to[1]});
            // That header: one plane of 24 bits, uncompressed, from the bottom up.
            fields.addAll(new int[] {40, columns, band.rows(), 1 | (24 << 16), 0, bytes, 0, 0, 0, 0});
            records.begin(STRETCH_BITS, bytes, fields.toArray());
            for (int y = band.rows() - 1; y >= 0; y--) {
                for (int x = 0; x < columns; x++) {
                    int pixel = argb[y * columns + x];
                    row[3 * x] = (byte) pixel;
                    row[3 * x + 1] = (byte) (pixel >> 8);
                    row[3 * x + 2] = (byte) (pixel >> 16);
                }
                records.append(row);
            }
        }
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) throws IOException {
        int style = GEOMETRIC_PEN | (pen.pattern().isSolid() ? 0 : FLAT_ENDS);
        int penWidth = Math.max(1, EmfRecords.units(pen.width()));
        records.add(CREATE_PEN, HANDLE, 0, 0, 0, 0, style, penWidth, 0, colorOf(pen.color()), 0, 0, 0);
        records.add(SELECT_OBJECT, HANDLE);
        List<double[]> polylines = new ArrayList<>();
        for (Contour contour : contours) {
            if (contour.hasArcs() && pen.pattern().isSolid()) {
                addCurves(contour, polylines);
            } else {
                polylines.add(contour.points(FLATNESS));
            }
        }
        for (int first = 0; first < polylines.size(); first += POLYLINES_PER_RECORD) {
            int end = Math.min(polylines.size(), first + POLYLINES_PER_RECORD);
            addFigures(POLY_POLYLINE, Dashes.of(polylines.subList(first, end), pen.pattern()));
        }
        release(NULL_PEN);
    }

    @Override
    public void fill(Shape shape, Color color) throws IOException {
        int rule = shape.getPathIterator(null).getWindingRule();
        records.add(SET_FILL_MODE, rule == PathIterator.WIND_EVEN_ODD ? ALTERNATE : WINDING);
        records.add(CREATE_BRUSH, HANDLE, 0, colorOf(color), 0);
        records.add(SELECT_OBJECT, HANDLE);
        addFigures(POLY_POLYGON, Device.polygonsOf(shape, FLATNESS));
        release(NULL_BRUSH);
    }

    /** Sets plain text as text, with each character in its place whatever font stands in, and the rest as outlines. */
    @Override
    public void text(TextRun textRun) throws IOException {
        String text = textRun.run().text();
        if (!textRun.run().plain() || !IN_FACE.matcher(text).matches()) {
            fill(textRun.outline(), textRun.color());
            return;
        }
        AffineTransform place = textRun.pageFromRun();
        double size = Math.hypot(place.getScaleX(), place.getShearY());
        int tenths =
                Math.floorMod(Math.round(10 * Math.toDegrees(Math.atan2(-place.getShearY(), place.getScaleX()))), 3600);
        Typeface face = textRun.typeface();
        // The face's name, and after it the fields for other names and for matching, all left empty.
        byte[] names = Arrays.copyOf(EmfRecords.wide(FACE_NAME), 292);
        int weight = face.isBold() ? 700 : 400;
        int style = DEFAULT_CHARACTERS | (face.isItalic() ? 1 : 0);
        int[] font = {HANDLE, -EmfRecords.units(size), 0, tenths, tenths, weight, style, VARIABLE_SWISS};
        records.begin(CREATE_FONT, names.length, font);
        records.append(names);
        // Inkscape respaces consecutive texts as one paragraph, unless the state is saved between them.
        records.add(SAVE_STATE);
        records.add(SELECT_OBJECT, HANDLE);
        records.add(SET_TEXT_COLOR, colorOf(textRun.color()));
        int[] advances = text.chars()
                .mapToObj(letter -> new TextBlock(Character.toString(letter), face, TextAlignment.LEFT))
                .mapToInt(block -> EmfRecords.units(size * block.box().getWidth()))
                .toArray();
        byte[] letters = EmfRecords.wide(text);
        int unscaled = Float.floatToIntBits(1);
        int x = EmfRecords.units(place.getTranslateX());
        int y = EmfRecords.units(place.getTranslateY());
        records.begin(
                TEXT_OUT,
                letters.length + 4 * advances.length,
                0,
                0,
                -1,
                -1,
                1,
                unscaled,
                unscaled,
                x,
                y,
                text.length(),
                76,
                0,
                0,
                0,
                -1,
                -1,
                76 + letters.length);
        records.append(letters);
        records.append(EmfRecords.littleEndian(advances));
        records.add(RESTORE_STATE, -1);
        release(SYSTEM_FONT);
    }

    @Override
    public void endPage() throws IOException {
        records.add(RESTORE_STATE, -1);
    }

    @Override
    public void finish() throws IOException {
        records.writeTo(out, width, height, HANDLE, title);
    }

    @Override
    public void close() throws IOException {
        records.close();
    }

    private void release(int stockObject) throws IOException {
        records.add(SELECT_OBJECT, stockObject);
        records.add(DELETE_OBJECT, HANDLE);
    }

    /** Draws a contour's arcs, and lists its straight segments. */
    private void addCurves(Contour contour, List<double[]> straight) throws IOException {
        for (int i = 0; i < contour.segmentCount(); i++) {
            EllipticArc arc = contour.arc(i);
            if (arc == null) {
                straight.add(new double[] {contour.x(i), contour.y(i), contour.x(i + 1), contour.y(i + 1)});
                continue;
            }
            double[] cubics = arc.cubics();
            var fields = new IntList();
            fields.addAll(new int[] {0, 0, width - 1, height - 1, 1 + cubics.length / 2});
            DoubleStream.concat(DoubleStream.of(contour.x(i), contour.y(i)), DoubleStream.of(cubics))
                    .forEachOrdered(value -> fields.add(EmfRecords.units(value)));
            records.add(POLY_BEZIER, fields.toArray());
        }
    }

    private void addFigures(int type, List<double[]> figures) throws IOException {
        if (figures.isEmpty()) {
            return;
        }
        var fields = new IntList();
        int points = figures.stream().mapToInt(xy -> xy.length / 2).sum();
        fields.addAll(new int[] {0, 0, width - 1, height - 1, figures.size(), points});
        figures.forEach(xy -> fields.add(xy.length / 2));
        for (double[] xy : figures) {
            for (double value : xy) {
                fields.add(EmfRecords.units(value));
            }
        }
        records.add(type, fields.toArray());
    }

    private static int[] sidesOf(Rectangle2D area) {
        return DoubleStream.of(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY())
                .mapToInt(EmfRecords::units)
                .toArray();
    }

    private static int colorOf(Color color) {
        return Integer.reverseBytes(Device.onWhite(color).getRGB()) >>> 8;
    }
}
