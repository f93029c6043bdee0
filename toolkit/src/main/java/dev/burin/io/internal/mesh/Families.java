package dev.burin.io.internal.mesh;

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
import java.util.stream.IntStream;

/**
 * Finds which of a file's groups are only the faces of one body. They are mended together, on trial, and those that
 * then share a closed shell are a family. A group that is closed by itself, or stays open, is a real group.
 */
public final class Families {
    private final DisjointSets sets;
    // The groups that have a shell in common with another family.
    private final BitSet partial = new BitSet();

    private Families(int groups) {
        sets = new DisjointSets(groups);
    }

    /**
     * Returns the numbers of the groups in each family, in order. Most families have one. Triangles whose surface
     * goes on in another family are marked as {@link Triangles#partial}.
     *
     * @param groups the welded triangles of each group, by material
     * @param canJoin tells whether two groups could be one mesh
     */
    public static int[][] of(List<List<Triangles>> groups, BiPredicate<Integer, Integer> canJoin, ImportJob job) {
        var families = new Families(groups.size());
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
        join(Triangles.join(pool).mend(job.context()), owners.build().toArray(), canJoin);
    }

    private void join(Mended trial, int[] groupOf, BiPredicate<Integer, Integer> canJoin) {
        var firstGroups = new int[trial.shellCount()];
        Arrays.fill(firstGroups, -1);
        var apart = new BitSet();
        for (int triangle = 0; triangle < groupOf.length; triangle++) {
            int shell = trial.shellOf(triangle);
            if (shell != Mended.NO_SHELL && firstGroups[shell] < 0) {
                firstGroups[shell] = groupOf[triangle];
            } else if (shell != Mended.NO_SHELL && firstGroups[shell] != groupOf[triangle]) {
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
