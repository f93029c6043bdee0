package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.io.internal.step.brep.Brep;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns a sphere so that its poles lie clear of a face's edges, where its own are often at a corner or on a side. */
final class SphereChart {
    private SphereChart() {}

    static ExactSurface turnedFor(SphericalSurface sphere, List<Brep.Loop> loops, DividedEdge[] edges) {
        Vector3dc centre = sphere.position().origin();
        List<Vector3dc> directions = new ArrayList<>();
        List<Vector3dc> axes = new ArrayList<>();
        for (Brep.Loop loop : loops) {
            var area = new Vector3d();
            for (Brep.Coedge coedge : loop.coedges()) {
                int first = directions.size();
                for (Vector3dc point : edges[coedge.edge().index()].points()) {
                    directions.add(point.sub(centre, new Vector3d()).div(sphere.radius()));
                }
                for (int i = first + 1; i < directions.size(); i++) {
                    area.fma(coedge.forward() ? 1 : -1, directions.get(i - 1).cross(directions.get(i), new Vector3d()));
                }
            }
            if (area.lengthSquared() > 0 && axes.size() < 12) {
                CoordinateSystem about = CoordinateSystem.of(centre, area);
                axes.addAll(List.of(about.xAxis(), about.yAxis(), about.zAxis()));
            }
        }
        Vector3dc best = sphere.position().zAxis();
        double least = nearness(best, directions);
        for (Vector3dc axis : axes) {
            double nearness = nearness(axis, directions);
            // The sphere's own axis stays if it will do, since the edges are then often along the grid.
            if (nearness < least && least > 0.9) {
                least = nearness;
                best = axis;
            }
        }
        return SphericalSurface.of(CoordinateSystem.of(centre, best), sphere.radius());
    }

    /** Returns the cosine of the least angle between either end of an axis and any of some directions. */
    private static double nearness(Vector3dc axis, List<Vector3dc> directions) {
        double greatest = 0;
        for (Vector3dc direction : directions) {
            greatest = Math.max(greatest, Math.abs(axis.dot(direction)));
        }
        return greatest;
    }
}
