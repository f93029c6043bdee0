package dev.burin.engine.cull;

import dev.burin.engine.render.Strokes;
import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** Lists the edges and silhouettes of a cluster of triangles. Not thread-safe. */
public final class EdgeFinder {
    // One more, since each side is written before it is known to be wanted.
    private final int[] ends = new int[2 * (3 * ClusterWalk.MAX_ELEMENTS + 1)];
    private final boolean silhouettes;
    // The eye in the mesh's space: a point if W is 1, or a direction if it is 0.
    private final Vector4d eye = new Vector4d();
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();

    public EdgeFinder(boolean silhouettes) {
        this.silhouettes = silhouettes;
    }

    public void aim(ProjectedItem placed) {
        if (silhouettes) {
            eye.set(0, 0, placed.projector.isPerspective() ? 0 : 1, placed.projector.isPerspective() ? 1 : 0);
            placed.cameraFromPacked().invertAffine().transform(eye);
        }
    }

    /**
     * Finds the edges of {@code order[start]} up to {@code order[end]}, and returns how many there are.
     *
     * @param tangent whether to find the tangent edges, or all the rest
     */
    public int find(PackedMesh mesh, int[] order, int start, int end, boolean tangent) {
        short[] flags = mesh.flags();
        int[] corners = mesh.corners();
        int count = 0;
        for (int place = start; place < end; place++) {
            int triangle = order[place];
            int wanted = mesh.tangentSides(triangle) ^ (tangent ? 0 : flags[triangle] & 7);
            if (silhouettes && !tangent && (flags[triangle] & (7 * PackedMesh.CURVED)) != 0) {
                wanted |= silhouetteSides(mesh, triangle);
            }
            for (int side = 0; side < 3; side++) {
                ends[2 * count] = corners[3 * triangle + side];
                ends[2 * count + 1] = corners[3 * triangle + (side == 2 ? 0 : side + 1)];
                count += (wanted >> side) & 1;
            }
        }
        return count;
    }

    /** Returns the two vertices of each edge that was found. */
    public int[] ends() {
        return ends;
    }

    private int silhouetteSides(PackedMesh mesh, int triangle) {
        int sides = 0;
        double facing = Double.NaN;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int across = mesh.opposite()[side];
            if (across > side && mesh.has(side, PackedMesh.CURVED)) {
                facing = Double.isNaN(facing) ? facing(mesh, triangle) : facing;
                double beyond = facing(mesh, across / 3) * (mesh.corners()[across] == mesh.corners()[side] ? -1 : 1);
                sides |= (facing > Strokes.EDGE_ON) != (beyond > Strokes.EDGE_ON) ? 1 << (side - 3 * triangle) : 0;
            }
        }
        return sides;
    }

    /** Returns the cosine between a triangle's normal and the way to the eye. */
    private double facing(PackedMesh mesh, int triangle) {
        int host = mesh.planeHost(triangle);
        int first = 3 * Math.max(host, ~host);
        mesh.vertices().offset(mesh.corners()[first], a);
        mesh.vertices().offset(mesh.corners()[first + 1], b).sub(a);
        mesh.vertices().offset(mesh.corners()[first + 2], c).sub(a);
        b.cross(c);
        a.mul(-eye.w).add(eye.x, eye.y, eye.z);
        double cosine = a.dot(b) / Math.sqrt(a.lengthSquared() * b.lengthSquared() + Double.MIN_NORMAL);
        return host < 0 ? -cosine : cosine;
    }
}
