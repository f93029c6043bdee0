package dev.burin.printing.drawing.internal.layout;

import dev.burin.engine.render.FrameView;
import dev.burin.printing.device.Clip;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.layout.LabelPlacer;
import dev.burin.printing.page.internal.layout.LineWeights;
import dev.burin.printing.page.internal.layout.Overlay;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PaperContrast;
import dev.burin.printing.page.internal.layout.PlacedView;
import dev.burin.printing.page.internal.pagination.Page;
import dev.burin.printing.page.internal.pass.PageContent;
import dev.burin.scene.Background;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A sheet with everything in its place. Lengths are the page's points, from its top left corner. Immutable. */
public final class SheetLayout {
    /**
     * The paper, and the room inside its border.
     *
     * @param kept the title block and the tables, if the drawing is too big to keep clear of them
     */
    record Ground(Medium medium, Rectangle2D room, List<Rectangle2D> kept) {}

    // Shading reaches this many points beyond a view's outline.
    private static final double CLEARANCE = 2 * PaperUnits.MM;

    private final Sheet sheet;
    private final Medium medium;
    private final Rectangle2D room;
    private final List<Rectangle2D> kept;
    private final Scale scale;
    private final List<PlacedSheetView> views;
    private final List<PaintedItem> inViews;
    private final List<PaintedItem> furniture;
    private final List<String> warnings;

    SheetLayout(
            Sheet sheet,
            Ground ground,
            Scale scale,
            List<PlacedSheetView> views,
            List<PaintedItem> inViews,
            List<PaintedItem> furniture,
            List<String> warnings) {
        this.sheet = sheet;
        medium = ground.medium;
        room = ground.room;
        kept = ground.kept;
        this.scale = scale;
        this.views = List.copyOf(views);
        this.inViews = List.copyOf(inViews);
        this.furniture = List.copyOf(furniture);
        this.warnings = warnings;
    }

    public Sheet sheet() {
        return sheet;
    }

    Rectangle2D room() {
        return room;
    }

