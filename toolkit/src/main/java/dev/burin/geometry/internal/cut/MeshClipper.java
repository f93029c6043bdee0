package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.MeshSource;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Clips a mesh's triangles, carrying over their normals, colours, texture coordinates and edges. */
public final class MeshClipper {
    private static final int ON_CUT = -1;
    private static final int DIAGONAL = -2;

    /**
     * A corner of what is left of a triangle.
     *
     * @param weights how much of each of the triangle's corners it has
     * @param side the place in the triangle of the side that leaves it, or {@link #ON_CUT}
     */
    private record Corner(Vector3dc position, Vector3dc weights, int side) {}

    private final PackedMesh mesh;
    private final Solids solids;
    private final List<HalfSpace> planes;
    // The triangles that are kept whole, and the others' pieces. A piece's three corners stand in a row.
    private final IntList whole = new IntList();
    private final IntList splitSources = new IntList();
    private final List<Corner> splitCorners = new ArrayList<>();

    private MeshClipper(Solids solids, List<HalfSpace> planes) {
        this.mesh = solids.mesh;
        this.solids = solids;
        this.planes = planes;
    }

    /** Returns what is behind all the planes, of which there may be up to 16. */
    public static ClippedMesh clip(Solids solids, List<HalfSpace> planes, TaskContext context) {
        var clipper = new MeshClipper(solids, planes);
        clipper.sortTriangles();
        return clipper.assemble(context);
    }

    private void sortTriangles() {
        // A bit for each plane that removes the vertex, and above those one for each that it is not strictly behind.
        var codes = new int[mesh.vertices().count()];
        for (int plane = 0; plane < planes.size(); plane++) {
            for (int vertex = 0; vertex < codes.length; vertex++) {
                double height = planes.get(plane).height(mesh.vertices().xyz(), vertex);
                codes[vertex] |= (height > 0 ? 0x10001 : height == 0 ? 0x10000 : 0) << plane;
            }
        }
        int[] corners = mesh.corners();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int a = codes[corners[3 * triangle]];
            int b = codes[corners[3 * triangle + 1]];
            int c = codes[corners[3 * triangle + 2]];
            int removing = (a | b | c) & 0xFFFF;
            int keepingNone = (a & b & c) >>> 16;
            if ((removing & keepingNone) == 0 && staysIn(keepingNone, triangle)) {
                if (removing == 0) {
                    whole.add(triangle);
                } else {
                    split(triangle);
                }
            }
        }
    }

    private boolean staysIn(int planeBits, int triangle) {
        for (int rest = planeBits; rest != 0; rest &= rest - 1) {
            if (!solids.staysInPlane(triangle, planes.get(Integer.numberOfTrailingZeros(rest)))) {
                return false;
            }
        }
        return true;
    }

    private void split(int triangle) {
        List<Corner> polygon = new ArrayList<>();
        for (int place = 0; place < 3; place++) {
            Vector3d position = mesh.vertices().offset(mesh.corners()[3 * triangle + place], new Vector3d());
            polygon.add(new Corner(position, new Vector3d().setComponent(place, 1), place));
        }
        for (HalfSpace plane : planes) {
            polygon = behind(plane, polygon);
        }
        for (int i = 1; i + 1 < polygon.size(); i++) {
            splitSources.add(triangle);
            splitCorners.add(i == 1 ? polygon.get(0) : leaving(polygon.get(0), DIAGONAL));
            splitCorners.add(polygon.get(i));
            splitCorners.add(i + 2 == polygon.size() ? polygon.get(i + 1) : leaving(polygon.get(i + 1), DIAGONAL));
        }
    }

    private static List<Corner> behind(HalfSpace plane, List<Corner> polygon) {
        List<Corner> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Corner from = polygon.get(i);
            Corner to = polygon.get((i + 1) % polygon.size());
            double height = plane.height(from.position());
            double nextHeight = plane.height(to.position());
            if (height <= 0) {
                kept.add(height == 0 && nextHeight > 0 ? leaving(from, ON_CUT) : from);
            }
            // Both neighbours must compute the same point, so it is always found from the kept end.
            if (height < 0 && nextHeight > 0) {
                kept.add(between(from, to, height / (height - nextHeight), ON_CUT));
            } else if (height > 0 && nextHeight < 0) {
                kept.add(between(to, from, nextHeight / (nextHeight - height), from.side()));
            }
        }
        return kept;
    }

    private static Corner leaving(Corner corner, int side) {
        return new Corner(corner.position(), corner.weights(), side);
    }

    private static Corner between(Corner from, Corner to, double t, int side) {
        return new Corner(
                from.position().lerp(to.position(), t, new Vector3d()),
                from.weights().lerp(to.weights(), t, new Vector3d()),
                side);
    }

    private ClippedMesh assemble(TaskContext context) {
        int count = whole.size() + splitSources.size();
        var sources = new int[count];
        var corners = new int[3 * count];
        var places = new byte[3 * count];
        var sides = new short[count];
        var data = new CornerData(mesh, 3 * count);
        int vertex = mesh.vertices().count();
        float[] xyz = Arrays.copyOf(mesh.vertices().xyz(), 3 * (vertex + splitCorners.size()));
        for (int corner = 0; corner < corners.length; corner++) {
            int triangle = corner / 3;
            int place = corner % 3;
            if (triangle < whole.size()) {
                sources[triangle] = whole.get(triangle);
                corners[corner] = mesh.corners()[3 * sources[triangle] + place];
                data.copy(corner, 3 * sources[triangle] + place);
            } else {
                Corner made = splitCorners.get(corner - 3 * whole.size());
                sources[triangle] = splitSources.get(triangle - whole.size());
                for (int axis = 0; axis < 3; axis++) {
                    xyz[3 * vertex + axis] = (float) made.position().get(axis);
                }
                corners[corner] = vertex++;
                data.blend(corner, sources[triangle], made.weights());
                place = made.side();
            }
            places[corner] = (byte) place;
            sides[triangle] = (short) (sides[triangle] | (inheritedBits(sources[triangle], place) << (corner % 3)));
        }
        var source = new MeshSource(Vertices.of(xyz, mesh.vertices().origin()), corners, mesh.creaseDegrees());
        return new ClippedMesh(mesh, new PackedMesh(data.addTo(source).withSides(sides), context), sources, places);
    }

    private int inheritedBits(int triangle, int place) {
        if (place < 0) {
            return place == DIAGONAL ? PackedMesh.SMOOTH : 0;
        }
        int side = 3 * triangle + place;
        int across = mesh.opposite()[side];
        int bits = (mesh.flags()[triangle] >> place) & (PackedMesh.DRAWN | PackedMesh.SMOOTH | PackedMesh.CURVED);
        // The triangle that drew the edge may be gone.
        return across >= 0 && mesh.has(across, PackedMesh.DRAWN) ? bits | PackedMesh.DRAWN : bits;
    }
}
