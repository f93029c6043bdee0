package dev.burin.io.internal.step.brep;

import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads loops, and numbers the vertices and edges that they share. Not thread-safe. */
final class LoopReader {
    // As a share of a curve's size.
    private static final double ROUNDING = 1e-7;
    private static final int MAX_SEAM_SEARCH = 64;

    final List<Vector3dc> vertices = new ArrayList<>();
    final List<Brep.Edge> edges = new ArrayList<>();

    private final Units units;
    private final CurveReader curves;
    // By position, since some systems write a vertex once for each face that it is on.
    private final Welder vertexNumbers = new Welder(16);
    private final Map<Integer, Brep.Edge> edgesById = new HashMap<>();
    private final Map<List<Integer>, Brep.Edge> polygonSides = new HashMap<>();

    LoopReader(Units units) {
        this.units = units;
        curves = new CurveReader(units);
    }

    int vertex(Entity vertex) {
        return vertex(units.point(vertex.entity(1)));
    }

    private int vertex(Vector3dc point) {
        int number = vertexNumbers.add(point.x(), point.y(), point.z());
        if (number == vertices.size()) {
            vertices.add(point);
        }
        return number;
    }

    Brep.Coedge coedge(Entity edge, int depth) {
        StepFile.checkDepth(depth, edge);
        if (edge.is("ORIENTED_EDGE")) {
            Brep.Coedge inner = coedge(edge.entity(3), depth + 1);
            return edge.flag(4) ? inner : inner.reversed();
        }
        Brep.Edge known = edgesById.get(edge.id());
        if (known == null) {
            Entity parent = edge;
            for (int level = 0; parent.is("SUBEDGE"); level++) {
                StepFile.checkDepth(level, edge);
                parent = parent.entity(3);
            }
            if (!parent.is("EDGE_CURVE")) {
                throw parent.unknownAs("an edge");
            }
            int start = vertex(edge.entity(1));
            int end = vertex(edge.entity(2));
            ExactCurve curve = start == end && isPoint(parent.entity(3))
                    ? LinearCurve.of(vertices.get(start), new Vector3d(1, 0, 0))
                    : curves.read(parent.entity(3), 0);
            known = add(
                    edge.id(),
                    start,
                    end,
                    CurveReader.between(curve, vertices.get(start), vertices.get(end), parent.flag(4)));
            edgesById.put(edge.id(), known);
        }
        return new Brep.Coedge(known, true);
    }

    /** Some systems give a pole an edge of its own, on a circle of no radius. */
    private static boolean isPoint(Entity curve) {
        return curve.is("CIRCLE") && curve.real(2) == 0;
    }

    List<Brep.Coedge> polygon(List<Vector3dc> corners) {
        List<Brep.Coedge> sides = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vector3dc from = corners.get(i);
            Vector3d along = corners.get((i + 1) % corners.size()).sub(from, new Vector3d());
            int start = vertex(from);
            int end = vertex(corners.get((i + 1) % corners.size()));
            if (start != end) {
                Brep.Edge side = polygonSides.computeIfAbsent(
                        List.of(Math.min(start, end), Math.max(start, end)),
                        ends -> add(
                                unnumbered(),
                                start,
                                end,
                                LinearCurve.of(from, along).trimmed(0, along.length())));
                sides.add(new Brep.Coedge(side, side.start() == start));
            }
        }
        return sides;
    }

    /**
     * Makes a loop of curves that follow one another, each of which ends where the next starts. One that retraces
     * another is the other side of a seam, and shares its edge.
     */
    List<Brep.Coedge> chain(List<TrimmedCurve> segments) {
        List<Vector3dc> starts = new ArrayList<>();
        for (TrimmedCurve segment : segments) {
            Vector3dc start = segment.point(0);
            double rounding = ROUNDING * start.distance(segment.point(0.5));
            starts.add(starts.stream()
                    .limit(MAX_SEAM_SEARCH)
                    .filter(known -> known.distance(start) <= rounding)
                    .findFirst()
                    .orElse(start));
        }
        List<Brep.Coedge> loop = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            TrimmedCurve segment = segments.get(i);
            int start = vertex(starts.get(i));
            int end = vertex(starts.get((i + 1) % starts.size()));
            loop.add(loop.stream()
                    .limit(MAX_SEAM_SEARCH)
                    .map(Brep.Coedge::reversed)
                    .filter(back -> back.start() == start
                            && back.end() == end
                            && retraces(segment, back.edge().curve()))
                    .findFirst()
                    .orElseGet(() -> new Brep.Coedge(add(unnumbered(), start, end, segment), true)));
        }
        return loop;
    }

    private static boolean retraces(TrimmedCurve one, TrimmedCurve other) {
        return one.point(0.25).distance(other.point(0.75))
                <= ROUNDING * one.point(0).distance(one.point(0.5));
    }

    private int unnumbered() {
        return -1 - edges.size();
    }

    private Brep.Edge add(int id, int start, int end, TrimmedCurve curve) {
        var edge = new Brep.Edge(id, edges.size(), start, end, curve);
        edges.add(edge);
        return edge;
    }
}
