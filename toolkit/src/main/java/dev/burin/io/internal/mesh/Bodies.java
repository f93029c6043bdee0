package dev.burin.io.internal.mesh;

import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.mend.Mended;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.io.ImportJob;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Divides triangles into the bodies that a user would select: those that hang together, each with its cavities. */
public final class Bodies {
    // Fewer triangles than this enclose nothing. A surface that is all cracks would make a part of each.
    private static final int MIN_SOLID = 4;
    private static final int MAX_SCRAPS = 1000;

    private static final class Shell {
        final int[] triangles;
        final ColoredMesh mesh;

        Shell(int[] triangles, ColoredMesh mesh) {
            this.triangles = triangles;
            this.mesh = mesh;
        }
    }

    private Bodies() {}

    /**
     * Mends the triangles, unless a crease angle was stated, and builds the bodies on every core, in the order of
     * their first vertices. Equal points must have one number, and the positions must be the triangles' own.
     */
    public static List<ColoredMesh> of(Triangles given, ImportJob job, TaskContext context) {
        int[] labels = connected(given, context);
        if (job.creaseAngle().isPresent()) {
            return build(given, labels, job, context);
        }
        Mended mended = given.mend(context);
        Triangles triangles = given.after(mended, job);
        return build(triangles, mended.shellCount() > 0 ? joined(labels, mended, triangles) : labels, job, context);
    }

    /** Builds each set of triangles, and then in its place each of the bodies that only touch in it. */
    private static List<Shell> shells(Triangles triangles, int[][] sets, ImportJob job, TaskContext context) {
        var found = new Shell[sets.length][];
        // The largest go first, so that no core is left with one of them at the end.
        Integer[] order = IntStream.range(0, sets.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingInt(set -> -sets[set].length));
        var done = new AtomicLong();
        context.forEach(sets.length, turn -> {
            int[] set = sets[order[turn]];
            ColoredMesh whole = (sets.length == 1 ? triangles : triangles.select(set)).build(job);
            List<int[]> touching = job.creaseAngle().isPresent()
                    ? List.of()
                    : TouchingBodies.in((PackedMesh) Packing.of(whole.mesh()), context);
            Shell[] shells = touching.isEmpty() ? new Shell[] {new Shell(set, whole)} : new Shell[touching.size()];
            for (int i = 0; i < touching.size(); i++) {
                int[] own = IndexArrays.gather(set, 1, touching.get(i));
                shells[i] = new Shell(own, triangles.select(own).build(job));
            }
            found[order[turn]] = shells;
            context.report(done.addAndGet(set.length) / (double) triangles.count());
        });
        return Stream.of(found).flatMap(Stream::of).toList();
    }

    private static List<ColoredMesh> build(Triangles triangles, int[] labels, ImportJob job, TaskContext context) {
        List<Shell> shells = shells(triangles, byBody(labels), job, context);
        ColoredMesh[] meshes = shells.stream().map(shell -> shell.mesh).toArray(ColoredMesh[]::new);
        int[] owners = Cavities.owners(Stream.of(meshes).map(ColoredMesh::mesh).toList(), context);
        int[][] families = IndexArrays.byLabel(owners, owners.length);
        int[] hollow = IntStream.range(0, meshes.length)
                .filter(body -> families[body].length > 1)
                .toArray();
        context.forEach(hollow.length, turn -> {
            int[] all = Arrays.stream(families[hollow[turn]])
                    .flatMap(shell -> Arrays.stream(shells.get(shell).triangles))
                    .toArray();
            int[] ownFirst = IntStream.concat(
                            Arrays.stream(all).filter(triangle -> !triangles.isAdded(triangle)),
                            Arrays.stream(all).filter(triangles::isAdded))
                    .toArray();
            meshes[hollow[turn]] = triangles.select(ownFirst).build(job);
        });
        return IntStream.range(0, meshes.length)
                .filter(body -> owners[body] == body)
                .mapToObj(body -> meshes[body])
                .toList();
    }

    /** Gives each body a child of its own. */
    public static void addTo(Segment owner, List<ColoredMesh> bodies, TaskContext context) {
        for (int i = 0; i < bodies.size(); i++) {
            context.checkCancelled();
            bodies.get(i).insertInto(owner.addChild("body " + (i + 1)));
        }
    }

    /** Labels each triangle with the set that shared vertices hold it in. */
    private static int[] connected(Triangles triangles, TaskContext context) {
        int[] corners = triangles.corners;
        var sets = new DisjointSets(triangles.positions.length / 3);
        for (int first = 0; first < corners.length; first += 3) {
            if ((first & 0xFFFF) == 0) {
                context.checkCancelled();
            }
            sets.join(corners[first], corners[first + 1]);
            sets.join(corners[first], corners[first + 2]);
        }
        RoundOff.join(triangles.positions, sets, context);
        int[] setOfVertex = sets.toLabels();
        var labels = new int[triangles.count()];
        Arrays.setAll(labels, triangle -> setOfVertex[corners[3 * triangle]]);
        context.checkCancelled();
        return labels;
    }

    /** Relabels after mending: sets that share a shell are one. A vertex that is merely shared now joins nothing. */
    private static int[] joined(int[] labels, Mended mended, Triangles triangles) {
        int count = DisjointSets.count(labels);
        var sets = new DisjointSets(count + mended.shellCount());
        var shellAt = new int[triangles.positions.length / 3];
        Arrays.fill(shellAt, Mended.NO_SHELL);
        for (int triangle = 0; triangle < labels.length; triangle++) {
            int shell = mended.shellOf(triangle);
            if (shell != Mended.NO_SHELL) {
                sets.join(labels[triangle], count + shell);
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    shellAt[triangles.corners[corner]] = shell;
                }
            }
        }
        var joined = new int[triangles.count()];
        Arrays.setAll(joined, triangle -> {
            int own = mended.shellOf(triangle);
            // A triangle that no longer counts goes with whatever is at its vertex.
            int shell = own != Mended.NO_SHELL ? own : shellAt[triangles.corners[3 * triangle]];
            return sets.find(shell != Mended.NO_SHELL ? count + shell : 0);
        });
        return joined;
    }

    /** Returns the triangles that have each label, with a host of scraps as one body. Uses up the labels. */
    private static int[][] byBody(int[] labels) {
        var sizes = new int[DisjointSets.count(labels)];
        for (int label : labels) {
            sizes[label]++;
        }
        if (Arrays.stream(sizes).filter(size -> size > 0 && size < MIN_SOLID).count() > MAX_SCRAPS) {
            Arrays.setAll(labels, triangle -> sizes[labels[triangle]] < MIN_SOLID ? sizes.length : labels[triangle]);
        }
        return IndexArrays.byLabel(labels, IndexArrays.renumber(labels).length);
    }
}
