package dev.burin.io;

import static dev.burin.io.StepText.ORIGIN;
import static dev.burin.io.StepText.X;
import static dev.burin.io.StepText.Y;
import static dev.burin.io.StepText.Z;
import static dev.burin.io.StepText.at;
import static dev.burin.io.StepText.typed;

import dev.burin.io.StepText.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Writes the faces of solids that are swept from an anticlockwise outline in the XY plane. */
final class StepSolids {
    /** The ways in which systems write a face that goes all the way round. */
    enum Seam {
        /** One edge, used twice. A pole is a corner of the loop. */
        EDGE,
        /** A loop at each end, and nothing at a pole. */
        NONE,
        /** A loop at each end, which at a pole is a vertex. */
        VERTEX_LOOPS,
        /** Two faces. */
        HALVES
    }

    /** What one stretch of an outline sweeps as it turns about Y. */
    record Band(StepProfile profile, Function<StepText, String> surface, boolean sameSense) {
        static Band disc(double from, double to, double y) {
            return new Band(StepProfile.line(from, y, to, y), step -> step.plane(at(0, y, 0), Y), to < from);
        }

        static Band cylinder(double radius, double from, double to) {
            return new Band(
                    StepProfile.line(radius, from, radius, to), aboutY("CYLINDRICAL_SURFACE", 0, radius), to > from);
        }

        static Band sphere(double radius, double from, double to) {
            return new Band(StepProfile.arc(0, radius, from, to), aboutY("SPHERICAL_SURFACE", 0, radius), to > from);
        }

        static Band torus(double major, double minor, double from, double to) {
            return new Band(
                    StepProfile.arc(major, minor, from, to), aboutY("TOROIDAL_SURFACE", 0, major, minor), to > from);
        }

        static Band revolved(StepProfile profile) {
            return new Band(
                    profile,
                    step -> step.item(
                            "SURFACE_OF_REVOLUTION",
                            profile.write(step),
                            step.item("AXIS1_PLACEMENT", step.point(ORIGIN), step.direction(Y))),
                    true);
        }

        /** Returns the closed rational B-spline surface that a rational Bezier curve sweeps. */
        static Band spline(List<Vector3dc> points, List<Double> weights) {
            return new Band(StepProfile.rational(points, weights), step -> turnedNet(step, points, weights), true);
        }
    }

    private final StepText step;
    private final Seam seam;
    private final Map<String, List<Use>> rings = new HashMap<>();

    private StepSolids(StepText step, Seam seam) {
        this.step = step;
        this.seam = seam;
    }

    /** Returns the writer of a surface about Y, with its origin at some height, and then its other values. */
    static Function<StepText, String> aboutY(String type, double y, Object... values) {
        return step -> step.item(
                type,
                Stream.concat(Stream.of(step.placement(at(0, y, 0), Y, X)), Stream.of(values))
                        .toArray());
    }

    /** Returns one face for each band, or two if they are halves. */
    static List<String> turned(StepText step, Seam seam, List<Band> bands) {
        var solid = new StepSolids(step, seam);
        return bands.stream().flatMap(band -> solid.faces(band).stream()).toList();
    }

    static List<String> ball(StepText step, double radius) {
        return turned(step, Seam.VERTEX_LOOPS, List.of(Band.sphere(radius, -Math.PI / 2, Math.PI / 2)));
    }

    static List<Band> rod(double radius, double length) {
        return List.of(Band.disc(0, radius, 0), Band.cylinder(radius, 0, length), Band.disc(radius, 0, length));
    }

    /** Returns the six faces of a block with one corner at the origin. */
    static List<String> block(StepText step, double x, double y, double z) {
        List<StepProfile> outline = List.of(
                StepProfile.line(0, 0, x, 0),
                StepProfile.line(x, 0, x, y),
                StepProfile.line(x, y, 0, y),
                StepProfile.line(0, y, 0, 0));
        return extruded(step, outline, z);
    }

