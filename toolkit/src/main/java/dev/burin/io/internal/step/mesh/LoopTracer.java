package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.io.internal.step.brep.Brep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Takes one face's loops into its chart. */
final class LoopTracer {
    /** A point of a loop before it has a place in the chart. */
    private record Station(Vector3dc point, int vertex, ChartPoint.@Nullable Side side, boolean atPole) {}

    private final Chart chart;
    private final Tolerance tolerance;
    private final DividedEdge[] edges;
    private final Set<Integer> seams;
    private final List<EdgeUse> uses;
    // How far the last point lay off the surface.
    private double gap;

    /** Makes a tracer that adds each use of an edge to a list. */
    LoopTracer(Chart chart, Tolerance tolerance, DividedEdge[] edges, Set<Integer> seams, List<EdgeUse> uses) {
        this.chart = chart;
        this.tolerance = tolerance;
        this.edges = edges;
        this.seams = seams;
        this.uses = uses;
    }

    /**
     * Traces the loops, but for any that lies wholly on a pole.
     *
     * @param backwards whether the face is on their right in the chart
     */
    List<ChartLoop> trace(List<Brep.Loop> loops, boolean backwards) {
        List<ChartLoop> traced = new ArrayList<>();
        int winding = 0;
        for (Brep.Loop loop : loops) {
            List<Station> stations = stations(loop.coedges(), backwards);
            int start = startOf(stations);
            if (start >= 0) {
                Collections.rotate(stations, -start);
                ChartLoop one = walk(stations, loop.markedOuter());
                winding += one.spanX() != 0 || one.spanY() != 0 ? 1 : 0;
                traced.add(one);
            }
        }
        if (winding == 1) {
            traced.replaceAll(LoopTracer::closedAtPole);
        }
        traced.replaceAll(this::withPolesDivided);
        return traced;
    }

    private List<Station> stations(List<Brep.Coedge> coedges, boolean backwards) {
        List<Station> stations = new ArrayList<>();
        int count = coedges.size();
        for (int i = 0; i < count; i++) {
            Brep.Coedge coedge = backwards ? coedges.get(count - 1 - i).reversed() : coedges.get(i);
            int following = backwards
                    ? coedges.get((2 * count - 2 - i) % count).end()
                    : coedges.get((i + 1) % count).start();
            DividedEdge edge = edges[coedge.edge().index()];
            var use = new EdgeUse(edge);
            uses.add(use);
            int last = edge.points().length - 1;
            int step = coedge.forward() ? 1 : -1;
            // An edge that does not reach the next keeps its own end, and a plain side bridges the gap.
            for (int k = 0; k < (following == coedge.end() ? last : last + 1); k++) {
                int at = coedge.forward() ? k : last - k;
                ChartPoint.Side side = k < last ? new ChartPoint.Side(use, at, at + step) : null;
                stations.add(new Station(edge.points()[at], edge.vertices()[at], side, isAtPole(edge.points()[at])));
            }
        }
        for (int i = 0; i < stations.size() && !chart.poles.isEmpty(); i++) {
            if (missesPole(stations, i)) {
                Station station = stations.get(i);
                stations.set(i, new Station(station.point, station.vertex, station.side, true));
            }
        }
        return stations;
    }

    /** A vertex may miss its pole by the file's tolerance, and is then still far nearer to it than its neighbours. */
    private boolean missesPole(List<Station> stations, int index) {
        Vector3dc before = stations.get((index + stations.size() - 1) % stations.size()).point;
        Vector3dc after = stations.get((index + 1) % stations.size()).point;
        for (Chart.Pole pole : chart.poles) {
            double miss = pole.point().distance(stations.get(index).point);
            if (miss <= tolerance.chord()
                    && 4 * miss
                            < Math.min(
                                    pole.point().distance(before), pole.point().distance(after))) {
                return true;
            }
        }
        return false;
    }

    private boolean isAtPole(Vector3dc point) {
        for (Chart.Pole pole : chart.poles) {
            if (pole.point().distance(point) <= pole.radius()) {
                return true;
            }
        }
        return false;
    }

    /** Returns where to start: if possible within an edge that is no seam, where a point has only one place. */
    private int startOf(List<Station> stations) {
        int best = -1;
        int bestRank = 0;
        for (int i = 0; i < stations.size() && bestRank < 3; i++) {
            ChartPoint.Side side = stations.get(i).side;
            boolean plain = side != null
                    && side.from() > 0
                    && side.from() < side.use().points.length - 1
                    && !seams.contains(side.use().edge.edge().index());
            int rank = stations.get(i).atPole ? 0 : plain ? 3 : 1;
            if (rank > bestRank) {
                best = i;
                bestRank = rank;
            }
        }
        return best;
    }

