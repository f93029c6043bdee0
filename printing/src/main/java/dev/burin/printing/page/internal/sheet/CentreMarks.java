package dev.burin.printing.page.internal.sheet;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.FrameView;
import dev.burin.feature.internal.Body;
import dev.burin.feature.internal.PlainFaces;
import dev.burin.geometry.Circle;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Surface;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.printing.device.Pen;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Space;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Crosses on the centres of the true circles that show in a view, such as holes and bosses. */
final class CentreMarks {
    private static final int SAMPLES = 36;
    // A circle may be broken by a keyway, or by the lines that meet it. Fillets and slot ends show less than this.
    private static final int MIN_SHOWN = 23;
    // Chords that turn by 30 degrees lie this share of the radius inside their circle.
    private static final double SAG = 0.035;
    private static final double MIN_RADIUS = 0.5 * PaperUnits.MM;
    private static final double BEYOND = 1.5 * PaperUnits.MM;
    private static final double SAME_CENTRE = 0.2 * PaperUnits.MM;
    // More circles than this are a pattern, such as a grille, which crosses would only blacken.
    private static final int MAX_CIRCLES = 200;
    private static final Pen PLAIN = Pen.solid(Color.BLACK, 0.13 * PaperUnits.MM);
    private static final double CROSS = 1.2 * PaperUnits.MM;
    private static final double GAP = 0.7 * PaperUnits.MM;
    private static final Pen CHAIN = new Pen(Color.BLACK, PLAIN.width(), LinePattern.of(20, GAP, 1.5, GAP));

    /** A circle on the page. Floats, so that the two ends of a bore are mostly equal. */
    private record Ring(float x, float y, float radius) {
        boolean sharesCentre(Ring other) {
            return Math.hypot(other.x - x, other.y - y) < SAME_CENTRE;
        }
    }

    /** The circles of a mesh, in its own space. A sphere's is the same from every side. */
    private record Circles(List<CircularCurve> flat, List<SphericalSurface> spheres) {}

    private final FrameView view;
    private final Map<Mesh, Circles> circles = new HashMap<>();
    private final Set<Ring> rings = new LinkedHashSet<>();

    private CentreMarks(FrameView view) {
        this.view = view;
    }

    /** Is given a parallel view, and its visible lines in the page's points. */
    static void add(FrameView view, List<double[]> lines, VectorGroup marks) {
        var finder = new CentreMarks(view);
        view.content().model().uncut().items().forEach(finder::collect);
        Predicate<Ring> shows = testAgainst(lines);
        List<Ring> marked = new ArrayList<>();
        for (Ring ring : finder.rings.stream()
                .sorted(Comparator.comparingDouble(Ring::radius).reversed())
                .toList()) {
            if (marked.size() <= MAX_CIRCLES && marked.stream().noneMatch(ring::sharesCentre) && shows.test(ring)) {
                marked.add(ring);
            }
        }
        if (marked.size() <= MAX_CIRCLES) {
            marked.forEach(ring -> draw(ring, marks));
        }
    }

    private void collect(DisplayItem item) {
        if (item.shape() instanceof Circle circle) {
            add(CoordinateSystem.of(circle.center(), circle.normal()), circle.radius(), item.worldFromObject());
        } else if (item.shape() instanceof Surface surface) {
            Body body = Body.of(surface, item.worldFromObject(), TaskContext.unattended());
            Circles own = circles.computeIfAbsent(
                    body.mesh(), mesh -> circlesOf(PlainFaces.of(mesh, TaskContext.unattended())));
            own.flat.forEach(circle -> add(circle.position(), circle.radius(), body.matrix()));
            for (SphericalSurface sphere : own.spheres) {
                Vector3d toEye = new Vector3d(view.viewport().camera().towardEye());
                body.matrix().invertAffine(new Matrix4d()).transformDirection(toEye);
                add(CoordinateSystem.of(sphere.position().origin(), toEye), sphere.radius(), body.matrix());
            }
        }
    }