    /** Returns the scale that was stated or chosen. */
    public Scale scale() {
        return scale;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns the views that have something to show, each after its parent. */
    public List<PlacedSheetView> views() {
        return views;
    }

    public Optional<PlacedSheetView> view(SheetItem.Id id) {
        return views.stream().filter(view -> view.id().equals(id)).findFirst();
    }

    /** Returns all that is painted, in order. A cutting line or a detail's circle has its own view's id. */
    public List<PaintedItem> items() {
        return Stream.concat(inViews.stream(), furniture.stream()).toList();
    }

    /** Returns the nearest item within reach of a point. A view's outline is the last resort. */
    public Optional<PaintedItem> itemAt(double x, double y, double reach) {
        Predicate<PaintedItem> isView = item ->
                item.place().isPresent() && item.id().flatMap(this::view).isPresent();
        return items().stream()
                .filter(item -> item.id().isPresent() && item.distanceTo(x, y) <= reach)
                .min(Comparator.comparing(isView::test).thenComparingDouble(item -> item.distanceTo(x, y)));
    }

    /** Returns the sheet with its scale and its views fixed as they are here, so that no later edit moves them. */
    public Sheet pinned() {
        List<SheetView> fixed = new ArrayList<>();
        for (PlacedSheetView placed : views) {
            SheetView view = placed.scaled().view().withPlace(placed.place());
            boolean shrunk = view.kind() == SheetView.Kind.PICTORIAL
                    && !placed.scaled().scale().equals(scale);
            boolean loose = view.view().isPresent()
                    && view.kind() != SheetView.Kind.DETAIL
                    && placed.track().isEmpty();
            fixed.add(shrunk ? view.withScale(placed.scaled().scale()) : loose ? view.withAligned(false) : view);
        }
        return sheet.withScale(scale).with(fixed);
    }

    /** As {@link #pinned()}, with every other item in its place too. */
    public Sheet settled() {
        Sheet fixed = pinned();
        List<SheetItem> placed = new ArrayList<>();
        for (PaintedItem painted : items()) {
            painted.id()
                    .flatMap(fixed::item)
                    .filter(item -> item.place().isEmpty())
                    .ifPresent(item -> painted.place().map(item::withPlace).ifPresent(placed::add));
        }
        return fixed.with(placed);
    }

    /** Returns the sheet as it prints with the usual settings. */
    public Page page() {
        return Page.whole(new PageContent(toPageLayout(new LabelPlacer(List.of()), List.of()), new PageSettings()));
    }

    /** Returns the sheet for the two passes, with any text that the model itself has placed by some labels' rules. */
    PageLayout toPageLayout(LabelPlacer labels, List<String> moreWarnings) {
        List<Overlay> overlays = new ArrayList<>();
        inViews.stream()
                .filter(this::isReadable)
                .forEach(item -> addMarks(item, windowFor(item.bounds().orElse(room)), overlays));
        furniture.forEach(item -> addMarks(item, medium.imageable(), overlays));
        List<PlacedView> rendered =
                views.stream().flatMap(view -> rendered(view).stream()).toList();
        List<PageText> texts =
                rendered.stream().flatMap(view -> view.labels().stream()).toList();
        Set<String> all = new LinkedHashSet<>(warnings);
        all.addAll(moreWarnings);
        labels.warnOfSplit(overlays, all);
        if (!texts.isEmpty()) {
            items().stream()
                    .filter(item -> item.id().flatMap(this::view).isEmpty()
                            || !item.lines().isEmpty())
                    .flatMap(item -> item.boxes().stream())
                    .forEach(labels::reserve);
            texts.forEach(text -> labels.add(text, Clip.of(room)));
            overlays.add(Overlay.of(labels.place(medium.imageable(), all)));
        }
        return new PageLayout(
                medium, room, Color.WHITE, List.of(), rendered, overlays, Optional.of(scale), List.copyOf(all));
    }

    /** A number is left out rather than cut, since part of it reads as another number. */
    private boolean isReadable(PaintedItem item) {
        return item.id().flatMap(this::view).isPresent()
                || item.boxes().stream()
                        .allMatch(box -> windowFor(item.bounds().orElseThrow()).contains(box));
    }

    /** Returns the part of the page that something may draw in: the room, down to whatever it would run into. */
    private Rectangle2D windowFor(Rectangle2D covered) {
        double bottom = kept.stream()
                .filter(box -> box.intersects(covered) && box.getMaxY() > room.getCenterY())
                .mapToDouble(Rectangle2D::getMinY)
                .reduce(room.getMaxY(), Math::min);
        return new Rectangle2D.Double(room.getX(), room.getY(), room.getWidth(), bottom - room.getY());
    }

    private static void addMarks(PaintedItem item, Rectangle2D window, List<Overlay> overlays) {
        item.marks()
                .forEach(marks -> overlays.add(
                        new Overlay(marks, item.shift().x(), item.shift().y(), window)));
    }

    /** Returns a view for the renderer, if it has shading, pictures or text. */
    private Optional<PlacedView> rendered(PlacedSheetView placed) {
        ScaledView scaled = placed.scaled();
        Rectangle2D area =
                Rectangles.grown(placed.outline(), CLEARANCE).createIntersection(windowFor(placed.outline()));
        if (area.isEmpty()
                || scaled.view().kind() == SheetView.Kind.DETAIL
                || !scaled.solved().needsRenderer()) {
            return Optional.empty();
        }
        Rectangle2D pixels = Rectangles.scaled(area, 1 / PaperUnits.PIXEL);
        FrameView view = scaled.solved()
                .frameView(
                        placed.toWorld(area.getCenterX(), area.getCenterY()),
                        pixels.getWidth(),
                        pixels.getHeight(),
                        scaled.pointsPerUnit() / PaperUnits.PIXEL);
        return Optional.of(new PlacedView(
                view.at(view.viewport(), pixels.getX(), pixels.getY()),
                Clip.of(area),
                new PaperContrast(Background.DEFAULT, Background.WHITE),
                new LineWeights(1, 1, 1)));
    }
}