    private ChartLoop walk(List<Station> stations, boolean markedOuter) {
        List<ChartPoint> points = new ArrayList<>(stations.size() + 2);
        Vector2dc first = search(stations.get(0).point);
        Vector2dc at = first;
        for (int i = 0; i < stations.size(); i++) {
            Station station = stations.get(i);
            if (!station.atPole) {
                points.add(new ChartPoint(at.x(), at.y(), station.vertex, null, station.side));
                Station next = stations.get((i + 1) % stations.size());
                at = next.atPole ? at : follow(next.point, at);
                continue;
            }
            Chart.Pole entered = nearestPole(station.point, at);
            for (; i + 1 < stations.size() && stations.get(i + 1).atPole; i++) {
                points.add(onPole(entered, at, stations.get(i).vertex, stations.get(i).side));
            }
            points.add(onPole(entered, at, stations.get(i).vertex, null));
            at = leave(entered, at, search(stations.get((i + 1) % stations.size()).point));
            points.add(onPole(nearestPole(station.point, at), at, stations.get(i).vertex, stations.get(i).side));
        }
        return new ChartLoop(
                points, chart.shift(0, at.x() - first.x()), chart.shift(1, at.y() - first.y()), markedOuter);
    }

    private Vector2dc search(Vector3dc point) {
        Vector2dc at = chart.locate(point);
        gap = chart.surface instanceof ElementarySurface ? 0 : chart.distance(point, at);
        return at;
    }

    /** Steps to the next point from the last, and searches afresh if that ends further off than edges have been. */
    private Vector2dc follow(Vector3dc point, Vector2dc last) {
        Vector2dc at = chart.locate(point, last);
        if (chart.surface instanceof ElementarySurface) {
            return at;
        }
        double distance = chart.distance(point, at);
        if (distance > 0.1 * tolerance.chord() + 3 * gap) {
            Vector2dc found = search(point);
            if (gap < distance / 2) {
                return chart.unwrapped(found, last);
            }
        }
        gap = distance;
        return at;
    }

    // Both poles of a torus whose tube just touches its axis are at one point.
    private Chart.Pole nearestPole(Vector3dc point, Vector2dc beside) {
        return chart.poles.stream()
                .filter(pole -> pole.point().distance(point) <= Math.max(pole.radius(), tolerance.chord()))
                .min(Comparator.comparingDouble(pole -> Math.abs(beside.get(pole.axis()) - pole.value())))
                .orElseThrow();
    }

    private static ChartPoint onPole(Chart.Pole pole, Vector2dc beside, int vertex, ChartPoint.@Nullable Side side) {
        return pole.axis() == 0
                ? new ChartPoint(pole.value(), beside.y(), vertex, pole, side)
                : new ChartPoint(beside.x(), pole.value(), vertex, pole, side);
    }

    /** Returns the repeat of the place after a pole that keeps the face on the left, up to a whole turn away. */
    private Vector2dc leave(Chart.Pole pole, Vector2dc before, Vector2dc after) {
        int free = 1 - pole.axis();
        double period = chart.period(free);
        if (period == 0) {
            return after;
        }
        int direction = (pole.axis() == 0) == pole.atMax() ? 1 : -1;
        double turns = direction * (after.get(free) - before.get(free)) / period;
        double share = turns - Math.floor(turns);
        return new Vector2d(after)
                .setComponent(free, before.get(free) + direction * period * (share < 1e-4 ? share + 1 : share));
    }

    /** A lone loop that touches a pole does not also go round it, so it has taken the wrong way along that side. */
    private static ChartLoop closedAtPole(ChartLoop loop) {
        int last = loop.size() - 1;
        while (last >= 0 && loop.get(last).pole() == null) {
            last--;
        }
        if (last < 0 || (loop.spanX() == 0 && loop.spanY() == 0)) {
            return loop;
        }
        List<ChartPoint> points = new ArrayList<>(loop.points());
        points.subList(last, points.size()).replaceAll(point -> point.shifted(-loop.spanX(), -loop.spanY()));
        return new ChartLoop(points, 0, 0, loop.markedOuter());
    }

    /** Gives a pole's side enough points for each triangle there to have a normal of its own. */
    private ChartLoop withPolesDivided(ChartLoop loop) {
        if (chart.poles.isEmpty()) {
            return loop;
        }
        List<ChartPoint> points = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            ChartPoint from = loop.get(i);
            ChartPoint to = loop.get(i + 1);
            Chart.Pole pole = from.pole();
            points.add(from);
            if (pole != null && pole.equals(to.pole()) && from.side() == null) {
                int free = 1 - pole.axis();
                double share = Math.abs(to.coordinate(free) - from.coordinate(free))
                        / chart.range(free).length();
                int pieces =
                        Tolerance.whole(share * (chart.period(free) > 0 ? 4 : 1) * Math.PI / 2 / tolerance.angle());
                for (int k = 1; k < pieces; k++) {
                    points.add(from.shifted((to.x() - from.x()) * k / pieces, (to.y() - from.y()) * k / pieces));
                }
            }
        }
        return new ChartLoop(points, loop.spanX(), loop.spanY(), loop.markedOuter());
    }
}
