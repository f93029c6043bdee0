package dev.burin.printing.page.internal.layout;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.geometry.Bounds;
import dev.burin.printing.device.Clip;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageRequest;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.scene.Background;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Viewport;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Places a snapshot's views on a page, in the arrangement that they have on the screen. */
public final class PicturePlanner {
    private final PageRequest request;
    private final PageSettings settings;
    private final Medium medium;
    private final Captions captions;
    private final Set<String> warnings = new LinkedHashSet<>();

    public PicturePlanner(PageRequest request, Medium medium, double margin) {
        this.request = request;
        this.medium = medium;
        settings = request.settings();
        captions = new Captions(request, medium.within(margin));
    }

    public PageLayout layout(LabelPlacer labels) {
        Frame frame = Frames.of(request.snapshot());
        List<FrameView> originals = request.printableViews();
        Rectangle2D area = areaFor(frame);
        List<FrameView> views =
                originals.stream().map(view -> place(view, frame, area)).toList();
        Optional<Scale> scale = trueScale(views);
        List<FrameView> aimed = views.stream().map(view -> aim(view, scale)).toList();
        List<PlacedView> placed = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            FrameView view = aimed.get(i);
            Rectangle2D own = PlacedView.areaOf(view);
            List<Rectangle2D> inFront = views.subList(i + 1, views.size()).stream()
                    .filter(other -> other.background().isOpaque())
                    .map(PlacedView::areaOf)
                    .filter(own::intersects)
                    .toList();
            var contrast = new PaperContrast(originals.get(i).background(), view.background());
            placed.add(new PlacedView(view, new Clip(own, inFront), contrast, LineWeights.ofPicture(settings)));
            var withinBorder = new Clip(Rectangles.grown(own, -view.borderWeight()), inFront);
            placed.get(i).labels(aimed.subList(i + 1, aimed.size())).forEach(label -> labels.add(label, withinBorder));
        }
        captions.texts(scale).forEach(caption -> labels.add(caption, Clip.of(medium.imageable())));
        List<Overlay> overlays = List.of(Overlay.of(labels.place(medium.imageable(), warnings)));
        Color backdrop = settings.sceneBackground ? frame.backdrop() : Color.WHITE;
        return new PageLayout(medium, area, backdrop, placed, placed, overlays, scale, List.copyOf(warnings));
    }

    /** Returns where the frame goes. It keeps its shape unless it is a named view, or one that will be framed anew. */
    private Rectangle2D areaFor(Frame frame) {
        Rectangle2D room = captions.roomLeft();
        if (frame.views().size() == 1 && (request.name().isPresent() || !settings.scale.equals(Scale.AS_SEEN))) {
            return room;
        }
        double factor = Math.min(room.getWidth() / frame.width(), room.getHeight() / frame.height());
        return Rectangles.centred(
                room.getCenterX(), room.getCenterY(), factor * frame.width(), factor * frame.height());
    }

    private FrameView place(FrameView view, Frame frame, Rectangle2D area) {
        double across = area.getWidth() / frame.width();
        double down = area.getHeight() / frame.height();
        Viewport viewport = view.viewport();
        var share = new Rectangle2D.Double(
                area.getX() + across * view.x(),
                area.getY() + down * view.y(),
                across * viewport.width(),
                down * viewport.height());
        RenderStyle style = Objects.requireNonNullElse(settings.style, view.style());
        Background paper = view.background().isOpaque() ? Background.WHITE : Background.TRANSPARENT;
        return PlacedView.moved(
                view, share, viewport.camera(), style, settings.sceneBackground ? view.background() : paper);
    }

    private Optional<Scale> trueScale(List<FrameView> views) {
        if (settings.scale.equals(Scale.AS_SEEN) || settings.scale.equals(Scale.FIT)) {
            return Optional.empty();
        }
        List<FrameView> parallel =
                views.stream().filter(PicturePlanner::isParallel).toList();
        if (parallel.size() < views.size()) {
            warnings.add(PrintingMessages.get("warning.perspective"));
        }
        if (parallel.isEmpty()) {
            return Optional.empty();
        }
        if (request.unit().isEmpty()) {
            warnings.add(PrintingMessages.get("warning.unit"));
        }
        if (!settings.scale.equals(Scale.STANDARD)) {
            return Optional.of(settings.scale);
        }
        double pixelsPerUnit = parallel.stream()
                .mapToDouble(view -> Framing.fitted(view).viewport().pixelsPerUnit())
                .min()
                .orElseThrow();
        return Optional.of(StandardScales.atMost(pixelsPerUnit * PaperUnits.PIXEL / request.pointsPerUnit()));
    }

    private FrameView aim(FrameView view, Optional<Scale> scale) {
        if (settings.scale.equals(Scale.AS_SEEN)) {
            return view;
        }
        if (scale.isEmpty() || !isParallel(view)) {
            return Framing.fitted(view);
        }
        double pixelsPerUnit = scale.get().ratio().orElseThrow() * request.pointsPerUnit() / PaperUnits.PIXEL;
        if (settings.scale.equals(Scale.STANDARD)) {
            return Framing.zoomed(Framing.fitted(view), pixelsPerUnit);
        }
        FrameView scaled = Framing.zoomed(view, pixelsPerUnit);
        Bounds bounds = view.content().model().bounds();
        FrameView centred = bounds.isEmpty() ? scaled : Framing.aimedAt(scaled, bounds.center());
        if (Framing.fits(centred)) {
            return centred;
        }
        // Something must be cut off, so the page shows the part that the user was looking at.
        warnings.add(PrintingMessages.get("warning.overflow", scale.get()));
        return scaled;
    }

    private static boolean isParallel(FrameView view) {
        return view.viewport().camera().projection() == Projection.PARALLEL;
    }
}
