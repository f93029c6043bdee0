package dev.burin.printing.page.internal.sheet;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.engine.render.ViewContent;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageRequest;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.printing.page.internal.layout.Framing;
import dev.burin.printing.page.internal.layout.LabelPlacer;
import dev.burin.printing.page.internal.layout.LineWeights;
import dev.burin.printing.page.internal.layout.Overlay;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PaperContrast;
import dev.burin.printing.page.internal.layout.PlacedView;
import dev.burin.printing.page.internal.layout.StandardScales;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Lays out a drawing sheet: three aligned views at one scale, and an isometric in the room that they leave. As in
 * drafting, a section takes nothing from the part's sizes, nor from the views that do not face it.
 */
public final class SheetPlanner {
    // The least room between views and round them, which holds a dimension.
    private static final double GAP = 17 * PaperUnits.MM;
    private static final double GAPS_ACROSS = 3 * GAP;
    // No dimension lies above or below the views.
    private static final double GAPS_DOWN = GAP + 10 * PaperUnits.MM;
    private static final double CLEARANCE = 2 * PaperUnits.MM;
    private static final double CAPTION = 7 * PaperUnits.MM;
    // A smaller scale is chosen rather than let the isometric shrink below this share of the other views' size.
    private static final double MIN_ISOMETRIC = 0.25;
    // A share of the model's size that only rounding can give.
    private static final double FLAT = 1e-6;
    // With the usual edge weight, these are the 0.35 and 0.18 mm pens of ISO 128.
    private static final LineWeights SHEET_WEIGHTS = new LineWeights(2, 2, 1);

    /** The rectangles that the model fills in the three views, and the room for the isometric. */
    private record Places(Rectangle2D front, Rectangle2D top, Rectangle2D side, Rectangle2D isometric, boolean fit) {}

    private final PageRequest request;
    private final DrawingSheet sheet;
    private final Medium medium;
    private final SheetFrame frame;
    private final FrameView source;
    private final ViewContent whole;
    private final ViewContent cut;
    private final UpAxis up;
    private final Bounds bounds;
    private final Vector2dc frontSize;
    private final double depth;
    private final Vector2dc isometricSize;
    private final List<PlacedView> views = new ArrayList<>();
    private final List<PageText> texts = new ArrayList<>();

    public SheetPlanner(PageRequest request, DrawingSheet sheet, Medium medium, double margin) {
        this.request = request;
        this.sheet = sheet;
        this.medium = medium;
        frame = new SheetFrame(medium.within(margin));
        source = Frames.of(request.snapshot()).views().get(0);
        up = request.snapshot().upAxis();
        DisplayList model = source.content().model();
        whole = ViewContent.of(model.uncut()).printable();
        ViewContent shown =
                model.uncut().equals(model) ? whole : ViewContent.of(model).printable();
        cut = shown.model().bounds().isEmpty() ? whole : shown;
        bounds = solidBounds(whole.model());
        Require.that(bounds.diagonal() > 0, "a drawing sheet needs a model with some size");
        frontSize = sizeFrom(StandardView.FRONT);
        depth = sizeFrom(StandardView.TOP).y();
        FrameView isometric = viewFrom(StandardView.ISOMETRIC, frame.room(), RenderStyle.SHADED);
        Rectangle2D extent = Framing.extentOf(isometric).orElseThrow();
        isometricSize = new Vector2d(extent.getWidth(), extent.getHeight())
                .div(isometric.viewport().pixelsPerUnit());
    }

    public PageLayout layout(LabelPlacer labels) {
        List<String> warnings = new ArrayList<>();
        if (request.unit().isEmpty()) {
            warnings.add(PrintingMessages.get("warning.unit"));
        }
        if (request.snapshot().isExploded()) {
            warnings.add(PrintingMessages.get("warning.exploded"));
        }
        Scale scale = request.settings().scale.ratio().isPresent() ? request.settings().scale : largestScale();
        double perUnit = pointsPerUnit(scale);
        Places places = placesAt(perUnit);
        if (!places.fit()) {
            warnings.add(PrintingMessages.get("warning.overflow", scale));
        }
        LengthUnit unit = request.unit().orElse(LengthUnit.MILLIMETER);
        var furniture = new VectorGroup(PageLayer.SHEET, Clip.of(medium.imageable()));
        frame.draw(furniture);
        new TitleBlock(frame.titleBlock(), furniture, warnings)
                .draw(request.caption().orElseGet(request::title), sheet, scale, unit, medium);
        // Dimensions across go on the side of the front view that faces the top view, where both share them.
        boolean third = sheet.isThirdAngle();
        List<OverallDimension> ofFront = new ArrayList<>(dimension(places.front(), frontSize.x(), unit, false, third));
        ofFront.addAll(dimension(places.front(), frontSize.y(), unit, true, true));
        addView(StandardView.FRONT, places.front(), perUnit, ofFront);
        addView(StandardView.TOP, places.top(), perUnit, dimension(places.top(), depth, unit, true, true));
        addView(third ? StandardView.RIGHT : StandardView.LEFT, places.side(), perUnit, List.of());
        addIsometric(places.isometric(), perUnit);
        // The sheet's own texts come last, so that the model's labels make way for them.
        Stream.concat(views.stream().flatMap(view -> view.labels().stream()), texts.stream())
                .forEachOrdered(text -> labels.add(text, Clip.of(frame.room())));
        List<Overlay> overlays = List.of(Overlay.of(furniture), Overlay.of(labels.place(medium.imageable(), warnings)));
        return new PageLayout(medium, frame.room(), Color.WHITE, views, views, overlays, Optional.of(scale), warnings);
    }

