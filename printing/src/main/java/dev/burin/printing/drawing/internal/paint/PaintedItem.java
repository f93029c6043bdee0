package dev.burin.printing.drawing.internal.paint;

import dev.burin.printing.device.Clip;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * The marks of one thing on a sheet, with what it covers. An item may be painted as several. Immutable, once its marks
 * have been filled.
 */
public final class PaintedItem {
    // Wider than any paper, wherever on it the marks are moved to.
    private static final Clip EVERYWHERE = Clip.of(Rectangles.centred(0, 0, 1e7, 1e7));

    private final SheetItem.@Nullable Id id;
    private final List<VectorGroup> marks;
    private final List<Rectangle2D> boxes;
    private final List<Line2D> lines;
    private final @Nullable Vector2dc place;
    private final Vector2dc shift;

    /**
     * @param id null for what is no item, such as the border or a centre line
     * @param boxes its texts and symbols, which no line or text may cross
     * @param lines its lines, which no text may lie on
     * @param place what {@link SheetItem#withPlace} would be given to keep it here; null if it cannot be dragged
     */
    public PaintedItem(
            SheetItem.@Nullable Id id,
            List<VectorGroup> marks,
            List<Rectangle2D> boxes,
            List<Line2D> lines,
            @Nullable Vector2dc place) {
        this(id, marks, boxes, lines, place, new Vector2d());
    }

    private PaintedItem(
            SheetItem.@Nullable Id id,
            List<VectorGroup> marks,
            List<Rectangle2D> boxes,
            List<Line2D> lines,
            @Nullable Vector2dc place,
            Vector2dc shift) {
        this.id = id;
        this.marks = List.copyOf(marks);
        this.boxes = List.copyOf(boxes);
        this.lines = List.copyOf(lines);
        this.place = place;
        this.shift = shift;
    }

    /** Returns an empty group for an item's marks, which nothing clips. */
    public static VectorGroup group(PageLayer layer) {
        return new VectorGroup(layer, EVERYWHERE);
    }

    public Optional<SheetItem.Id> id() {
        return Optional.ofNullable(id);
    }

    /** Returns the marks, which are still where they were painted: draw them moved by the {@link #shift}. */
    public List<VectorGroup> marks() {
        return marks;
    }

    public Vector2dc shift() {
        return shift;
    }

    public List<Rectangle2D> boxes() {
        return boxes.stream()
                .map(box -> Rectangles.moved(box, shift.x(), shift.y()))
                .toList();
    }

    public List<Line2D> lines() {
        return lines.stream()
                .<Line2D>map(line -> new Line2D.Double(
                        line.getX1() + shift.x(),
                        line.getY1() + shift.y(),
                        line.getX2() + shift.x(),
                        line.getY2() + shift.y()))
                .toList();
    }

    /** Returns the item's place in millimetres, whether the user or the layout chose it. */
    public Optional<Vector2dc> place() {
        return Optional.ofNullable(place);
    }

    public PaintedItem withPlace(Vector2dc newPlace) {
        return new PaintedItem(id, marks, boxes, lines, newPlace, shift);
    }

    /** Returns the rectangle around the boxes and lines, if there are any. */
    public Optional<Rectangle2D> bounds() {
        return Stream.concat(boxes().stream(), lines().stream().map(Line2D::getBounds2D))
                .reduce(Rectangle2D::createUnion);
    }

    /** Returns the distance from a point to the nearest line or box, which is 0 within a box. */
    public double distanceTo(double x, double y) {
        return DoubleStream.concat(
                        boxes().stream()
                                .mapToDouble(box -> Rectangles.distance(box, new Rectangle2D.Double(x, y, 0, 0))),
                        lines().stream().mapToDouble(line -> line.ptSegDist(x, y)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public PaintedItem movedBy(double dx, double dy) {
        return new PaintedItem(id, marks, boxes, lines, place, shift.add(dx, dy, new Vector2d()));
    }
}