    /** Returns a face for each stretch of the outline, and then the bottom and the top. */
    static List<String> extruded(StepText step, List<StepProfile> outline, double height) {
        Vector3dc rise = at(0, 0, height);
        List<Use> bottom = new ArrayList<>();
        List<Use> top = new ArrayList<>();
        List<Use> uprights = new ArrayList<>();
        for (StepProfile profile : outline) {
            bottom.add(0, profile.edge(step).reversed());
            top.add(step.moved(new Matrix4d().translation(rise), () -> profile.edge(step)));
            Vector3dc above = profile.start().add(rise, new Vector3d());
            uprights.add(step.edge(step.line(profile.start(), above), profile.start(), above));
        }
        List<String> faces = new ArrayList<>();
        for (int i = 0, count = outline.size(); i < count; i++) {
            String surface =
                    step.item("SURFACE_OF_LINEAR_EXTRUSION", outline.get(i).write(step), step.vector(rise));
            String bound = step.bound(
                    bottom.get(count - 1 - i).reversed(),
                    uprights.get((i + 1) % count),
                    top.get(i).reversed(),
                    uprights.get(i).reversed());
            faces.add(step.face(surface, true, bound));
        }
        faces.add(step.face(step.plane(ORIGIN, Z), false, step.bound(bottom)));
        faces.add(step.face(step.plane(rise, Z), true, step.bound(top)));
        return faces;
    }

    private List<String> faces(Band band) {
        String surface = band.surface.apply(step);
        List<Use> lower = ring(band.profile.start());
        List<Use> upper = ring(band.profile.end()).stream().map(Use::reversed).toList();
        if (seam == Seam.NONE || seam == Seam.VERTEX_LOOPS) {
            List<String> bounds = new ArrayList<>();
            boolean endless = !lower.isEmpty() && band.profile.start().equals(band.profile.end(), 1e-9);
            if (!endless) {
                addEnd(lower, band.profile.start(), bounds);
                addEnd(upper, band.profile.end(), bounds);
            } else if (seam == Seam.VERTEX_LOOPS) {
                bounds.add(step.apex(band.profile.start()));
            }
            return List.of(step.face(surface, band.sameSense, bounds.toArray(String[]::new)));
        }
        List<Use> meridians = new ArrayList<>(List.of(band.profile.edge(step)));
        if (seam == Seam.HALVES) {
            meridians.add(step.moved(new Matrix4d().scaling(-1, 1, -1), () -> band.profile.edge(step)));
        }
        List<String> faces = new ArrayList<>();
        for (int i = 0; i < meridians.size(); i++) {
            List<Use> loop = new ArrayList<>(lower.stream().skip(i).limit(1).toList());
            loop.add(meridians.get((i + 1) % meridians.size()));
            loop.addAll(upper.stream().skip(i).limit(1).toList());
            loop.add(meridians.get(i).reversed());
            faces.add(step.face(surface, band.sameSense, step.bound(loop)));
        }
        return faces;
    }

    private void addEnd(List<Use> ring, Vector3dc point, List<String> bounds) {
        if (!ring.isEmpty()) {
            bounds.add(step.bound(ring));
        } else if (seam == Seam.VERTEX_LOOPS) {
            bounds.add(step.apex(point));
        }
    }

    /** Returns the edges that a point sweeps, of which there are none on the axis. */
    private List<Use> ring(Vector3dc point) {
        if (point.x() < 1e-9) {
            return List.of();
        }
        return rings.computeIfAbsent(step.vertex(point), vertex -> {
            String circle = aboutY("CIRCLE", point.y(), point.x()).apply(step);
            Vector3dc opposite = at(-point.x(), point.y(), 0);
            return seam == Seam.HALVES
                    ? List.of(step.edge(circle, point, opposite), step.edge(circle, opposite, point))
                    : List.of(step.edge(circle, point, point));
        });
    }

    private static String turnedNet(StepText step, List<Vector3dc> points, List<Double> weights) {
        List<List<String>> rows = new ArrayList<>();
        List<List<Double>> rowWeights = new ArrayList<>();
        for (int eighth = 0; eighth <= 8; eighth++) {
            double reach = eighth % 2 == 0 ? 1 : Math.sqrt(2);
            Matrix4d turn = new Matrix4d().rotationY(eighth * Math.PI / 4).scale(reach, 1, reach);
            rows.add(step.moved(turn, () -> step.points(points)));
            rowWeights.add(weights.stream().map(weight -> weight / reach).toList());
        }
        int order = points.size();
        return step.complex(
                "BOUNDED_SURFACE()",
                typed("B_SPLINE_SURFACE", 2, order - 1, rows, ".UNSPECIFIED.", true, false, false),
                typed(
                        "B_SPLINE_SURFACE_WITH_KNOTS",
                        "(3,2,2,2,3)",
                        List.of(order, order),
                        "(0.,1.,2.,3.,4.),(0.,1.),.UNSPECIFIED."),
                "GEOMETRIC_REPRESENTATION_ITEM()",
                typed("RATIONAL_B_SPLINE_SURFACE", rowWeights),
                "REPRESENTATION_ITEM('') SURFACE()");
    }
}
