package dev.burin.io;

import dev.burin.geometry.internal.mend.Repairs;
import dev.burin.io.internal.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/**
 * What an import mended in a file's meshes, and what is still open. A mesh that is placed several times counts once.
 * All counts are 0 for STEP and {@code .burin} files, and if a crease angle was stated. Immutable.
 */
public final class Mending {
    private final Repairs repairs;
    private final long joinedGroups;
    private final long addedTriangles;
    private final double addedArea;

    Mending(Repairs repairs, long joinedGroups, long addedTriangles, double addedArea) {
        this.repairs = repairs;
        this.joinedGroups = joinedGroups;
        this.addedTriangles = addedTriangles;
        this.addedArea = addedArea;
    }

    /** Counts the points at which vertices that were a hair apart became one. */
    public long cracks() {
        return repairs.cracks();
    }

    /** Counts the vertices that lay on the side of a neighbouring triangle, which was split there. */
    public long tJunctions() {
        return repairs.tJunctions();
    }

    /** Counts the triangles that repeated another, facing either way. They keep their numbers, and have no area. */
    public long duplicates() {
        return repairs.duplicates();
    }

    /** Counts the triangles that were turned over to agree with their neighbours. */
    public long reversedTriangles() {
        return repairs.reversed();
    }

    /** Counts the holes that a single lost facet had left. */
    public long missingFacets() {
        return repairs.facets();
    }

    /** Counts the groups or solids that were only some faces of a body, and became one part with its others. */
    public long joinedGroups() {
        return joinedGroups;
    }

    /** Counts the rims that remain, such as the two ends of a tube or the outline of a sheet. */
    public long openings() {
        return repairs.openings();
    }

    /** Counts the triangles that the model draws beyond the file's own. Every instance counts. */
    public long addedTriangles() {
        return addedTriangles;
    }

    /** Returns the area that the model has beyond the file's own, less that of duplicates. Every instance counts. */
    public double addedArea() {
        return addedArea;
    }

    /** Tells whether there is nothing to say: nothing was mended, and nothing is open. */
    public boolean isEmpty() {
        return repairs.equals(Repairs.NONE) && joinedGroups == 0;
    }

    /** Returns a line for the user, such as "Mended 3 T-junctions. The surface has 2 openings." */
    public String summary() {
        List<String> mended = new ArrayList<>();
        note(mended, cracks(), "split corner");
        note(mended, tJunctions(), "T-junction");
        note(mended, duplicates(), "duplicate triangle");
        note(mended, reversedTriangles(), "reversed triangle");
        note(mended, missingFacets(), "missing facet");
        List<String> sentences = new ArrayList<>();
        if (!mended.isEmpty()) {
            String last = mended.remove(mended.size() - 1);
            sentences.add("Mended " + (mended.isEmpty() ? "" : String.join(", ", mended) + " and ") + last + ".");
        }
        if (joinedGroups > 0) {
            sentences.add("Joined " + joinedGroups + " groups that were faces of a body.");
        }
        if (openings() > 0) {
            sentences.add("The surface has " + Diagnostics.count(openings(), "opening") + ".");
        }
        return sentences.isEmpty() ? "Nothing was mended." : String.join(" ", sentences);
    }

    private static void note(List<String> phrases, long count, String noun) {
        if (count > 0) {
            phrases.add(Diagnostics.count(count, noun));
        }
    }

    @Override
    public String toString() {
        return summary();
    }
}
