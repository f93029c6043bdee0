package dev.burin.printing.page.internal;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.geometry.Bounds;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Topic;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Background;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Viewport;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Places a snapshot's views on a page, in the arrangement that they have on the screen. */
final class PicturePlanner {
    private static final double CAPTION_SIZE = 9;

    private final Subject subject;
    private final PageSettings settings;
    private final Medium medium;
    private final Rectangle2D usable;
    private final Set<String> warnings = new LinkedHashSet<>();

    PicturePlanner(Subject subject, Medium medium, double margin) {
        this.subject = subject;
        this.medium = medium;
        settings = subject.settings();
        usable = medium.within(margin);
    }

    Plan plan() {
        Frame frame = Frames.of(subject.snapshot());
        List<FrameView> originals = subject.printableViews();
        Rectangle2D area = areaFor(frame);
        List<FrameView> views =
                originals.stream().map(view -> place(view, frame, area)).toList();
        Optional<Scale> scale = trueScale(views);
        List<PlacedView> placed = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            FrameView view = aim(views.get(i), scale);
            placed.add(new PlacedView(
                    view, originals.get(i).background(), Weights.ofPicture(settings), PlacedView.Notes.NONE));
        }
        var furniture = new Marks(Topic.SHEET, Clip.of(medium.reach()));
        if (settings.scale.equals(Scale.STANDARD) && scale.isPresent()) {
            String caption = Wordings.get("caption.scale", scale.get());
            furniture.text(caption, usable.getMaxX(), usable.getMaxY(), CAPTION_SIZE, TextAlignment.BOTTOM_RIGHT);
        }
        Color backdrop = settings.sceneBackground ? frame.backdrop() : Color.WHITE;
        return new Plan(medium, area, backdrop, placed, furniture, scale, List.copyOf(warnings));
    }

    /** Returns where the frame goes. It keeps its shape unless it is one view that will be framed anew. */
    private Rectangle2D areaFor(Frame frame) {
        Rectangle2D room = usable.getBounds2D();
        if (settings.scale.equals(Scale.STANDARD) && room.getHeight() > 8 * CAPTION_SIZE) {
            room.setRect(room.getX(), room.getY(), room.getWidth(), room.getHeight() - 1.5 * CAPTION_SIZE);
        }
        if (frame.views().size() == 1 && !settings.scale.equals(Scale.AS_SEEN)) {
            return room;
        }
        double factor = Math.min(room.getWidth() / frame.width(), room.getHeight() / frame.height());
        return Units.centred(room.getCenterX(), room.getCenterY(), factor * frame.width(), factor * frame.height());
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
        return PlacedView.moved(
                view, share, viewport.camera(), style, settings.sceneBackground ? view.background() : Background.WHITE);
    }

    private Optional<Scale> trueScale(List<FrameView> views) {
        if (settings.scale.equals(Scale.AS_SEEN) || settings.scale.equals(Scale.FIT)) {
            return Optional.empty();
        }
        List<FrameView> parallel =
                views.stream().filter(PicturePlanner::isParallel).toList();
        if (parallel.size() < views.size()) {
            warnings.add(Wordings.get("warning.perspective"));
        }
        if (parallel.isEmpty()) {
            return Optional.empty();
        }
        if (subject.unit().isEmpty()) {
            warnings.add(Wordings.get("warning.unit"));
        }
        if (!settings.scale.equals(Scale.STANDARD)) {
            return Optional.of(settings.scale);
        }
        double pixelsPerUnit = parallel.stream()
                .mapToDouble(view -> Framing.fitted(view).viewport().pixelsPerUnit())
                .min()
                .orElseThrow();
        return Optional.of(StandardScales.atMost(pixelsPerUnit * Units.PIXEL / subject.pointsPerUnit()));
    }

    private FrameView aim(FrameView view, Optional<Scale> scale) {
        if (settings.scale.equals(Scale.AS_SEEN)) {
            return view;
        }
        if (scale.isEmpty() || !isParallel(view)) {
            return Framing.fitted(view);
        }
        double pixelsPerUnit = scale.get().ratio().orElseThrow() * subject.pointsPerUnit() / Units.PIXEL;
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
        warnings.add(Wordings.get("warning.overflow", scale.get()));
        return scaled;
    }

    private static boolean isParallel(FrameView view) {
        return view.viewport().camera().projection() == Projection.PARALLEL;
    }
}
