package dev.burin.printing.device.dxf;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.device.Hatch;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.List;

/** Writes hatched and filled areas, given on the page. */
final class Areas {
    /** In points. */
    static final double FLATNESS = 0.01;

    // The standard pattern that every program knows: lines at this angle, an eighth of an inch apart.
    private static final String PATTERN = "ANSI31";
    private static final double PATTERN_DEGREES = 45;
    private static final double PATTERN_INCHES = 0.125;
    private static final int POLYLINE_LOOP = 2;
    private static final int EVEN_ODD = 0;
    private static final int PREDEFINED = 1;

    private final DxfFile file;
    private final AffineTransform fromPage;

    Areas(DxfFile file) {
        this.file = file;
        fromPage = file.space.fromPage();
    }

    void hatch(Hatch hatch, Look look) throws IOException {
        double spacing = hatch.spacing() * file.space.unitsPerPoint();
        double radians = Math.toRadians(hatch.degrees());
        Point2D base = fromPage.transform(new Point2D.Double(hatch.x(), hatch.y()), null);
        Tags tags = begin(PATTERN, hatch.loops(), look);
        tags.ratio(52, Curves.degrees(radians - Math.toRadians(PATTERN_DEGREES)));
        tags.ratio(41, spacing / PATTERN_INCHES / (file.space.inches() ? 1 : 25.4))
                .put(77, 0);
        tags.put(78, 1)
                .ratio(53, Curves.degrees(radians))
                .length(43, base.getX())
                .length(44, base.getY());
        tags.length(45, -spacing * Math.sin(radians)).length(46, spacing * Math.cos(radians));
        tags.put(79, 0).put(98, 0);
    }

    /** Takes polygons that do not repeat their first points. */
    void fill(List<double[]> polygons, Look look) throws IOException {
        if (polygons.stream().anyMatch(xy -> xy.length > 6)) {
            begin("SOLID", polygons.stream().map(Contour::of).toList(), look).put(98, 0);
            return;
        }
        for (double[] xy : polygons) {
            Contour triangle = Contour.of(xy).transformed(fromPage);
            Tags tags = file.entity("SOLID", "AcDbTrace", look);
            for (int corner = 0; corner < 4; corner++) {
                tags.point(10 + corner, triangle.x(Math.min(2, corner)), triangle.y(Math.min(2, corner)));
            }
        }
    }

    private Tags begin(String pattern, List<Contour> loops, Look look) throws IOException {
        Tags tags = file.entity("HATCH", "AcDbHatch", look).point(10, 0, 0);
        tags.ratio(210, 0).ratio(220, 0).ratio(230, 1);
        tags.put(2, pattern).put(70, pattern.equals(PATTERN) ? 0 : 1).put(71, 0).put(91, loops.size());
        for (Contour loop : loops) {
            DoubleList vertices = bulgedVertices(loop.transformed(fromPage));
            tags.put(92, POLYLINE_LOOP).put(72, 1).put(73, 1).put(93, vertices.size() / 3);
            for (int at = 0; at < vertices.size(); at += 3) {
                tags.flat(10, vertices.get(at), vertices.get(at + 1)).ratio(42, vertices.get(at + 2));
            }
            tags.put(97, 0);
        }
        return tags.put(75, EVEN_ODD).put(76, PREDEFINED);
    }

    /**
     * Returns X, Y and the bulge of what follows, for each vertex. Readers disagree on what the angles of an elliptic
     * boundary mean, so an ellipse is given by chords.
     */
    private DoubleList bulgedVertices(Contour loop) {
        var vertices = new DoubleList();
        for (int i = 0; i < loop.segmentCount(); i++) {
            EllipticArc arc = loop.arc(i);
            if (arc == null) {
                vertices.add(loop.x(i), loop.y(i), 0);
            } else if (arc.isCircular()) {
                double bulge = Math.tan(arc.onAxes().sweep() / 8);
                double middle = arc.start() + arc.sweep() / 2;
                vertices.add(loop.x(i), loop.y(i), bulge);
                vertices.add(arc.xAt(middle), arc.yAt(middle), bulge);
            } else {
                double[] xy = Contour.of(arc).points(FLATNESS * file.space.unitsPerPoint());
                for (int at = 0; at + 2 < xy.length; at += 2) {
                    vertices.add(xy[at], xy[at + 1], 0);
                }
            }
        }
        int last = loop.segmentCount();
        if (Point2D.distance(loop.x(0), loop.y(0), loop.x(last), loop.y(last))
                > FLATNESS * file.space.unitsPerPoint()) {
            vertices.add(loop.x(last), loop.y(last), 0);
        }
        return vertices;
    }
}
