package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.Label;
import java.util.List;

/** What shows of one layer's lines, markers and text, in its view's logical pixels. Markers run from far to near. */
public record LineArt(List<Line> lines, List<Marker> markers, List<Label> labels) {
    /** One polyline. A closed one repeats its first point. */
    public static final class Line {
        public final DisplayItem item;
        public final Role role;
        /** X and Y pairs, which must not be changed. */
        public final double[] xy;

        Line(DisplayItem item, Role role, double[] xy) {
            this.item = item;
            this.role = role;
            this.xy = xy;
        }

        public double length() {
            return Polylines.length(xy);
        }
    }

    /** One of an item's points, by its index. */
    public record Marker(DisplayItem item, int index, double x, double y, double nearness) {}
}