    private static Circles circlesOf(Mesh mesh) {
        var found = new Circles(new ArrayList<>(), new ArrayList<>());
        for (Mesh.Edge edge : mesh.edges()) {
            if (edge.curve().map(TrimmedCurve::basis).orElse(null) instanceof CircularCurve circle) {
                found.flat.add(circle);
            }
        }
        for (Mesh.Face face : mesh.faces()) {
            ExactSurface surface = face.surface().orElse(null);
            if (surface instanceof SphericalSurface sphere) {
                found.spheres.add(sphere);
            } else if (surface instanceof CylindricalSurface cylinder) {
                found.flat.add(CircularCurve.of(cylinder.position(), cylinder.radius()));
            } else if (surface instanceof ToroidalSurface torus) {
                found.flat.add(CircularCurve.of(torus.position(), torus.majorRadius() + torus.minorRadius()));
            }
        }
        return found;
    }

    /** Adds a circle if it is one on the page too. */
    private void add(CoordinateSystem position, double radius, Matrix4dc matrix) {
        Vector2d centre = onPage(new Vector3d(position.origin()), matrix);
        Vector2d u = onPage(position.origin().fma(radius, position.xAxis(), new Vector3d()), matrix)
                .sub(centre);
        Vector2d v = onPage(position.origin().fma(radius, position.yAxis(), new Vector3d()), matrix)
                .sub(centre);
        double skew = Math.abs(u.lengthSquared() - v.lengthSquared()) + 2 * Math.abs(u.dot(v));
        if (u.length() >= MIN_RADIUS && skew <= SAG * u.lengthSquared()) {
            rings.add(new Ring((float) centre.x, (float) centre.y, (float) u.length()));
        }
    }

    private Vector2d onPage(Vector3d point, Matrix4dc matrix) {
        Vector3dc pixel = view.viewport().convert(matrix.transformPosition(point), Space.WORLD, Space.PIXEL);
        return new Vector2d(view.x() + pixel.x(), view.y() + pixel.y()).mul(PaperUnits.PIXEL);
    }

    /** Returns a test of whether lines run along most of a circle. */
    private static Predicate<Ring> testAgainst(List<double[]> lines) {
        List<Line2D> pieces = new ArrayList<>();
        for (double[] xy : lines) {
            for (int at = 0; at + 3 < xy.length; at += 2) {
                pieces.add(
                        new Line2D.Float((float) xy[at], (float) xy[at + 1], (float) xy[at + 2], (float) xy[at + 3]));
            }
        }
        Bvh.Extents extents = (index, boxes, box) -> {
            Line2D piece = pieces.get(index);
            Boxes.addPoint(boxes, box, (float) piece.getX1(), (float) piece.getY1(), 0);
            Boxes.addPoint(boxes, box, (float) piece.getX2(), (float) piece.getY2(), 0);
        };
        Bvh tree = Bvh.over(pieces.size(), extents, 8);
        return ring -> {
            var shown = new BitSet();
            double reach = SAG * ring.radius;
            for (int i = 0; i < SAMPLES && i - shown.cardinality() <= SAMPLES - MIN_SHOWN; i++) {
                int sample = i;
                var at = new Vector3d(ring.radius, 0, 0)
                        .rotateZ(2 * Math.PI * i / SAMPLES)
                        .add(ring.x, ring.y, 0);
                tree.traverse(node -> !shown.get(sample) && Boxes.distance(tree.boxes(), node, at) <= reach, index -> {
                    Line2D piece = pieces.get(index);
                    // A straight side that only brushes the circle runs on well beyond it.
                    if (piece.ptSegDist(at.x, at.y) <= reach && piece.getP1().distance(piece.getP2()) < ring.radius) {
                        shown.set(sample);
                    }
                });
            }
            return shown.cardinality() >= MIN_SHOWN;
        };
    }

    private static void draw(Ring ring, VectorGroup marks) {
        double x = ring.x();
        double y = ring.y();
        double reach = ring.radius() + Math.min(BEYOND, ring.radius());
        boolean small = ring.radius() < 2 * (CROSS + GAP);
        double arm = small ? reach : CROSS;
        marks.lines(PLAIN, List.of(new double[] {x - arm, y, x + arm, y}, new double[] {x, y - arm, x, y + arm}));
        for (int sign = -1; sign <= 1 && !small; sign += 2) {
            marks.line(CHAIN, x + sign * reach, y, x + sign * (CROSS + GAP), y);
            marks.line(CHAIN, x, y + sign * reach, x, y + sign * (CROSS + GAP));
        }
    }
}
