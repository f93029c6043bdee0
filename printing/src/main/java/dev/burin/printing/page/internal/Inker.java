package dev.burin.printing.page.internal;

import dev.burin.engine.display.Appearance;
import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Label;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.MarkerOutline;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.Pen;
import dev.burin.printing.device.Topic;
import dev.burin.printing.hiddenline.internal.Footprints;
import dev.burin.printing.hiddenline.internal.LineArt;
import dev.burin.printing.hiddenline.internal.Role;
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
final class Inker {
    private static final LinePattern HIDDEN_DASHES = LinePattern.of(4, 2);
    // A long list is handed over in parts, so that a cancel is noticed between them.
    private static final int LINES_PER_MARK = 4096;

    private final PlacedView placed;
    private final Clip clip;
    private final Legibility legibility;
    private final AffineTransform pageFromView;
    private final List<Marks> groups = new ArrayList<>();
    private final List<double[]> visible = new ArrayList<>();

    Inker(PlacedView placed, List<FrameView> inFront) {
        this.placed = placed;
        FrameView view = placed.view();
        Rectangle2D area = PlacedView.areaOf(view);
        clip = new Clip(
                area,
                inFront.stream()
                        .map(PlacedView::areaOf)
                        .filter(area::intersects)
                        .toList());
        legibility = new Legibility(placed.onScreen(), view.background());
        pageFromView = new AffineTransform(Units.PIXEL, 0, 0, Units.PIXEL, area.getX(), area.getY());
    }

    /** Returns the marks in the order of drawing. Notes may use the whole page. */
    List<Marks> ink(List<LineArt> art, Rectangle2D page) {
        List<Layer> layers = placed.view().layers();
        for (int i = 0; i < layers.size(); i++) {
            inkLayer(layers.get(i), art.get(i));
        }
        inkBorder();
        var notes = new Marks(Topic.ANNOTATIONS, Clip.of(page));
        placed.notes().add(visible, notes);
        groups.add(notes);
        return groups;
    }

    private Marks group(Topic topic) {
        var marks = new Marks(topic, clip);
        groups.add(marks);
        return marks;
    }

    private void inkLayer(Layer layer, LineArt art) {
        Marks faces = group(Topic.ANNOTATIONS);
        for (DisplayItem item : FlatFaces.in(layer)) {
            faces.fill(Footprints.areaOf(item, layer), pageFromView, legibility.adjust(new Color(item.baseColor())));
        }
        Set<DisplayItem> annotations = layer.groups().stream()
                .filter(group -> group.source() == Layer.Source.ANNOTATIONS)
                .flatMap(group -> group.items().items().stream())
                .collect(Collectors.toSet());
        Map<Topic, List<LineArt.Line>> byTopic = art.lines().stream()
                .collect(Collectors.groupingBy(line -> line.role == Role.HIDDEN
                        ? Topic.HIDDEN_EDGES
                        : annotations.contains(line.item) ? Topic.ANNOTATIONS : Topic.EDGES));
        for (Topic topic : List.of(Topic.HIDDEN_EDGES, Topic.EDGES, Topic.ANNOTATIONS)) {
            inkLines(byTopic.getOrDefault(topic, List.of()), topic);
        }
        Marks signs = group(Topic.ANNOTATIONS);
        inkMarkers(art.markers(), signs);
        art.labels().forEach(label -> inkLabel(label, signs));
    }

    private void inkLines(List<LineArt.Line> lines, Topic topic) {
        Map<Pen, List<double[]>> edges = new LinkedHashMap<>();
        Map<Pen, List<double[]>> curves = new LinkedHashMap<>();
        for (LineArt.Line line : lines) {
            double[] xy = Marks.transformed(line.xy, pageFromView);
            (line.role == Role.CURVE ? curves : edges)
                    .computeIfAbsent(penFor(line), pen -> new ArrayList<>())
                    .add(xy);
            if (topic == Topic.EDGES) {
                visible.add(xy);
            }
        }
        Marks marks = group(topic);
        for (Map<Pen, List<double[]>> byPen : List.of(edges, curves)) {
            byPen.forEach((pen, all) -> {
                for (int first = 0; first < all.size() && pen.color().getAlpha() > 0; first += LINES_PER_MARK) {
                    marks.lines(pen, all.subList(first, Math.min(all.size(), first + LINES_PER_MARK)));
                }
            });
        }
    }

    private Pen penFor(LineArt.Line line) {
        Appearance look = line.item.appearance();
        Color color =
                legibility.adjust(look.get(line.role == Role.CURVE ? Attribute.LINE_COLOR : Attribute.EDGE_COLOR));
        Weights weights = placed.weights();
        return switch (line.role) {
            case CURVE -> new Pen(color, look.lineWeight, look.get(Attribute.LINE_PATTERN));
            case HIDDEN -> new Pen(color, weights.hidden() * look.edgeWeight, HIDDEN_DASHES);
            case OUTLINE -> Pen.solid(color, weights.outline() * look.edgeWeight);
            default -> Pen.solid(color, weights.crease() * look.edgeWeight);
        };
    }

    private void inkMarkers(List<LineArt.Marker> markers, Marks marks) {
        Map<MarkerSymbol, Shape> figures = new EnumMap<>(MarkerSymbol.class);
        for (LineArt.Marker marker : markers) {
            Appearance look = marker.item().appearance();
            int[] own = marker.item().colors();
            // A scan's own colours are data, and stay as they are.
            Color color = own == null
                    ? legibility.adjust(look.get(Attribute.MARKER_COLOR))
                    : new Color(own[marker.index()], true);
            Shape figure = figures.computeIfAbsent(look.get(Attribute.MARKER_SYMBOL), MarkerOutline::of);
            marks.fill(figure, about(marker.x(), marker.y(), look.get(Attribute.MARKER_SIZE) / Units.PIXEL), color);
        }
    }

    private void inkLabel(Label label, Marks marks) {
        marks.fill(label.plate(), pageFromView, label.plateColor());
        Color color = label.plateColor().getAlpha() > 127 ? label.color() : legibility.adjust(label.color());
        Typeface typeface = label.item().appearance().get(Attribute.FONT);
        marks.text(label.block(), typeface, about(label.x(), label.y(), label.size()), color);
    }

    private AffineTransform about(double x, double y, double pixels) {
        var transform = new AffineTransform(pageFromView);
        transform.translate(x, y);
        transform.scale(pixels, pixels);
        return transform;
    }

    private void inkBorder() {
        FrameView view = placed.view();
        if (view.borderWeight() > 0) {
            var ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            ring.append(clip.area(), false);
            ring.append(Units.grown(clip.area(), -view.borderWeight()), false);
            group(Topic.SHEET).fill(ring, legibility.adjust(view.borderColor()));
        }
    }
}
