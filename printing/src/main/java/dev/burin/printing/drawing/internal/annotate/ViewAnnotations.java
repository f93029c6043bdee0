package dev.burin.printing.drawing.internal.annotate;

import dev.burin.assembly.PartsList;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.drawing.DatumSymbol;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetNote;
import dev.burin.printing.drawing.SheetTable;
import dev.burin.printing.drawing.SurfaceFinish;
import dev.burin.printing.drawing.ToleranceFrame;
import dev.burin.printing.drawing.internal.lettering.Label;
import dev.burin.printing.drawing.internal.lettering.NumberStyle;
import dev.burin.printing.drawing.internal.lettering.Outlines;
import dev.burin.printing.drawing.internal.lettering.SizeLabel;
import dev.burin.printing.drawing.internal.lettering.Symbols;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.drawing.internal.placement.Balloon;
import dev.burin.printing.drawing.internal.placement.Callout;
import dev.burin.printing.drawing.internal.placement.Datum;
import dev.burin.printing.drawing.internal.placement.Ground;
import dev.burin.printing.drawing.internal.placement.Placeable;
import dev.burin.printing.drawing.internal.placement.Placer;
import dev.burin.printing.drawing.internal.placement.Sketch;
import dev.burin.printing.drawing.internal.placement.Tag;
import dev.burin.printing.drawing.internal.placement.Target;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.Typeface;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Places and paints the items of one view. */
public final class ViewAnnotations {
    private static final double NOTE_WIDTH = 70 * PaperUnits.MM;
    private static final double TAG_SIZE = 8.5;

    /**
     * A figure with the item that it shows.
     *
     * @param base the point that the item's place is measured from, unless the figure cannot be dragged
     */
    private record Entry(
            SheetItem item, Placeable figure, @Nullable Vector2dc base, SizeLabel.@Nullable Size size) {}

    private final SheetContext context;
    private final ScaledView view;
    private final NumberStyle numbers;
    private final DimensionReader reader;
    private final List<Entry> entries = new ArrayList<>();

    private ViewAnnotations(SheetContext context, ScaledView view) {
        this.context = context;
        this.view = view;
        numbers = NumberStyle.of(context.sheet(), context.subject());
        reader = new DimensionReader(view, numbers, new HoleIndex());
    }

    /**
     * Returns the items in the view's coordinates.
     *
     * @param items those that belong to the view, but for other views
     * @param obstacles the view's centre lines, cutting lines and letters
     */
    public static List<PaintedItem> paint(
            SheetContext context, ScaledView view, List<SheetItem> items, List<PaintedItem> obstacles) {
        var annotations = new ViewAnnotations(context, view);
        for (SheetItem item : items) {
            try {
                annotations.read(item);
            } catch (Unreadable why) {
                ItemWarnings.leftOut(context, item, why);
            }
        }
        return annotations.entries.isEmpty() ? List.of() : annotations.place(obstacles);
    }

    private void read(SheetItem item) {
        if (item instanceof SheetTable table) {
            readTags(table);
            return;
        }
        List<Sighting> at = item.anchors().stream()
                .map(anchor -> view.solved()
                        .resolve(anchor)
                        .orElseThrow(() ->
                                new Unreadable(context.subject().resolve(anchor).isPresent() ? "notInView" : "gone")))
                .map(feature -> new Sighting(feature, view))
                .toList();
        if (item instanceof SheetDimension dimension) {
            DimensionReader.Read read = reader.read(dimension, at);
            entries.add(new Entry(item, read.figure(), at.get(0).point(), read.size()));
        } else {
            entries.add(new Entry(item, symbol(item, at.get(0)), at.get(0).point(), null));
        }
    }

    private Placeable symbol(SheetItem item, Sighting at) {
        if (item instanceof DatumSymbol datum) {
            return new Datum(Symbols.datum(datum.letter()), at.target());
        }
        if (item instanceof ToleranceFrame frame) {
            return new Callout(Symbols.frame(frame, numbers), at.target(), Callout.Joint.FRAME);
        }
        if (item instanceof SurfaceFinish finish) {
            return new Callout(Symbols.finish(finish), at.target(), Callout.Joint.STAND);
        }
        if (item instanceof SheetNote note) {
            return new Callout(
                    Label.wrapped(note.text(), Label.SIZE, Typeface.DEFAULT, NOTE_WIDTH), at.target(), reader.joint());
        }
        PartsList.Item part = context.subject()
                .partsList()
                .flatMap(list -> at.feature().item().flatMap(body -> list.itemOf(body.path())))
                .orElseThrow(() -> new Unreadable("noPart"));
        return new Balloon(Symbols.balloon(Integer.toString(part.number())), at.point(), null);
    }

