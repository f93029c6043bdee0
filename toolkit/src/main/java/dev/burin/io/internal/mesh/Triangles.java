package dev.burin.io.internal.mesh;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.mend.Mended;
import dev.burin.geometry.internal.mend.Mender;
import dev.burin.geometry.internal.mend.Rounding;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.MendLog;
import dev.burin.io.internal.material.FileColors;
import dev.burin.scene.Attribute;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Triangles as a file gives them, on their way to being a mesh. A plain carrier: its arrays are not copied, several
 * may share one array of positions, and none changes once it has been handed on.
 */
public final class Triangles {
    /** X, Y and Z of each vertex, used or not. */
    public final double[] positions;

    /** The vertex at each corner. */
    public final int[] corners;

    /** {@code 0xAARRGGBB} or {@link FileColors#NONE} for each corner. */
    public int @Nullable [] colors;

    /** X, Y and Z for each corner. They are ignored unless all have a direction. */
    public float @Nullable [] normals;

    /** U and V for each corner. */
    public float @Nullable [] uvs;

    /** Whether other triangles hold more of the same surface, so that no facet counts as missing here. */
    public boolean partial;

    // Whether the positions are these triangles' alone, free of noise, with one number for each point.
    private boolean distinct;
    // Known after mending: how far a vertex may be from its true place, and how many triangles at the end are new.
    private double tolerance;
    private int added;
    private double @Nullable [] areaVectors;

    public Triangles(double[] positions, int[] corners) {
        this.positions = positions;
        this.corners = corners;
    }

    public int count() {
        return corners.length / 3;
    }

    /** Returns some of the triangles, on the same positions. */
    public Triangles select(int[] triangles) {
        var some = new Triangles(positions, IndexArrays.gather(corners, 3, triangles));
        some.colors = colors == null ? null : IndexArrays.gather(colors, 3, triangles);
        some.normals = normals == null ? null : IndexArrays.gather(normals, 9, triangles);
        some.uvs = uvs == null ? null : IndexArrays.gather(uvs, 6, triangles);
        some.areaVectors = areaVectors == null ? null : IndexArrays.gather(areaVectors, 3, triangles);
        some.tolerance = tolerance;
        some.added = added == 0
                ? 0
                : (int) Arrays.stream(triangles).filter(this::isAdded).count();
        return some;
    }

    boolean isAdded(int triangle) {
        return triangle >= count() - added;
    }

    /** Returns the triangles of several sets as one, with normals only if all have them. */
    public static Triangles join(List<Triangles> sets) {
        if (sets.size() == 1) {
            return sets.get(0);
        }
        var positions = new DoubleList();
        var corners = new IntList();
        for (Triangles set : sets) {
            int[] local = set.corners.clone();
            int base = positions.size() / 3;
            positions.addAll(IndexArrays.gather(set.positions, 3, IndexArrays.renumber(local)));
            Arrays.stream(local).forEach(vertex -> corners.add(base + vertex));
        }
        var all = new Triangles(positions.toArray(), corners.toArray());
        all.colors = joined(sets, set -> set.colors, 1, int[]::new);
        all.normals = joined(sets, set -> set.normals, 3, float[]::new);
        all.uvs = joined(sets, set -> set.uvs, 2, float[]::new);
        all.partial = sets.stream().anyMatch(set -> set.partial);
        return all;
    }

    /** Joins one kind of corner data, with zeros for the sets that lack it. */
    private static <A> @Nullable A joined(
            List<Triangles> sets, Function<Triangles, @Nullable A> data, int width, IntFunction<A> maker) {
        int cornerCount = sets.stream().mapToInt(set -> set.corners.length).sum();
        A all = null;
        int at = 0;
        for (Triangles set : sets) {
            A values = data.apply(set);
            if (values != null) {
                all = all != null ? all : maker.apply(width * cornerCount);
                System.arraycopy(values, 0, all, at, width * set.corners.length);
            }
            at += width * set.corners.length;
        }
        return all;
    }

