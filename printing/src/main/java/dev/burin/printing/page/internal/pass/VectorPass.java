package dev.burin.printing.page.internal.pass;

import dev.burin.engine.display.Appearance;
import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Label;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.MarkerOutline;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.printing.hiddenline.internal.LineArt;
import dev.burin.printing.hiddenline.internal.chain.ChainedLine;
import dev.burin.printing.hiddenline.internal.projection.Footprints;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.page.internal.Units;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.printing.page.internal.layout.LineWeights;
import dev.burin.printing.page.internal.layout.PlacedView;
import dev.burin.scene.Attribute;
import dev.burin.scene.LinePattern;
import dev.burin.scene.MarkerSymbol;
import dev.burin.text.Typeface;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns what shows of one view into marks on the page, with the pens that its attributes ask for. */
final class VectorPass {
    private static final LinePattern HIDDEN_DASHES = LinePattern.of(4, 2);
    // A long list is handed over in parts, so that a cancel is noticed between them.
    private static final int LINES_PER_MARK = 4096;

    private final PlacedView placed;
    private final Clip clip;
    private final PaperContrast contrast;
    private final AffineTransform pageFromView;
    private final List<VectorGroup> groups = new ArrayList<>();
    private final List<double[]> visible = new ArrayList<>();

    VectorPass(PlacedView placed, List<FrameView> inFront) {
        this.placed = placed;
        FrameView view = placed.view();
        Rectangle2D area = PlacedView.areaOf(view);
        clip = new Clip(
                area,
                inFront.stream()
                        .map(PlacedView::areaOf)
                        .filter(area::intersects)
                        .toList());
        contrast = new PaperContrast(placed.onScreen(), view.background());
        pageFromView = new AffineTransform(Units.PIXEL, 0, 0, Units.PIXEL, area.getX(), area.getY());
    }

    /** Returns the marks in the order of drawing. Notes may use the whole page. */
    List<VectorGroup> groupsOf(List<LineArt> art, Rectangle2D page) {
        List<Layer> layers = placed.view().layers();
        for (int i = 0; i < layers.size(); i++) {
            addLayer(layers.get(i), art.get(i));
        }
        addBorder();
        var notes = new VectorGroup(PageLayer.ANNOTATIONS, Clip.of(page));
        placed.notes().add(visible, notes);
        groups.add(notes);
        return groups;
    }

    private VectorGroup group(PageLayer pageLayer) {
        var marks = new VectorGroup(pageLayer, clip);
        groups.add(marks);
        return marks;
    }

    private void addLayer(Layer layer, LineArt art) {
        VectorGroup faces = group(PageLayer.ANNOTATIONS);
        for (DisplayItem item : FlatFaces.in(layer)) {
            faces.fill(Footprints.areaOf(item, layer), pageFromView, contrast.adjust(new Color(item.baseColor())));
        }
        Set<DisplayItem> annotations = layer.groups().stream()
                .filter(group -> group.source() == Layer.Source.ANNOTATIONS)
                .flatMap(group -> group.items().items().stream())
                .collect(Collectors.toSet());
        Map<PageLayer, List<ChainedLine>> byLayer = art.lines().stream()
                .collect(Collectors.groupingBy(line -> line.kind == LineKind.HIDDEN
                        ? PageLayer.HIDDEN_EDGES
                        : annotations.contains(line.item) ? PageLayer.ANNOTATIONS : PageLayer.EDGES));
        for (PageLayer pageLayer : List.of(PageLayer.HIDDEN_EDGES, PageLayer.EDGES, PageLayer.ANNOTATIONS)) {
            addLines(byLayer.getOrDefault(pageLayer, List.of()), pageLayer);
        }
        VectorGroup signs = group(PageLayer.ANNOTATIONS);
        addMarkers(art.markers(), signs);
        art.labels().forEach(label -> addLabel(label, signs));
    }

    private void addLines(List<ChainedLine> lines, PageLayer pageLayer) {
        Map<Pen, List<double[]>> edges = new LinkedHashMap<>();
        Map<Pen, List<double[]>> curves = new LinkedHashMap<>();
        for (ChainedLine line : lines) {
            double[] xy = VectorGroup.transformed(line.xy, pageFromView);
            (line.kind == LineKind.CURVE ? curves : edges)
                    .computeIfAbsent(penFor(line), pen -> new ArrayList<>())
                    .add(xy);
            if (pageLayer == PageLayer.EDGES) {
                visible.add(xy);
            }
        }
        VectorGroup marks = group(pageLayer);
        for (Map<Pen, List<double[]>> byPen : List.of(edges, curves)) {
            byPen.forEach((pen, all) -> {
                for (int first = 0; first < all.size() && pen.color().getAlpha() > 0; first += LINES_PER_MARK) {
                    marks.lines(pen, all.subList(first, Math.min(all.size(), first + LINES_PER_MARK)));
                }
            });
        }
    }

    private Pen penFor(ChainedLine line) {
        Appearance look = line.item.appearance();
        Color color =
                contrast.adjust(look.get(line.kind == LineKind.CURVE ? Attribute.LINE_COLOR : Attribute.EDGE_COLOR));
        LineWeights weights = placed.weights();
        return switch (line.kind) {
            case CURVE -> new Pen(color, look.lineWeight, look.get(Attribute.LINE_PATTERN));
            case HIDDEN -> new Pen(color, weights.hidden() * look.edgeWeight, HIDDEN_DASHES);
            case OUTLINE -> Pen.solid(color, weights.outline() * look.edgeWeight);
            default -> Pen.solid(color, weights.crease() * look.edgeWeight);
        };
    }

    private void addMarkers(List<LineArt.Marker> markers, VectorGroup marks) {
        Map<MarkerSymbol, Shape> figures = new EnumMap<>(MarkerSymbol.class);
        for (LineArt.Marker marker : markers) {
            Appearance look = marker.item().appearance();
            int[] own = marker.item().colors();
            // A scan's own colours are data, and stay as they are.
            Color color = own == null
                    ? contrast.adjust(look.get(Attribute.MARKER_COLOR))
                    : new Color(own[marker.index()], true);
            Shape figure = figures.computeIfAbsent(look.get(Attribute.MARKER_SYMBOL), MarkerOutline::of);
            marks.fill(figure, about(marker.x(), marker.y(), look.get(Attribute.MARKER_SIZE) / Units.PIXEL), color);
        }
    }

    private void addLabel(Label label, VectorGroup marks) {
        marks.fill(label.plate(), pageFromView, label.plateColor());
        Color color = label.plateColor().getAlpha() > 127 ? label.color() : contrast.adjust(label.color());
        Typeface typeface = label.item().appearance().get(Attribute.FONT);
        marks.text(label.block(), typeface, about(label.x(), label.y(), label.size()), color);
    }

    private AffineTransform about(double x, double y, double pixels) {
        var transform = new AffineTransform(pageFromView);
        transform.translate(x, y);
        transform.scale(pixels, pixels);
        return transform;
    }

    private void addBorder() {
        FrameView view = placed.view();
        if (view.borderWeight() > 0) {
            var ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            ring.append(clip.area(), false);
            ring.append(Units.grown(clip.area(), -view.borderWeight()), false);
            group(PageLayer.SHEET).fill(ring, contrast.adjust(view.borderColor()));
        }
    }
}
