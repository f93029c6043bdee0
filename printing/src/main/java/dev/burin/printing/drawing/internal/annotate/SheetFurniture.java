package dev.burin.printing.drawing.internal.annotate;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.layout.LabelSpace;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetNote;
import dev.burin.printing.drawing.SheetTable;
import dev.burin.printing.drawing.internal.lettering.Label;
import dev.burin.printing.drawing.internal.lettering.NumberStyle;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.Typeface;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** A sheet's border, title block, tables and general notes. Not thread-safe. */
public final class SheetFurniture {
    private static final double NOTE_WIDTH = 110 * MM;
    private static final double NOTE_SIZE = 10;
    private static final double NOTE_MARGIN = 2.5 * MM;
    // The share of the frame's width that a long table may take.
    private static final double TABLE_SHARE = 0.6;
    private static final int TRIES = 200;

    private final SheetContext context;
    private final Medium medium;
    private final Border border;
    // These are the same at any scale.
    private @Nullable List<PaintedItem> tablesAndNotes;

    public SheetFurniture(SheetContext context, Medium medium, Rectangle2D withinMargins) {
        this.context = context;
        this.medium = medium;
        border = Border.within(withinMargins, context.pens());
    }

    /** Returns the inside of the border. */
    public Rectangle2D inner() {
        return border.inner();
    }

    /** Returns the items in the page's points. Views keep out of their boxes, which do not depend on the scale. */
    public List<PaintedItem> paint(Scale scale, Map<SheetItem.Id, SolvedView> views) {
        VectorGroup marks = PaintedItem.group(PageLayer.SHEET);
        border.draw(marks, context.pens());
        Rectangle2D block = TitleBlockPainter.draw(context, inner(), medium, scale, PartRows.massOn(context), marks);
        if (tablesAndNotes == null) {
            tablesAndNotes = tablesAndNotes(block, views);
        }
        var frame = new PaintedItem(null, List.of(marks), List.of(block), List.of(), null);
        return Stream.concat(Stream.of(frame), tablesAndNotes.stream()).toList();
    }

    private List<PaintedItem> tablesAndNotes(Rectangle2D block, Map<SheetItem.Id, SolvedView> views) {
        var space = new LabelSpace(0.01);
        space.take(block);
        List<PaintedItem> painted = new ArrayList<>();
        // What the user has placed goes first. Notes are laid from the bottom up, so the last of them is next.
        List<SheetItem> notes = new ArrayList<>(context.sheet().items(SheetNote.class));
        notes.removeIf(note -> note.view().isPresent());
        Collections.reverse(notes);
        List<SheetItem> items = Stream.concat(context.sheet().items(SheetTable.class).stream(), notes.stream())
                .sorted(Comparator.comparing(item -> item.place().isEmpty()))
                .toList();
        for (SheetItem item : items) {
            try {
                (item instanceof SheetTable table ? table(table, block, views, space) : note((SheetNote) item, space))
                        .ifPresent(painted::add);
            } catch (Unreadable why) {
                ItemWarnings.leftOut(context, item, why);
            }
        }
        return painted;
    }

    private Optional<PaintedItem> note(SheetNote note, LabelSpace space) {
        Label text = Label.wrapped(
                note.text(), NOTE_SIZE, Typeface.DEFAULT, Math.min(NOTE_WIDTH, inner().getWidth() - 3 * NOTE_MARGIN));
        Rectangle2D box = Rectangles.grown(text.box(), NOTE_MARGIN, NOTE_MARGIN / 2);
        return placed(note, text, box, List.of(box), inner().getX(), inner().getMaxY() - box.getHeight() - MM, space);
    }

    private Optional<PaintedItem> table(
            SheetTable item, Rectangle2D block, Map<SheetItem.Id, SolvedView> views, LabelSpace space) {
        var room = new Rectangle2D.Double(
                0, 0, Math.max(block.getWidth(), TABLE_SHARE * inner().getWidth()), block.getY() - inner().getY() - 1);
        boolean parts = item.kind() == SheetTable.Kind.PARTS;
        SolvedView view = item.view().map(views::get).orElse(null);
        if (!parts && view == null) {
            throw new Unreadable("notInView");
        }
        Table table = view == null ? PartRows.table(context, room, block.getWidth()) : holeTable(item, view, room);
        if (!table.omitted().isEmpty()) {
            List<String> omitted = table.omitted();
            context.warnings()
                    .accept(PrintingMessages.get(
                            "item.warning.rowsOmitted",
                            omitted.size(),
                            omitted.get(0),
                            omitted.get(omitted.size() - 1)));
        }
        Rectangle2D box = table.label().box();
        double top = parts ? block.getY() - box.getHeight() : inner().getY();
        return placed(item, table.label(), box, table.blocks(), inner().getMaxX() - box.getWidth(), top, space);
    }

    private Table holeTable(SheetTable item, SolvedView view, Rectangle2D room) {
        var numbers = NumberStyle.of(context.sheet(), context.subject());
        HoleRows listed = HoleRows.of(item, view, context, numbers);
        if (listed.gone() > 0) {
            context.warnings().accept(PrintingMessages.get("item.warning.holesGone", listed.gone()));
        }
        List<Table.Column> columns = Stream.of("hole", "x", "y", "size")
                .map(key -> new Table.Column(key, key.length() > 1))
                .toList();
        List<List<String>> rows = listed.rows().stream()
                .map(row -> List.of(row.tag(), numbers.length(row.x()), numbers.length(row.y()), row.callout()))
                .toList();
        return Table.of(columns, rows, room, 0, false);
    }

    /** Paints a label with its box's corner where the user has put it, or else in the free place nearest to another. */
    private Optional<PaintedItem> placed(
            SheetItem item,
            Label label,
            Rectangle2D box,
            List<Rectangle2D> parts,
            double x,
            double y,
            LabelSpace space) {
        // Boxes that only abut must not count as overlapping.
        Rectangle2D core = Rectangles.grown(box, -0.005);
        Optional<Rectangle2D> found = item.place()
                .map(place -> LabelSpace.at(core, place.x() * MM, place.y() * MM))
                .or(() -> space.find(
                        List.of(LabelSpace.at(core, x + 0.005, y + 0.005)),
                        inner(),
                        List.of(),
                        place -> 2 * Math.abs(place.getX() - x) + Math.abs(place.getY() - y),
                        TRIES));
        if (found.isEmpty() || !space.isClear(found.get()) || !inner().contains(found.get())) {
            ItemWarnings.list(
                    context,
                    found.isEmpty() ? "warning.labelsOmitted" : "item.warning.covered",
                    List.of(label.words()));
        }
        return found.map(place -> {
            space.take(place);
            VectorGroup marks = PaintedItem.group(item instanceof SheetTable ? PageLayer.SHEET : PageLayer.ANNOTATIONS);
            label.draw(marks, context.pens().thin());
            return new PaintedItem(
                            item.id(),
                            List.of(marks),
                            parts,
                            List.of(),
                            new Vector2d(place.getX(), place.getY()).div(MM))
                    .movedBy(place.getX() - core.getX(), place.getY() - core.getY());
        });
    }
}
