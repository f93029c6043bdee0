package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Finds the segments in which a plane meets a mesh's triangles. */
final class Slicer {
    final List<double[]> solidChains;
    final List<double[]> openChains;
    /** The triangles that lie in the plane and stay, as closed strips that all run one way. */
    final List<double[]> facesInPlane = new ArrayList<>();

    int color;

    private final PackedMesh mesh;
    private final Matrix4dc planeFromPacked;
    private final double[] heights;

    Slicer(Solids solids, HalfSpace plane, Matrix4dc planeFromPacked) {
        this.mesh = solids.mesh;
        this.planeFromPacked = planeFromPacked;
        heights = new double[mesh.vertices().count()];
        Arrays.setAll(heights, vertex -> plane.height(mesh.vertices().xyz(), vertex));
        var solid = new LineJoiner();
        var open = new LineJoiner();
        int[] corners = mesh.corners();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double a = heights[corners[3 * triangle]];
            double b = heights[corners[3 * triangle + 1]];
            double c = heights[corners[3 * triangle + 2]];
            if ((a < 0) != (b < 0) || (a < 0) != (c < 0)) {
                addSegment(triangle, solids.isSolid(triangle) ? solid : open);
            } else if (a == 0 && b == 0 && c == 0 && solids.staysInPlane(triangle, plane)) {
                facesInPlane.add(Loops.anticlockwise(flattened(triangle)));
            }
        }
        Vector3d scale = planeFromPacked.getScale(new Vector3d());
        double tolerance = plane.tolerance * scale.get(scale.minComponent());
        solidChains = solid.join(tolerance);
        openChains = open.join(tolerance);
    }

    private void addSegment(int triangle, LineJoiner chains) {
        var leaving = new Vector3d();
        var entering = new Vector3d();
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int from = mesh.corners()[side];
            int to = mesh.corners()[HalfEdges.next(side)];
            if (heights[from] < 0 && heights[to] >= 0) {
                leaving = crossing(from, to);
            } else if (heights[from] >= 0 && heights[to] < 0) {
                entering = crossing(to, from);
            }
        }
        chains.add(entering, leaving);
        int[] colors = mesh.colors();
        color = color == 0 && colors != null ? colors[3 * triangle] : color;
    }

    // Measured from the far end, so that a vertex on the plane is the same point along each of its sides.
    private Vector3d crossing(int kept, int removed) {
        Vector3d point = mesh.vertices().offset(removed, new Vector3d());
        point.lerp(mesh.vertices().offset(kept, new Vector3d()), heights[removed] / (heights[removed] - heights[kept]));
        return planeFromPacked.transformPosition(point);
    }

    private double[] flattened(int triangle) {
        var xy = new double[8];
        for (int i = 0; i < 4; i++) {
            Vector3d point = mesh.vertices().offset(mesh.corners()[3 * triangle + i % 3], new Vector3d());
            planeFromPacked.transformPosition(point);
            xy[2 * i] = point.x;
            xy[2 * i + 1] = point.y;
        }
        return xy;
    }
}