    /** Tags a table's holes, and points out its origin. */
    private void readTags(SheetTable table) {
        HoleRows listed = HoleRows.of(table, view.solved(), context, numbers);
        var origin = new Callout(
                Label.text(PrintingMessages.get("table.origin")),
                new Target.Spot(view.toPaper(listed.origin()), false),
                reader.joint());
        entries.add(new Entry(table, origin, null, null));
        List<Target.Arc> rims =
                listed.rows().stream().map(row -> reader.rimOf(row.hole())).toList();
        for (int i = 0; i < rims.size(); i++) {
            Label name = Label.text(listed.rows().get(i).tag(), TAG_SIZE, Typeface.DEFAULT);
            entries.add(new Entry(table, Tag.among(rims, i, name), null, null));
        }
    }

    private List<PaintedItem> place(List<PaintedItem> obstacles) {
        Map<Integer, Vector2dc> pinned = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.base != null && entry.item.place().isPresent()) {
                pinned.put(i, entry.base.fma(PaperUnits.MM, entry.item.place().orElseThrow(), new Vector2d()));
            }
        }
        List<Optional<Placer.Placed>> places = Placer.place(
                ground(obstacles),
                obstacles.stream().flatMap(item -> item.boxes().stream()).toList(),
                entries.stream().map(Entry::figure).toList(),
                pinned);
        List<PaintedItem> painted = new ArrayList<>();
        List<String> omitted = new ArrayList<>();
        List<String> covered = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Placer.Placed placed = places.get(i).orElse(null);
            if (placed == null) {
                omitted.add(entry.figure.label().words());
                continue;
            }
            painted.add(painted(entry, placed));
            if (placed.onLabel()) {
                covered.add(entry.figure.label().words());
            }
        }
        ItemWarnings.list(context, "warning.labelsOmitted", omitted);
        ItemWarnings.list(context, "item.warning.covered", covered);
        return painted;
    }

    private Ground ground(List<PaintedItem> obstacles) {
        List<double[]> visible = new ArrayList<>();
        List<double[]> others = new ArrayList<>();
        view.curves().forEach(curve -> (curve.kind() == LineKind.HIDDEN ? others : visible).add(curve.xy()));
        obstacles.stream()
                .flatMap(item -> item.lines().stream())
                .forEach(line -> others.add(new double[] {line.getX1(), line.getY1(), line.getX2(), line.getY2()}));
        var scale = AffineTransform.getScaleInstance(view.pointsPerUnit(), view.pointsPerUnit());
        List<List<double[]>> hatched = view.solved().hatches().stream()
                .map(face -> face.loops().stream()
                        .map(loop -> loop.transformed(scale).points(0.2))
                        .toList())
                .toList();
        return new Ground(view.outline(), visible, others, hatched);
    }

    private PaintedItem painted(Entry entry, Placer.Placed placed) {
        Vector2dc middle = placed.middle();
        var turn = AffineTransform.getTranslateInstance(middle.x(), middle.y());
        turn.rotate(entry.figure.angle());
        Label label = entry.figure.label().centredOn(0, 0);
        Pen pen = context.pens().thin();
        Consumer<VectorGroup> painter = marks -> {
            marks.lines(pen, Outlines.chained(placed.lines()));
            placed.sketch().fills().forEach(xy -> marks.fill(Outlines.polygons(List.of(xy)), pen.color()));
            if (placed.onLines()) {
                marks.fill(Rectangles.grown(label.box(), 1), turn, Color.WHITE);
            }
            label.transformed(turn).draw(marks, pen);
        };
        VectorGroup marks = PaintedItem.group(PageLayer.DIMENSIONS);
        SizeLabel.Size size = entry.size;
        if (size != null && placed.sketch().measured().isPresent()) {
            var text = new DimensionFacts.Label(
                    size.before(),
                    size.number(),
                    size.after(),
                    size.value(),
                    new Point2D.Double(middle.x(), middle.y()),
                    Label.SIZE,
                    Sketch.ARROW);
            marks.dimension(placed.sketch().measured().orElseThrow().labelled(text), painter);
        } else {
            painter.accept(marks);
        }
        return new PaintedItem(
                entry.item.id(),
                List.of(marks),
                List.of(placed.box().bounds()),
                placed.lines(),
                entry.base == null
                        ? null
                        : middle.sub(entry.base, new Vector2d()).div(PaperUnits.MM));
    }
}
