package dev.burin.geometry.internal.mend;

import dev.burin.task.TaskContext;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes triangles through the steps of mending. The package's description has the method. */
public final class Mender {
    // Shares of the mesh's diagonal. A gap up to the first is always a crack. One up to the second, or within the
    // rounding of the numbers, is a crack only if closing such gaps leaves little of the rim.
    private static final double HAIRLINE = 1e-5;
    private static final double WIDE_HAIRLINE = 4e-5;
    private static final double MAX_RIM_LEFT = 0.25;
    // Two roundings of one point differ by up to a step along each axis, and arithmetic before them adds to that.
    private static final double STEPS = 3;
    // Shares of the usual side of the rim that a hairline, and a gap from rounding, stay under.
    private static final double HAIRLINE_OF_SIDE = 0.03;
    private static final double ROUNDING_OF_SIDE = 0.1;
    // A share of the diagonal. A gap so fine is lost in a mesh's floats anyway, and not worth telling of.
    private static final double NOISE = 1e-10;

    private final EditableMesh mesh;
    private final double step;
    private final double diagonal;
    private int cracks;
    private int tJunctions;
    private int duplicates;
    private int facets;
    private boolean sewn;

    private Mender(EditableMesh mesh, double step) {
        this.mesh = mesh;
        this.step = step;
        diagonal = Rounding.diagonal(mesh.positions);
    }

    /** Tells, in one quick pass, whether triangles are closed and have nothing to mend. */
    public static boolean isSound(double[] positions, int[] corners, TaskContext context) {
        return Suspects.of(corners, positions.length / 3, context).isEmpty();
    }

    /**
     * Mends triangles on finite X, Y, Z triples. Neither array is changed. Equal points should have one number, or the
     * sides between them count as cracks of no width.
     *
     * @param step the spacing of the stored numbers, from {@link Rounding}
     * @param whole false if other triangles hold more of the same surface, and so perhaps what seems to be missing
     */
    public static Mended mend(double[] positions, int[] corners, double step, boolean whole, TaskContext context) {
        BitSet suspects = Suspects.of(corners, positions.length / 3, context);
        if (suspects.isEmpty()) {
            return new Mended(corners, null, null, Repairs.NONE, step);
        }
        var mender = new Mender(new EditableMesh(positions, corners, suspects, context), step);
        int rimBefore = mender.sew(Double.POSITIVE_INFINITY);
        Mended mended = mender.finish(corners, whole);
        double hairline = HAIRLINE * mender.diagonal;
        if (mender.mesh.widestGap <= hairline || mender.rim().sides.length <= MAX_RIM_LEFT * rimBefore) {
            return mended;
        }
        var cautious = new Mender(new EditableMesh(positions, corners, suspects, context), step);
        cautious.sew(hairline);
        return cautious.finish(corners, whole);
    }

    /** Returns the shell of each triangle, all of which must count. Bodies that touch are separate shells. */
    public static int[] shells(double[] positions, int[] corners, TaskContext context) {
        var mesh = new EditableMesh(positions, corners, new BitSet(), context);
        mesh.suspectAll();
        return IntStream.range(0, mesh.triangleCount())
                .map(new SewnShells(mesh, new Patches(mesh))::of)
                .toArray();
    }

    /** Closes gaps up to a limit, and returns how many sides the rim had. */
    private int sew(double limit) {
        duplicates += Duplicates.drop(mesh);
        int rimBefore = rim().sides.length;
        if (rimBefore > 0) {
            double side = rim().usualLength();
            double hairline = Math.min(WIDE_HAIRLINE * diagonal, HAIRLINE_OF_SIDE * side);
            sewWithin(Math.min(limit, Math.max(hairline, Math.min(STEPS * step, ROUNDING_OF_SIDE * side))));
        }
        return rimBefore;
    }

    // The gentlest steps come first: too little can be made up for, and too much cannot.
    private void sewWithin(double widest) {
        var index = new VertexIndex(mesh, widest);
        var welder = new Cracks(mesh, index, NOISE * diagonal);
        double usual = welder.usualWidth(widest);
        dropCopiesIf(usual < widest && welder.close(usual, true));
        dropCopiesIf(welder.close(widest, true));
        double seen = Math.min(widest, STEPS * Math.max(step, mesh.widestGap));
        split(index, seen);
        boolean collapsed = welder.sparedAny() && welder.close(widest, false);
        dropCopiesIf(collapsed);
        if (collapsed || seen < widest) {
            split(index, widest);
        }
        cracks = welder.count();
        sewn = welder.weldedAny() || tJunctions > 0;
    }

    private void dropCopiesIf(boolean changed) {
        duplicates += changed ? Duplicates.drop(mesh) : 0;
    }

    private void split(VertexIndex index, double tolerance) {
        int splits = TJunctions.split(mesh, index, tolerance);
        tJunctions += splits;
        dropCopiesIf(splits > 0);
    }

    private Mended finish(int[] original, boolean whole) {
        SewnShells shells = shells(whole);
        long reversed = mesh.turned.stream()
                .filter(triangle -> triangle < original.length / 3 && mesh.counts(triangle) && mesh.back(triangle) < 0)
                .count();
        var repairs = new Repairs(cracks, tJunctions, duplicates, reversed, facets, rim().openings());
        return mesh.isChanged()
                ? new Mended(original, mesh, shells, repairs, Math.max(step, mesh.widestGap))
                : new Mended(original, null, null, repairs, step);
    }

    /** Takes the steps that need the whole mesh, unless it is merely open or had plain copies. */
    private @Nullable SewnShells shells(boolean whole) {
        Edges edges = mesh.edges();
        if (!sewn
                && !mesh.hasBacks()
                && IntStream.range(0, edges.count()).noneMatch(edges::clashes)
                && (!whole || new MissingFacets(mesh).isEmpty())) {
            return null;
        }
        var patches = new Patches(mesh);
        patches.windAlike();
        var shells = new SewnShells(mesh, patches);
        facets = whole ? new MissingFacets(mesh).fill(shells) : 0;
        shells.turnOutwards();
        return shells;
    }

    private Rim rim() {
        return mesh.edges().rim();
    }
}
