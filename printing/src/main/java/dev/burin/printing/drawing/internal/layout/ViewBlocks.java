package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.annotate.ViewAnnotations;
import dev.burin.printing.drawing.internal.paint.CentreLines;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.drawing.internal.paint.ViewCaption;
import dev.burin.printing.drawing.internal.paint.ViewPainter;
import dev.burin.printing.drawing.internal.paint.ViewReference;
import dev.burin.printing.drawing.internal.view.Recent;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.page.Scale;
import dev.burin.scene.LengthUnit;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Paints views with all that belongs to them, and keeps the latest results. Thread-safe. */
final class ViewBlocks {
    private static final int MAX_KEPT = 64;

    /**
     * A view and its items, about the view's middle.
     *
     * @param own the view's lines and its caption, by which it is dragged
     */
    record Block(
            ScaledView view,
            List<PaintedItem> own,
            List<PaintedItem> items,
            Rectangle2D covers,
            List<String> warnings) {}

    private record Bare(ScaledView view, PaintedItem lines) {}

    private record BareKey(SheetView data, SolvedView solved, Scale scale, DraftingStandard standard) {}

    private record BlockKey(
            BareKey bare,
            LengthUnit unit,
            String letter,
            boolean statesScale,
            List<SheetItem> items,
            List<ViewReference> references) {}

    private final Recent<BareKey, Bare> bares = new Recent<>(MAX_KEPT);
    private final Recent<BlockKey, Block> blocks = new Recent<>(MAX_KEPT);

    /**
     * Returns a view's block.
     *
     * @param letter empty if it shows none
     * @param references those of the views that are made from it
     */
    Block of(
            ViewNode node,
            String letter,
            List<ViewReference> references,
            Scale scale,
            boolean statesScale,
            SheetContext context) {
        var bare =
                new BareKey(node.data(), node.solved(), scale, context.sheet().standard());
        var key = new BlockKey(bare, context.statedUnit(), letter, statesScale, node.items(), references);
        return blocks.get(key, () -> paint(key, context));
    }

    private Block paint(BlockKey key, SheetContext sheet) {
        List<String> warnings = new ArrayList<>();
        var context = new SheetContext(sheet.subject(), sheet.sheet(), sheet.number(), sheet.count(), warnings::add);
        Bare bare = bares.get(key.bare, () -> paint(key.bare, context));
        List<PaintedItem> items = new ArrayList<>();
        key.references.forEach(reference -> items.add(reference.paintIn(bare.view, context)));
        if (key.bare.data.hasCenterLines()) {
            List<Line2D> cuts = IntStream.range(0, items.size())
                    .filter(i -> key.references.get(i).view().kind() == SheetView.Kind.SECTION)
                    .boxed()
                    .flatMap(i -> items.get(i).lines().stream().limit(1))
                    .toList();
            items.add(CentreLines.paint(bare.view, context.pens(), cuts));
        }
        items.addAll(ViewAnnotations.paint(context, bare.view, key.items, List.copyOf(items)));
        Rectangle2D covers = covers(bare.view.outline(), items);
        List<PaintedItem> own = new ArrayList<>(List.of(bare.lines));
        ViewCaption.paint(bare.view, key.letter, key.statesScale, key.bare.standard, covers)
                .ifPresent(own::add);
        return new Block(bare.view, own, items, covers(covers, own), warnings);
    }

    private static Bare paint(BareKey key, SheetContext context) {
        var view = new ScaledView(key.data, key.solved, key.scale, context.pointsPerUnit(key.scale));
        return new Bare(view, ViewPainter.paint(view, context.pens()));
    }

    private static Rectangle2D covers(Rectangle2D start, List<PaintedItem> items) {
        return items.stream().flatMap(item -> item.bounds().stream()).reduce(start, Rectangle2D::createUnion);
    }
}
