package dev.burin.printing.device.dxf;

import dev.burin.printing.device.PageLayer;
import dev.burin.scene.LinePattern;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The layers and line types in use. A layer takes the weight of its first entity, and the dashes of its kind. */
final class Layers {
    private static final String CONTINUOUS = "Continuous";
    private static final int DEFAULT_WEIGHT = -3;

    private final Map<PageLayer, Look> layers = new EnumMap<>(PageLayer.class);
    private final Map<LinePattern, String> lineTypes = new LinkedHashMap<>();

    /** Writes an entity's layer, and what of its look is not the layer's. */
    void writeLook(Look look, Tags tags) throws IOException {
        Look usual = layers.computeIfAbsent(look.layer(), layer -> {
            boolean dashed = layer == PageLayer.HIDDEN_EDGES || layer == PageLayer.CENTER_LINES;
            return new Look(layer, Look.BY_LAYER, look.weight(), dashed ? look.pattern() : LinePattern.SOLID);
        });
        tags.put(8, look.layer().name());
        String lineType = lineTypeOf(look);
        if (!look.pattern().equals(usual.pattern())) {
            tags.put(6, lineType);
        }
        if (look.rgb() != Look.BY_LAYER) {
            tags.put(420, look.rgb());
        }
        if (look.weight() != usual.weight() && look.weight() != Look.BY_LAYER) {
            tags.put(370, look.weight());
        }
    }

    void writeLineTypes(Table table, double unitsPerPoint) throws IOException {
        table.begin("LTYPE", 3 + lineTypes.size());
        for (String name : List.of("ByBlock", "ByLayer", CONTINUOUS)) {
            table.entry("AcDbLinetypeTableRecord", name)
                    .put(3, "")
                    .put(72, 'A')
                    .put(73, 0)
                    .length(40, 0);
        }
        for (Map.Entry<LinePattern, String> type : lineTypes.entrySet()) {
            double[] lengths = type.getKey().lengths();
            Tags tags = table.entry("AcDbLinetypeTableRecord", type.getValue());
            tags.put(3, lengths.length > 2 ? "____ _ ____ _ ____" : "__ __ __ __ __ __")
                    .put(72, 'A');
            tags.put(73, lengths.length)
                    .length(40, unitsPerPoint * DoubleStream.of(lengths).sum());
            for (int i = 0; i < lengths.length; i++) {
                tags.length(49, (i % 2 == 0 ? 1 : -1) * unitsPerPoint * lengths[i])
                        .put(74, 0);
            }
        }
        table.end();
    }

    void writeLayers(Table table, int plotStyle) throws IOException {
        table.begin("LAYER", 1 + layers.size());
        table.entry("AcDbLayerTableRecord", "0")
                .put(62, 7)
                .put(6, CONTINUOUS)
                .put(370, DEFAULT_WEIGHT)
                .handle(390, plotStyle);
        for (Look look : layers.values()) {
            table.entry("AcDbLayerTableRecord", look.layer().name())
                    .put(62, colorOf(look.layer()))
                    .put(6, lineTypeOf(look))
                    .put(370, look.weight() == Look.BY_LAYER ? DEFAULT_WEIGHT : look.weight())
                    .handle(390, plotStyle);
        }
        table.end();
    }

    private String lineTypeOf(Look look) {
        if (look.pattern().isSolid()) {
            return CONTINUOUS;
        }
        String known = lineTypes.get(look.pattern());
        if (known != null) {
            return known;
        }
        // Some programs go by the name alone, and of the standard patterns those at half size are most like ours.
        String stem =
                switch (look.pattern().lengths().length) {
                    case 2 -> look.layer() == PageLayer.HIDDEN_EDGES ? "HIDDEN2" : "DASHED2";
                    case 4 -> "CENTER2";
                    default -> "DIVIDE2";
                };
        long alike = lineTypes.values().stream()
                .filter(name -> name.startsWith(stem))
                .count();
        String name = alike == 0 ? stem : stem + "_" + (alike + 1);
        lineTypes.put(look.pattern(), name);
        return name;
    }

    /** Returns an index that shows on both white and black. Laser cutters tell layers apart by it. */
    private static int colorOf(PageLayer layer) {
        return switch (layer) {
            case HIDDEN_EDGES -> 30;
            case HATCHING -> 8;
            case CENTER_LINES -> 1;
            case CUTTING_LINES -> 6;
            case DIMENSIONS, ORDINATE_COPIES -> 150;
            case ANNOTATIONS -> 94;
            default -> 7;
        };
    }
}
