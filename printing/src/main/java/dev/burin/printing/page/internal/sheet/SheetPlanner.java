package dev.burin.printing.page.internal.sheet;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.ViewContent;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageRequest;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Units;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.printing.page.internal.layout.Framing;
import dev.burin.printing.page.internal.layout.LineWeights;
import dev.burin.printing.page.internal.layout.PageLayout;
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
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/** Lays out a drawing sheet: three aligned views at one scale, and an isometric in the room that they leave. */
public final class SheetPlanner {
    // The least room between views and round them, which holds a dimension.
    private static final double GAP = 17 * Units.MM;
    private static final double GAPS_ACROSS = 3 * GAP;
    // No dimension lies above or below the views.
    private static final double GAPS_DOWN = GAP + 10 * Units.MM;
    private static final double CLEARANCE = 2 * Units.MM;
    private static final double CAPTION = 7 * Units.MM;
    // A smaller scale is chosen rather than let the isometric shrink below this share of the other views' size.
    private static final double MIN_ISOMETRIC = 0.25;
    // With the usual edge weight, these are the 0.35 and 0.18 mm pens of ISO 128.
    private static final LineWeights SHEET_WEIGHTS = new LineWeights(2, 2, 1);

    /** The rectangles that the model fills in the three views, and the room for the isometric. */
    private record Places(Rectangle2D front, Rectangle2D top, Rectangle2D side, Rectangle2D isometric, boolean fit) {}

    private final PageRequest request;
    private final DrawingSheet sheet;
    private final Medium medium;
    private final SheetFrame frame;
    private final FrameView source;
    private final UpAxis up;
    private final Bounds bounds;
    private final Vector2dc frontSize;
    private final double depth;
    private final Vector2dc isometricSize;

    public SheetPlanner(PageRequest request, DrawingSheet sheet, Medium medium, double margin) {
        this.request = request;
        this.sheet = sheet;
        this.medium = medium;
        frame = new SheetFrame(medium.within(margin));
        source = request.printableViews().get(0);
        up = request.snapshot().upAxis();
        DisplayList model = source.content().model();
        DisplayList solids = model.filtered(item -> item.kind() == DisplayItem.Kind.SURFACE);
        bounds = solids.bounds().isEmpty() ? model.bounds() : solids.bounds();
        Require.that(bounds.diagonal() > 0, "a drawing sheet needs a model with some size");
        frontSize = sizeFrom(StandardView.FRONT);
        depth = sizeFrom(StandardView.TOP).y();
        FrameView isometric = viewFrom(StandardView.ISOMETRIC, frame.room(), RenderStyle.SHADED);
        Rectangle2D extent = Framing.extentOf(isometric).orElseThrow();
        isometricSize = new Vector2d(extent.getWidth(), extent.getHeight())
                .div(isometric.viewport().pixelsPerUnit());
    }

    public PageLayout layout() {
        List<String> warnings = new ArrayList<>();
        if (request.unit().isEmpty()) {
            warnings.add(PrintingMessages.get("warning.unit"));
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
        new TitleBlock(frame.titleBlock(), furniture).draw(request.title(), sheet, scale, unit, medium);
        List<PlacedView> views = new ArrayList<>();
        // Dimensions across go on the side of the front view that faces the top view, where both share them.
        boolean above = sheet.isThirdAngle();
        addView(views, StandardView.FRONT, places.front(), perUnit, (lines, marks) -> {
            var dimensions = new OverallDimensions(places.front(), lines, unit, marks);
            dimensions.across(frontSize.x(), above);
            dimensions.down(frontSize.y(), true);
        });
        addView(
                views,
                StandardView.TOP,
                places.top(),
                perUnit,
                (lines, marks) -> new OverallDimensions(places.top(), lines, unit, marks).down(depth, true));
        addView(views, above ? StandardView.RIGHT : StandardView.LEFT, places.side(), perUnit, PlacedView.Notes.NONE);
        addIsometric(views, places.isometric(), perUnit, furniture);
        return new PageLayout(medium, frame.room(), Color.WHITE, views, furniture, Optional.of(scale), warnings);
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
        Rectangle2D cell = Units.grown(room, -2.5 * CLEARANCE);
        return new Rectangle2D.Double(cell.getX(), cell.getY(), cell.getWidth(), cell.getHeight() - CAPTION / 2);
    }

    private void addView(
            List<PlacedView> views, StandardView direction, Rectangle2D place, double perUnit, PlacedView.Notes notes) {
        Rectangle2D area = Units.grown(place, CLEARANCE).createIntersection(frame.room());
        if (area.isEmpty()) {
            return;
        }
        RenderStyle style = Objects.requireNonNullElse(request.settings().style, RenderStyle.HIDDEN_DASHED);
        FrameView view = viewFrom(direction, area, style == RenderStyle.SHADED ? RenderStyle.SHADED_EDGES : style);
        Camera camera = view.viewport().camera();
        Vector3d middle = new Vector3d(bounds.center())
                .fma((area.getCenterX() - place.getCenterX()) / perUnit, camera.right())
                .fma((place.getCenterY() - area.getCenterY()) / perUnit, camera.up());
        boolean whole = frame.room().contains(Units.grown(place, CLEARANCE));
        PlacedView.Notes all = (lines, marks) -> {
            CentreMarks.add(lines, marks);
            notes.add(lines, marks);
        };
        FrameView aimed = Framing.zoomed(Framing.aimedAt(view, middle), perUnit / Units.PIXEL);
        views.add(new PlacedView(aimed, source.background(), SHEET_WEIGHTS, whole ? all : PlacedView.Notes.NONE));
    }

    private void addIsometric(List<PlacedView> views, Rectangle2D room, double perUnit, VectorGroup furniture) {
        double fitting = Math.min(perUnit, isometricIn(room));
        if (!(fitting > 0)) {
            return;
        }
        Rectangle2D cell = isometricCell(room);
        Rectangle2D area = Units.centred(
                cell.getCenterX(),
                cell.getCenterY(),
                fitting * isometricSize.x() + CLEARANCE,
                fitting * isometricSize.y() + CLEARANCE);
        RenderStyle style = Objects.requireNonNullElse(request.settings().style, RenderStyle.SHADED_EDGES);
        FrameView view = viewFrom(
                StandardView.ISOMETRIC, area, style == RenderStyle.HIDDEN_DASHED ? RenderStyle.HIDDEN_LINE : style);
        FrameView aimed = Framing.zoomed(Framing.fitted(view), fitting / Units.PIXEL);
        views.add(new PlacedView(
                aimed, source.background(), LineWeights.ofPicture(request.settings()), PlacedView.Notes.NONE));
        if (fitting < perUnit) {
            furniture.text(
                    PrintingMessages.get("sheet.notToScale"),
                    area.getCenterX(),
                    area.getMaxY() + Units.MM,
                    8,
                    TextAlignment.TOP);
        }
    }

    /** Returns a parallel view of the model alone, whose annotations were placed for another direction. */
    private FrameView viewFrom(StandardView direction, Rectangle2D area, RenderStyle style) {
        FrameView bare =
                FrameView.of(ViewContent.of(source.content().model()), source.viewport(), style, Background.WHITE);
        return PlacedView.moved(bare, area, cameraFrom(direction), style, Background.WHITE);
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
