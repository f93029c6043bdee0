package dev.burin.io.internal.mesh;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.mend.Mended;
import dev.burin.geometry.internal.mend.Mender;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.MendLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Finds which of a file's groups are only the faces of one body. They are mended together, on trial, and those that
 * then share a closed shell are a family, if an exporter made them: each is one face, and their names differ only by a
 * number. Any other group is one that a program may look for, and stays.
 */
public final class FaceGroups {
    private static final Pattern NUMBER = Pattern.compile("[-_.:/#( ]*\\d+\\)?");
    // A coarse cylinder bends by less than 60 degrees, and a fold among slivers is short beside the face's outline.
    private static final double CREASE_COSINE = 0.45;
    private static final double MAX_CREASE_SHARE = 0.05;

    private final DisjointSets sets;
    // The groups that have a shell in common with another family.
    private final BitSet partial = new BitSet();

    private FaceGroups(int groups) {
        sets = new DisjointSets(groups);
    }

    /**
     * Returns the numbers of the groups in each family, in order. Most families have one. Triangles whose surface
     * goes on in another family are marked as {@link Triangles#partial}.
     *
     * @param groups the welded triangles of each group, by material
     * @param canJoin tells whether two groups could be one mesh, and are {@linkplain #areNumbered numbered}
     */
    public static int[][] of(List<List<Triangles>> groups, BiPredicate<Integer, Integer> canJoin, ImportJob job) {
        var families = new FaceGroups(groups.size());
        if (groups.size() > 1 && job.creaseAngle().isEmpty()) {
            families.find(groups, canJoin, job);
        }
        families.partial.stream().forEach(group -> groups.get(group).forEach(set -> set.partial = true));
        int[] labels = families.sets.toLabels();
        int[][] members = IndexArrays.byLabel(labels, DisjointSets.count(labels));
        Arrays.stream(members)
                .filter(family -> family.length > 1)
                .forEach(family -> MendLog.of(job).addJoinedGroups(family.length));
        return members;
    }

    /** Tells whether two names differ by nothing but numbers. */
    public static boolean areNumbered(String one, String other) {
        return NUMBER.matcher(one).replaceAll("").equals(NUMBER.matcher(other).replaceAll(""));
    }

    /** Names a family by what its members' names start with, such as "pin" for "pin_face1", or else by a number. */
    public static String nameOf(List<String> names, int number) {
        String first = names.get(0);
        int common = first.length();
        for (String name : names) {
            int differs = Arrays.mismatch(first.toCharArray(), name.toCharArray());
            common = differs < 0 ? common : Math.min(common, differs);
        }
        String stem = names.stream().allMatch(first::equals)
                ? first
                : first.substring(0, common).replaceFirst("[-_.:/ ]*[^-_.:/ ]*$", "");
        return stem.isEmpty() || stem.matches("(?i)(face|surface|patch|group|object|solid|mesh)s?")
                ? "body " + number
                : stem;
    }

    private void find(List<List<Triangles>> groups, BiPredicate<Integer, Integer> canJoin, ImportJob job) {
        var flawed = new boolean[groups.size()];
        job.context().forEach(flawed.length, group -> {
            flawed[group] = groups.get(group).stream()
                    .anyMatch(set -> !Mender.isSound(set.positions, set.corners, job.context()));
        });
        int[] open = IntStream.range(0, flawed.length).filter(i -> flawed[i]).toArray();
        if (open.length < 2) {
            return;
        }
        List<Triangles> pool = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        for (int group : open) {
            for (Triangles set : groups.get(group)) {
                pool.add(new Triangles(set.positions, set.corners));
                IntStream.range(0, set.count()).forEach(triangle -> owners.add(group));
            }
        }
        Triangles all = Triangles.join(pool);
        Mended trial = all.mend(job.context());
        int[] groupOf = owners.build().toArray();
        BitSet creased = trial.shellCount() == 0 ? new BitSet() : creased(all.positions, trial.corners(), groupOf, job);
        join(trial, groupOf, (one, other) -> !creased.get(one) && !creased.get(other) && canJoin.test(one, other));
    }

    /** Returns the groups that have edges within them, and so are more than a face. */
    private static BitSet creased(double[] positions, int[] corners, int[] groupOf, ImportJob job) {
        int[] opposite = HalfEdges.opposites(corners, positions.length / 3, job.context());
        var balance = new double[groupOf[groupOf.length - 1] + 1];
        for (int side = 0; side < 3 * groupOf.length; side++) {
            int other = opposite[side];
            int group = groupOf[side / 3];
            Vector3d along = between(positions, corners[side], corners[HalfEdges.next(side)]);
            if (other < 0 || other >= 3 * groupOf.length || groupOf[other / 3] != group) {
                balance[group] -= MAX_CREASE_SHARE * along.length();
            } else if (other > side) {
                Vector3d own = between(positions, corners[side], corners[HalfEdges.previous(side)]);
                Vector3d beyond = between(positions, corners[side], corners[HalfEdges.previous(other)]);
                balance[group] += -own.cross(along).angleCos(beyond.cross(along)) < CREASE_COSINE ? along.length() : 0;
            }
        }
        var creased = new BitSet();
        IntStream.range(0, balance.length).filter(group -> balance[group] > 0).forEach(creased::set);
        return creased;
    }

    private static Vector3d between(double[] positions, int from, int to) {
        return new Vector3d(positions[3 * to], positions[3 * to + 1], positions[3 * to + 2])
                .sub(positions[3 * from], positions[3 * from + 1], positions[3 * from + 2]);
    }

    private void join(Mended trial, int[] groupOf, BiPredicate<Integer, Integer> canJoin) {
        var firstGroups = new int[trial.shellCount()];
        Arrays.fill(firstGroups, -1);
        var apart = new BitSet();
        for (int triangle = 0; triangle < groupOf.length; triangle++) {
            int shell = trial.shellOf(triangle);
            boolean isNew =
                    triangle == 0 || groupOf[triangle] != groupOf[triangle - 1] || shell != trial.shellOf(triangle - 1);
            if (shell != Mended.NO_SHELL && firstGroups[shell] < 0) {
                firstGroups[shell] = groupOf[triangle];
            } else if (shell != Mended.NO_SHELL && firstGroups[shell] != groupOf[triangle] && isNew) {
                if (!trial.isClosed(shell) || !canJoin.test(firstGroups[shell], groupOf[triangle])) {
                    apart.set(shell);
                }
            }
        }
        for (int triangle = 0; triangle < groupOf.length; triangle++) {
            int shell = trial.shellOf(triangle);
            if (shell != Mended.NO_SHELL && apart.get(shell)) {
                partial.set(groupOf[triangle]);
            } else if (shell != Mended.NO_SHELL) {
                sets.join(firstGroups[shell], groupOf[triangle]);
            }
        }
    }
}
