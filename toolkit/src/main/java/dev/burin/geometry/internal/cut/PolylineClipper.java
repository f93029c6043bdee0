package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.Vertices;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gathers polylines, leaving out what planes remove. Not thread-safe. */
public final class PolylineClipper {
    private final List<HalfSpace> planes;
    private final DoubleList xyz = new DoubleList();
    private final IntList starts = new IntList();
    private final IntList pieces = new IntList();
    private final IntList sources = new IntList();
    private boolean joined;

    public PolylineClipper(List<HalfSpace> planes) {
        this.planes = planes;
    }

    /** Adds the kept parts of packed lines. */
    public PolylineClipper add(PackedLines lines) {
        var from = new Vector3d();
        var to = new Vector3d();
        for (int strip = 0; strip < lines.stripCount(); strip++) {
            joined = false;
            for (int vertex = lines.starts()[strip]; vertex + 1 < lines.starts()[strip + 1]; vertex++) {
                add(lines.vertices().offset(vertex, from), lines.vertices().offset(vertex + 1, to), vertex);
            }
        }
        return this;
    }

    /** Adds the kept parts of strips of X, Y pairs, at Z = 0. */
    PolylineClipper addFlat(List<double[]> strips) {
        for (double[] xy : strips) {
            joined = false;
            for (int at = 0; at + 2 < xy.length; at += 2) {
                add(new Vector3d(xy[at], xy[at + 1], 0), new Vector3d(xy[at + 2], xy[at + 3], 0), at / 2);
            }
        }
        return this;
    }

    /** Packs the strips, about an origin of their own if they are far out. */
    public PackedLines pack() {
        int[] all = Arrays.copyOf(starts.toArray(), starts.size() + 1);
        all[starts.size()] = xyz.size() / 3;
        return new PackedLines(Vertices.of(xyz.toArray()), all);
    }

    /** Returns, for each vertex, the source's straight piece that leads on from it. */
    public int[] sourcePieces() {
        return pieces.toArray();
    }

    /** Returns, for each vertex, the source's vertex that is there, or -1 where a plane cut. */
    public int[] sourceVertices() {
        return sources.toArray();
    }

    private void add(Vector3dc from, Vector3dc to, int source) {
        double enter = 0;
        double leave = 1;
        for (HalfSpace plane : planes) {
            double height = plane.height(from);
            double nextHeight = plane.height(to);
            if (height > 0) {
                enter = nextHeight >= 0 ? 1 : Math.max(enter, height / (height - nextHeight));
            } else if (nextHeight > 0) {
                leave = Math.min(leave, height / (height - nextHeight));
            }
        }
        if (enter < leave) {
            if (!joined || enter > 0) {
                starts.add(sources.size());
                addVertex(from.lerp(to, enter, new Vector3d()), source, enter == 0 ? source : -1);
            }
            addVertex(leave == 1 ? to : from.lerp(to, leave, new Vector3d()), source + 1, leave == 1 ? source + 1 : -1);
        }
        joined = enter < leave && leave == 1;
    }

    private void addVertex(Vector3dc point, int piece, int source) {
        pieces.add(piece);
        xyz.add(point.x(), point.y(), point.z());
        sources.add(source);
    }
}
