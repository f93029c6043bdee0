package dev.burin.operator.internal.widget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One of the 26 facets of a cube with its edges and corners cut off, named by steps of -1, 0 or 1 along each axis. */
public record CubeFacet(int x, int y, int z) {
    public static final List<CubeFacet> ALL = IntStream.range(0, 27)
            .filter(code -> code != 13)
            .mapToObj(code -> new CubeFacet(code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1))
            .toList();

    /** Half the width of a square face. */
    public static final double FACE = 0.49;

    // Half the width of the cube, which puts its vertices just within the unit sphere.
    private static final double HALF = 0.7;

    public Vector3d direction() {
        return new Vector3d(x, y, z).normalize();
    }

    /** Returns 1 for a face, 2 for an edge and 3 for a corner. */
    public int rank() {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    /** Returns how far its plane is from the centre. */
    public double offset() {
        return (HALF + (rank() - 1) * FACE) / Math.sqrt(rank());
    }

    /** Returns the corners, anticlockwise from outside. */
    public List<Vector3d> corners() {
        Vector3d normal = direction();
        List<Vector3d> corners = new ArrayList<>();
        for (int code = 0; code < 24; code++) {
            var vertex = new Vector3d(FACE).setComponent(code / 8, HALF);
            vertex.mul(1 - 2 * (code & 1), 1 - (code & 2), 1 - (code & 4) * 0.5);
            if (Math.abs(vertex.dot(normal) - offset()) < 1e-9) {
                corners.add(vertex);
            }
        }
        Vector3d across = corners.get(0).cross(normal, new Vector3d());
        Vector3d up = normal.cross(across, new Vector3d());
        corners.sort(Comparator.comparingDouble(corner -> Math.atan2(corner.dot(up), corner.dot(across))));
        return corners;
    }

    /** Returns the facet through which a line enters the cube. */
    public static Optional<CubeFacet> on(Vector3dc origin, Vector3dc sight) {
        CubeFacet entered = null;
        double enter = Double.NEGATIVE_INFINITY;
        double leave = Double.POSITIVE_INFINITY;
        for (CubeFacet facet : ALL) {
            double slope = facet.direction().dot(sight);
            double t = (facet.offset() - facet.direction().dot(origin)) / (slope == 0 ? Double.MIN_NORMAL : slope);
            if (slope >= 0) {
                leave = Math.min(leave, t);
            } else if (t > enter) {
                enter = t;
                entered = facet;
            }
        }
        return enter <= leave ? Optional.ofNullable(entered) : Optional.empty();
    }
}
