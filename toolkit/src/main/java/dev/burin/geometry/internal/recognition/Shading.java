package dev.burin.geometry.internal.recognition;

import static dev.burin.geometry.internal.packed.PackedMesh.CURVED;
import static dev.burin.geometry.internal.packed.PackedMesh.DRAWN;
import static dev.burin.geometry.internal.packed.PackedMesh.SMOOTH;

import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Classes a mesh's sides by its faces, and takes its normals from their surfaces. Free-form parts stay as they are. */
final class Shading {
    // As for a CAD file's own faces: a draft of half a degree is a real edge.
    private static final double TANGENT = Math.toRadians(0.25);
    private static final double CHORD_KINK = Math.toRadians(2);
    // Normals that differ by less than a few of their packed steps shade alike.
    private static final int SAME_NORMAL = 8;

    private final Triangles mesh;
    private final @Nullable Primitive[] surfaceOf;
    private final Probe probe;
    private final Vector3d normal = new Vector3d();
    private final Vector3d point = new Vector3d();

    private Shading(Triangles mesh, @Nullable Primitive[] surfaceOf) {
        this.mesh = mesh;
        this.surfaceOf = surfaceOf;
        probe = new Probe(mesh.xyz);
    }

    /** Returns the mesh as its faces draw it, which is the same mesh if that changes nothing. */
    static PackedMesh apply(Triangles mesh, @Nullable Primitive[] surfaceOf, TaskContext context) {
        PackedMesh original = mesh.mesh;
        short[] flags = original.flags().clone();
        int[] normals = original.hasSuppliedNormals()
                ? original.normals()
                : original.normals().clone();
        RangeLoop.inParallel(context, flags.length, (from, to) -> {
            var shading = new Shading(mesh, surfaceOf);
            for (int triangle = from; triangle < to; triangle++) {
                flags[triangle] = shading.classify(triangle, flags[triangle]);
                Primitive surface = surfaceOf[triangle];
                if (surface != null && !original.hasSuppliedNormals()) {
                    shading.shade(triangle, surface, normals);
                }
            }
        });
        boolean sameNormals = Arrays.equals(normals, original.normals());
        return sameNormals && Arrays.equals(flags, original.flags())
                ? original
                : new PackedMesh(original, flags, sameNormals ? original.normals() : normals);
    }

    private short classify(int triangle, short old) {
        int flags = old;
        for (int place = 0; place < 3; place++) {
            int side = 3 * triangle + place;
            int other = mesh.opposite[side];
            if (other >= 0 && (surfaceOf[triangle] != null || surfaceOf[other / 3] != null)) {
                int bits = classify(side, other, old >> place);
                flags = (flags & ~((DRAWN | SMOOTH | CURVED) << place)) | (bits << place);
            }
        }
        return (short) flags;
    }

    private int classify(int side, int other, int old) {
        Primitive one = surfaceOf[Math.min(side, other) / 3];
        Primitive two = surfaceOf[Math.max(side, other) / 3];
        int smooth = (old & SMOOTH) == 0 ? SMOOTH | CURVED : old & (SMOOTH | CURVED);
        if (one == two) {
            return one != null && one.kind == Kind.PLANE ? SMOOTH : smooth;
        }
        boolean tangent = (one == null || two == null)
                ? (old & SMOOTH) != 0
                : (mesh.isSmooth(side) && areTangent(one, two, side));
        return (side < other ? DRAWN : 0) | (tangent ? smooth : 0);
    }

    private boolean areTangent(Primitive one, Primitive two, int side) {
        double start = kink(one, two, mesh.corners[side], mesh.tolerance, probe, normal);
        double end = kink(one, two, mesh.end(side), mesh.tolerance, probe, normal);
        // A vertex on a chord is not quite where the two touch.
        return Math.min(start, end) <= 0 && Math.max(start, end) <= CHORD_KINK;
    }

    /** Returns by how much more two surfaces' normals differ at a vertex than tangent ones may, in radians. */
    static double kink(Primitive one, Primitive two, int vertex, double tolerance, Probe probe, Vector3d scratch) {
        double miss = tolerance + Math.abs(probe.measure(one, vertex));
        scratch.set(probe.normal);
        boolean tip = probe.isAtTip();
        miss += Math.abs(probe.measure(two, vertex));
        // Tangent surfaces stay within that distance of each other over this angle.
        double limit = TANGENT + Math.min(0.1, Math.sqrt(2 * miss * Math.max(curvature(one), curvature(two))));
        return tip || probe.isAtTip() ? CHORD_KINK : scratch.cross(probe.normal).length() - limit;
    }

    private static double curvature(Primitive surface) {
        return surface.kind == Kind.PLANE ? 0 : 1 / surface.radius;
    }

    private void shade(int triangle, Primitive surface, int[] normals) {
        mesh.areaNormal(triangle, normal);
        if (mesh.thin[triangle]) {
            orientAsNeighbour(triangle, surface);
        }
        int packed = 0;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            if (surface.kind != Kind.PLANE) {
                probe.measure(surface, mesh.corners[corner]);
                if (probe.isAtTip()) {
                    probe.measure(surface, mesh.centroid(triangle, point));
                }
                packed = pack(probe.normal);
            } else if (corner == 3 * triangle) {
                packed = pack(surface.axis);
            }
            int old = normals[corner];
            if (Math.abs((short) old - (short) packed) + Math.abs((old >> 16) - (packed >> 16)) > SAME_NORMAL) {
                normals[corner] = packed;
            }
        }
    }

    /** Rounding can turn a thin triangle over. */
    private void orientAsNeighbour(int triangle, Primitive surface) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int other = mesh.opposite[side];
            if (other >= 0 && surfaceOf[other / 3] == surface) {
                normal.fma(mesh.corners[other] == mesh.corners[side] ? -1 : 1, mesh.areaNormal(other / 3, point));
            }
        }
    }

    private int pack(Vector3d direction) {
        double sign = direction.dot(normal) < 0 ? -1 : 1;
        return PackedNormals.pack(sign * direction.x, sign * direction.y, sign * direction.z);
    }
}