    /** Returns the triangles with one number for each distinct point. */
    public Triangles welded(TaskContext context) {
        var welder = new Welder(positions.length / 3);
        var numbers = new int[positions.length / 3];
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            context.checkCancelled();
            int at = 3 * vertex;
            // NaN equals nothing, so a host of them would pile up in one slot. No triangle uses them by now.
            boolean finite = Double.isFinite(positions[at] + positions[at + 1] + positions[at + 2]);
            numbers[vertex] = finite ? welder.add(positions[at], positions[at + 1], positions[at + 2]) : 0;
        }
        return on(welder.points(), IndexArrays.gather(numbers, 1, corners));
    }

    /** Returns the triangles ready for mending, if there is to be any: welded, on positions of their own. */
    public Triangles distinct(ImportJob job) {
        if (distinct || job.creaseAngle().isPresent()) {
            return this;
        }
        Triangles ready = compact(job.context()).welded(job.context());
        ready.distinct = true;
        return ready;
    }

    private Triangles compact(TaskContext context) {
        // On ten million triangles each of these steps takes a noticeable time.
        int[] local = corners.clone();
        context.checkCancelled();
        int[] used = IndexArrays.renumber(local);
        context.checkCancelled();
        double[] points = IndexArrays.gather(positions, 3, used);
        context.checkCancelled();
        RoundOff.remove(points);
        context.checkCancelled();
        return on(points, local);
    }

    private Triangles on(double[] newPositions, int[] newCorners) {
        var moved = new Triangles(newPositions, newCorners);
        moved.colors = colors;
        moved.normals = normals;
        moved.uvs = uvs;
        moved.partial = partial;
        return moved;
    }

    Mended mend(TaskContext context) {
        return Mender.mend(positions, corners, Rounding.step(positions), !partial, context);
    }

    /** Returns the triangles as mending has left them, and logs it. */
    Triangles after(Mended mended, ImportJob job) {
        MendLog.of(job).add(mended.repairs());
        Triangles result = on(positions, mended.corners());
        if (mended.isChanged()) {
            result.colors = colors == null ? null : mended.colors(colors);
            result.normals = normals == null ? null : mended.normals(normals);
            result.uvs = uvs == null ? null : mended.values(uvs, 2);
        }
        result.distinct = distinct;
        result.tolerance = mended.tolerance();
        result.areaVectors = mended.areaVectors();
        result.added = result.count() - count();
        return result;
    }

    /** Returns the triangles that have no corner at NaN or infinity. Warns of the others, and of zeroed ones. */
    public Triangles finite(ImportJob job) {
        var kept = new IntList(0);
        boolean all = true;
        for (int triangle = 0; triangle < count(); triangle++) {
            double sum = 0;
            int zeros = 0;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int at = 3 * corners[corner];
                double own = positions[at] + positions[at + 1] + positions[at + 2];
                sum += own;
                zeros += own == 0 || at == 0 ? 1 : 0;
            }
            if (zeros > 1) {
                ZeroedData.checkElement(positions, corners, 3 * triangle, 3, job);
            }
            if (all && !Double.isFinite(sum)) {
                all = false;
                kept.addAll(IntStream.range(0, triangle).toArray());
            } else if (!all && Double.isFinite(sum)) {
                kept.add(triangle);
            }
        }
        if (!all) {
            warnOfNonFinite(job);
        }
        return all ? this : select(kept.toArray());
    }

    public static void warnOfNonFinite(ImportJob job) {
        job.warn("some coordinates are not finite numbers; whatever uses them was left out");
    }

    /** Mends the triangles, unless a crease angle was stated, and makes a mesh of them. */
    public ColoredMesh toMesh(ImportJob job) {
        Triangles ready = distinct(job);
        return (ready.distinct ? ready.after(ready.mend(job.context()), job) : ready).build(job);
    }

    /** Welds the triangles, and finds their creases and any normals that they lack. */
    ColoredMesh build(ImportJob job) {
        TaskContext context = job.context();
        Triangles own = distinct ? this : compact(context);
        MeshBuilder builder = Mesh.builder()
                .creaseAngle(job.creaseAngle().orElse(Mesh.DEFAULT_CREASE_ANGLE))
                .positions(own.positions);
        context.checkCancelled();
        builder.triangles(own.corners);
        context.checkCancelled();
        if (normals != null && haveDirections(normals)) {
            builder.normals(normals, MeshBuilder.Per.CORNER);
        }
        if (uvs != null) {
            builder.textureCoordinates(finiteOrZero(uvs), MeshBuilder.Per.CORNER);
        }
        int plain = colors == null || colors.length == 0 ? FileColors.NONE : colors[0];
        boolean varied = false;
        if (colors != null && Arrays.stream(colors).anyMatch(color -> color != plain)) {
            builder.colors(FileColors.orElse(colors, Attribute.FACE_COLOR.defaultValue()), MeshBuilder.Per.CORNER);
            varied = true;
        }
        Mesh mesh = builder.build(context);
        if (job.creaseAngle().isEmpty()) {
            Recognition.request(mesh, tolerance);
        }
        if (added > 0 || areaVectors != null) {
            MendLog.of(job).addGrowth(mesh, added, areaVectors == null ? new double[0] : areaVectors);
        }
        return new ColoredMesh(mesh, varied || plain == FileColors.NONE ? null : new Color(plain, true));
    }

    private static boolean haveDirections(float[] normals) {
        for (int at = 0; at < normals.length; at += 3) {
            float size = Math.abs(normals[at]) + Math.abs(normals[at + 1]) + Math.abs(normals[at + 2]);
            if (!(size > 0 && Float.isFinite(size))) {
                return false;
            }
        }
        return true;
    }

    private static float[] finiteOrZero(float[] values) {
        var finite = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            finite[i] = Float.isFinite(values[i]) ? values[i] : 0;
        }
        return finite;
    }
}
