package dev.burin.engine.software;

import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Strokes;
import dev.burin.geometry.internal.PackedMesh;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** Draws the creases, boundaries and silhouettes of a mesh's triangles. Not thread-safe. */
final class EdgePainter implements ClusterWalk.Painter {
    private final LineRasterizer lines;
    private final PackedMesh mesh;
    private final boolean silhouettes;
    // The eye in the mesh's space: a point if W is 1, or a direction if it is 0.
    private final Vector4d eye = new Vector4d();
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();

    EdgePainter(LineRasterizer lines, PlacedItem placed, Projector projector, boolean silhouettes) {
        this.lines = lines;
        this.silhouettes = silhouettes;
        mesh = (PackedMesh) placed.item.packed();
        if (silhouettes) {
            eye.set(0, 0, projector.isPerspective() ? 0 : 1, projector.isPerspective() ? 1 : 0);
            placed.cameraFromPacked().invertAffine().transform(eye);
        }
    }

    @Override
    public void paint(int[] order, int start, int end) {
        short[] flags = mesh.flags();
        int[] corners = mesh.corners();
        for (int place = start; place < end; place++) {
            int triangle = order[place];
            int wanted = flags[triangle] & 7;
            if (silhouettes && (flags[triangle] & (7 * PackedMesh.CURVED)) != 0) {
                wanted |= silhouetteSides(triangle);
            }
            for (; wanted != 0; wanted &= wanted - 1) {
                int side = Integer.numberOfTrailingZeros(wanted);
                lines.draw(corners[3 * triangle + side], corners[3 * triangle + (side == 2 ? 0 : side + 1)], 0);
            }
        }
    }

    private int silhouetteSides(int triangle) {
        int sides = 0;
        double facing = Double.NaN;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int across = mesh.opposite()[side];
            if (across > side && mesh.has(side, PackedMesh.CURVED)) {
                facing = Double.isNaN(facing) ? facing(triangle) : facing;
                double beyond =
                        mesh.corners()[across] == mesh.corners()[side] ? -facing(across / 3) : facing(across / 3);
                sides |= (facing > Strokes.EDGE_ON) != (beyond > Strokes.EDGE_ON) ? 1 << (side - 3 * triangle) : 0;
            }
        }
        return sides;
    }

    /** Returns the cosine between a triangle's normal and the way to the eye. */
    private double facing(int triangle) {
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