    /** Returns one dimension, or none where the model is flat or has been taken apart. */
    private List<OverallDimension> dimension(
            Rectangle2D extent, double size, LengthUnit unit, boolean vertical, boolean above) {
        return size > FLAT * bounds.diagonal() && !request.snapshot().isExploded()
                ? List.of(new OverallDimension(extent, OverallDimension.format(size, unit), vertical, above))
                : List.of();
    }

    private double pointsPerUnit(Scale scale) {
        return scale.ratio().orElseThrow() * request.pointsPerUnit();
    }

    private Scale largestScale() {
        Rectangle2D room = frame.room();
        double most = Math.min(
                (room.getWidth() - GAPS_ACROSS) / (frontSize.x() + depth),
                (room.getHeight() - GAPS_DOWN) / (frontSize.y() + depth));
        Scale scale = StandardScales.atMost(most / request.pointsPerUnit());
        double perUnit = pointsPerUnit(scale);
        return isometricIn(placesAt(perUnit).isometric()) >= MIN_ISOMETRIC * perUnit
                ? scale
                : StandardScales.below(scale);
    }

    private Places placesAt(double perUnit) {
        Rectangle2D room = frame.room();
        double width = perUnit * frontSize.x();
        double height = perUnit * frontSize.y();
        double deep = perUnit * depth;
        double spareAcross = room.getWidth() - width - deep - GAPS_ACROSS;
        double spareDown = room.getHeight() - height - deep - GAPS_DOWN;
        double between = GAP + Math.max(0, Math.min(GAP, Math.min(spareAcross, spareDown) / 4));
        double left = room.getX() + GAP + spareAcross / 4;
        double upper = room.getCenterY() - (height + between + deep) / 2;
        boolean third = sheet.isThirdAngle();
        var front = new Rectangle2D.Double(left, third ? upper + deep + between : upper, width, height);
        var top = new Rectangle2D.Double(left, third ? upper : upper + height + between, width, deep);
        var side = new Rectangle2D.Double(front.getMaxX() + between, front.y, deep, height);
        double cornerTop = third ? room.getY() : side.getMaxY();
        double cornerBottom = third ? side.y : room.getMaxY();
        double cornerLeft = front.getMaxX() + between / 2;
        var corner =
                new Rectangle2D.Double(cornerLeft, cornerTop, room.getMaxX() - cornerLeft, cornerBottom - cornerTop);
        var strip =
                new Rectangle2D.Double(side.getMaxX(), room.getY(), room.getMaxX() - side.getMaxX(), room.getHeight());
        boolean inCorner = isometricIn(corner) >= Math.min(perUnit, isometricIn(strip));
        return new Places(front, top, side, inCorner ? corner : strip, spareAcross > -GAP && spareDown > -GAP / 4);
    }

    /** Returns the most points that a unit can measure in an isometric within some room. */
    private double isometricIn(Rectangle2D room) {
        Rectangle2D cell = isometricCell(room);
        return Math.min(
                (cell.getWidth() - CLEARANCE) / isometricSize.x(), (cell.getHeight() - CLEARANCE) / isometricSize.y());
    }

    private static Rectangle2D isometricCell(Rectangle2D room) {
        Rectangle2D cell = Rectangles.grown(room, -2.5 * CLEARANCE);
        return new Rectangle2D.Double(cell.getX(), cell.getY(), cell.getWidth(), cell.getHeight() - CAPTION / 2);
    }

