package dev.burin.printing.internal;

import dev.burin.engine.render.FrameView;
import dev.burin.printing.device.FileDevice;
import dev.burin.printing.device.dxf.DxfDevice;
import dev.burin.printing.device.dxf.ModelSpace;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.pagination.Page;
import dev.burin.printing.page.internal.pagination.PageSet;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Space;
import dev.burin.task.TaskContext;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A page as a CAD file, which has no paper: the model is at its true size there. A lone view is written whole, about
 * the model's own origin, and scaled only if a ratio is stated. A sheet's frame and text grow to suit the model.
 */
final class DxfPage {
    private final PageSource source;
    private final List<FrameView> pictureViews;
    private final Optional<LengthUnit> unit;
    private final boolean inches;
    private final List<String> warnings = new ArrayList<>();

    private DxfPage(PageSource source) {
        this.source = source;
        unit = source.unit();
        inches = unit.filter(known -> known == LengthUnit.INCH || known == LengthUnit.FOOT)
                .isPresent();
        pictureViews = source instanceof SnapshotSource snapshot && source.settings().sheet == null
                ? snapshot.request().printableViews()
                : List.of();
    }

    /** Returns the warnings. */
    static List<String> write(PageSource source, OutputStream out, TaskContext context) throws IOException {
        return new DxfPage(source).write(out, context);
    }

    private List<String> write(OutputStream out, TaskContext context) throws IOException {
        PageSet pageSet =
                PageSet.of(List.of(source.withSettings(settings())), PageSet.MediaSource.ANY, context.stage(0, 0));
        warnings.addAll(pageSet.warnings());
        Page page = pageSet.pages().get(0);
        try (FileDevice device = new DxfDevice(out, spaceOf(page.content().layout))) {
            page.draw(device, context);
            device.finish();
        }
        if (isShaded() || page.content().hasShading(context)) {
            warnings.add(PrintingMessages.get("dxf.shading"));
        }
        context.checkCancelled();
        return warnings;
    }

    private PageSettings settings() {
        PageSettings settings = source.settings().copy();
        settings.tilePaper = null;
        settings.sceneBackground = false;
        if (pictureViews.size() == 1) {
            settings.scale = Scale.FIT;
        } else if (pictureViews.size() > 1 && settings.scale.ratio().isEmpty()) {
            // Views that are fitted one by one would have no scale in common.
            settings.scale = Scale.STANDARD;
        }
        if (isShaded()) {
            settings.style = RenderStyle.HIDDEN_LINE;
        }
        return settings;
    }

    private boolean isShaded() {
        RenderStyle stated = source.settings().style;
        return (stated != null ? Stream.of(stated) : pictureViews.stream().map(FrameView::style))
                .anyMatch(style -> style == RenderStyle.SHADED || style == RenderStyle.SHADED_EDGES);
    }

    private ModelSpace spaceOf(PageLayout layout) {
        double millimetres = inches ? LengthUnit.INCH.millimeters() : 1;
        FrameView view = pictureViews.size() == 1 ? layout.solved().get(0).view() : null;
        if (view == null || view.viewport().camera().projection() != Projection.PARALLEL) {
            if (view != null) {
                warnings.add(PrintingMessages.get("dxf.perspective"));
            }
            double ratio = layout.scale().map(scale -> scale.ratio().orElse(1)).orElse(1.0);
            var corner = new Point2D.Double(0, layout.medium().height());
            return new ModelSpace(inches, 1 / (PaperUnits.MM * millimetres * ratio), corner);
        }
        if (unit.isEmpty()) {
            warnings.add(PrintingMessages.get("warning.unit"));
        }
        double size = source.settings().scale.ratio().orElse(1)
                * unit.orElse(LengthUnit.MILLIMETER).millimeters()
                / millimetres;
        Vector3dc origin = view.viewport().convert(new Vector3d(), Space.WORLD, Space.PIXEL);
        return new ModelSpace(
                inches,
                size / (view.viewport().pixelsPerUnit() * PaperUnits.PIXEL),
                new Point2D.Double(
                        (view.x() + origin.x()) * PaperUnits.PIXEL, (view.y() + origin.y()) * PaperUnits.PIXEL));
    }
}