    private void addView(StandardView direction, Rectangle2D place, double perUnit, List<OverallDimension> dimensions) {
        Rectangle2D area = Rectangles.grown(place, CLEARANCE).createIntersection(frame.room());
        if (area.isEmpty()) {
            return;
        }
        RenderStyle style = Objects.requireNonNullElse(request.settings().style, RenderStyle.HIDDEN_DASHED);
        FrameView view = viewFrom(direction, area, style == RenderStyle.SHADED ? RenderStyle.SHADED_EDGES : style);
        Camera camera = view.viewport().camera();
        Vector3d middle = new Vector3d(bounds.center())
                .fma((area.getCenterX() - place.getCenterX()) / perUnit, camera.right())
                .fma((place.getCenterY() - area.getCenterY()) / perUnit, camera.up());
        FrameView aimed = Framing.zoomed(Framing.aimedAt(view, middle), perUnit / PaperUnits.PIXEL);
        if (!frame.room().contains(Rectangles.grown(place, CLEARANCE))) {
            add(aimed, SHEET_WEIGHTS, PlacedView.Notes.NONE);
            return;
        }
        dimensions.forEach(dimension -> texts.add(dimension.text()));
        add(aimed, SHEET_WEIGHTS, (lines, marks) -> {
            CentreMarks.add(aimed, lines, marks);
            dimensions.forEach(dimension -> dimension.draw(lines, marks));
        });
    }

    private void addIsometric(Rectangle2D room, double perUnit) {
        double fitting = Math.min(perUnit, isometricIn(room));
        if (!(fitting > 0)) {
            return;
        }
        Rectangle2D cell = isometricCell(room);
        Rectangle2D area = Rectangles.centred(
                cell.getCenterX(),
                cell.getCenterY(),
                fitting * isometricSize.x() + CLEARANCE,
                fitting * isometricSize.y() + CLEARANCE);
        RenderStyle style = Objects.requireNonNullElse(request.settings().style, RenderStyle.SHADED_EDGES);
        FrameView view = viewFrom(
                StandardView.ISOMETRIC, area, style == RenderStyle.HIDDEN_DASHED ? RenderStyle.HIDDEN_LINE : style);
        FrameView aimed = Framing.zoomed(Framing.fitted(view), fitting / PaperUnits.PIXEL);
        add(aimed, LineWeights.ofPicture(request.settings()), PlacedView.Notes.NONE);
        if (fitting < perUnit) {
            String caption = PrintingMessages.get("sheet.notToScale");
            texts.add(PageText.of(caption, area.getCenterX(), area.getMaxY() + PaperUnits.MM, 8, TextAlignment.TOP));
        }
    }

    private void add(FrameView view, LineWeights weights, PlacedView.Notes notes) {
        var contrast = new PaperContrast(source.background(), view.background());
        views.add(new PlacedView(view, Clip.of(PlacedView.areaOf(view)), contrast, weights, notes));
    }

    /** Returns a parallel view of the model alone, whose annotations were placed for another direction. */
    private FrameView viewFrom(StandardView direction, Rectangle2D area, RenderStyle style) {
        Camera camera = cameraFrom(direction);
        boolean showsCut = direction == StandardView.ISOMETRIC || facesCut(camera.towardEye());
        FrameView bare = FrameView.of(showsCut ? cut : whole, source.viewport(), style, Background.WHITE);
        return PlacedView.moved(bare, area, camera, style, Background.WHITE);
    }

    /** Tells whether every cut lies square to an axis, and in front of all that is kept. */
    private boolean facesCut(Vector3dc towardEye) {
        var low = new Vector3d(Double.POSITIVE_INFINITY);
        var high = new Vector3d(Double.NEGATIVE_INFINITY);
        cut.model().items().stream()
                .filter(DisplayItem::isCutOutline)
                .forEach(outline -> outline.packed().vertices().enclose(outline.worldFromPacked(), low, high));
        Bounds kept = solidBounds(cut.model());
        double front = Math.max(kept.min().dot(towardEye), kept.max().dot(towardEye));
        return low.isFinite() && Math.min(low.dot(towardEye), high.dot(towardEye)) >= front - FLAT * bounds.diagonal();
    }

    private static Bounds solidBounds(DisplayList model) {
        Bounds solids =
                model.filtered(item -> item.kind() == DisplayItem.Kind.SURFACE).bounds();
        return solids.isEmpty() ? model.bounds() : solids;
    }

    private Camera cameraFrom(StandardView direction) {
        return Camera.DEFAULT.lookingFrom(direction.towardEye(up), up).fittedTo(bounds);
    }

    private Vector2dc sizeFrom(StandardView direction) {
        Camera camera = cameraFrom(direction);
        return new Vector2d(
                Math.abs(bounds.size().dot(camera.right())),
                Math.abs(bounds.size().dot(camera.up())));
    }
}
