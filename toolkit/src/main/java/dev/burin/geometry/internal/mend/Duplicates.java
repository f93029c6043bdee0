package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Drops the later copies of triangles, whichever way they face. Two bodies that touch face to face have copies too, but
 * those form a wall whose border has an odd number of distinct triangles, and both must stay.
 */
final class Duplicates {
    private static final int MAX_WIDENINGS = 2;

    private final EditableMesh mesh;
    private final int[] region;
    // For each place in the region: the place of its triangle's first copy, and for that one the number of copies.
    private final int[] firsts;
    private final int[] copies;
    private final boolean any;

    private Duplicates(EditableMesh mesh) {
        this.mesh = mesh;
        region = mesh.region();
        firsts = new int[region.length];
        copies = new int[region.length];
        var distinct = new Welder(region.length);
        var firstOfDistinct = new int[region.length];
        for (int place = 0; place < region.length; place++) {
            mesh.context.checkCancelled();
            int side = lowestCorner(region[place]);
            int known = distinct.count();
            int number = distinct.add(
                    mesh.start(side),
                    Math.min(mesh.end(side), mesh.apex(side)),
                    Math.max(mesh.end(side), mesh.apex(side)));
            firstOfDistinct[number] = number == known ? place : firstOfDistinct[number];
            firsts[place] = firstOfDistinct[number];
            copies[firsts[place]]++;
        }
        any = distinct.count() < region.length;
    }

    /** Returns the number of triangles that were dropped. */
    static int drop(EditableMesh mesh) {
        var found = new Duplicates(mesh);
        // A wall is sound, so it may reach beyond the suspects.
        for (int widening = 0; found.suspectCorners(); widening++) {
            if (widening == MAX_WIDENINGS) {
                mesh.suspectAll();
            }
            found = new Duplicates(mesh);
        }
        return found.any ? found.dropCopies() : 0;
    }

    private boolean suspectCorners() {
        boolean news = false;
        for (int place = 0; any && place < region.length; place++) {
            for (int corner = 0; copies[place] > 1 && corner < 3; corner++) {
                news |= mesh.suspect(mesh.start(3 * region[place] + corner));
            }
        }
        return news;
    }

    private int dropCopies() {
        var unbalanced = new BitSet();
        BitSet walls = walls(unbalanced);
        // The copy that stays with the first in a wall: one that faces the other way if there is one.
        var seconds = new int[region.length];
        for (int place = 0; place < region.length; place++) {
            int first = firsts[place];
            if (place != first && (isBack(place) || (copies[first] == 2 && !unbalanced.get(first)))) {
                seconds[first] = seconds[first] == 0 ? place : seconds[first];
            }
        }
        int dropped = 0;
        for (int place = 0; place < region.length; place++) {
            int first = firsts[place];
            if (place != first && !(walls.get(first) && seconds[first] == place)) {
                if (!walls.get(first) && isBack(place)) {
                    mesh.setBack(region[first], region[place]);
                }
                mesh.noteArea(region[place]);
                mesh.drop(region[place]);
                dropped++;
            }
        }
        return dropped;
    }

    /** Returns the first copies that lie in walls, and notes those that have an edge with an odd number of sides. */
    private BitSet walls(BitSet unbalanced) {
        Edges edges = mesh.edges();
        var placeOf = new int[mesh.triangleCount()];
        for (int place = 0; place < region.length; place++) {
            placeOf[region[place]] = place;
        }
        var patches = new DisjointSets(region.length);
        var borders = new IntList();
        for (int edge = 0; edge < edges.count(); edge++) {
            int distinct = 0;
            int copied = -1;
            for (int i = 0; i < edges.size(edge); i++) {
                int place = placeOf[edges.side(edge, i) / 3];
                distinct += copies[place] > 0 ? 1 : 0;
                if (copies[place] > 1) {
                    copied = copied < 0 ? place : copied;
                    patches.join(copied, place);
                    if (edges.size(edge) % 2 == 1) {
                        unbalanced.set(place);
                    }
                }
            }
            if (copied >= 0 && distinct > 1 && distinct % 2 == 1) {
                borders.add(copied);
            }
        }
        int[] patchOf = patches.toLabels();
        var borderEdges = new long[region.length];
        var sizes = new int[region.length];
        Arrays.stream(borders.toArray()).forEach(place -> borderEdges[patchOf[place]]++);
        Arrays.stream(patchOf).forEach(patch -> sizes[patch]++);
        // A wall's border is as long as it is wide, at the least. A shorter one is a blemish on a two-sided surface.
        var walls = new BitSet();
        for (int place = 0; place < region.length; place++) {
            long border = borderEdges[patchOf[place]];
            if (border * border >= sizes[patchOf[place]]) {
                walls.set(place);
            }
        }
        return walls;
    }

    private boolean isBack(int place) {
        return mesh.end(lowestCorner(region[place])) != mesh.end(lowestCorner(region[firsts[place]]));
    }

    private int lowestCorner(int triangle) {
        int lowest = 3 * triangle;
        for (int corner = lowest + 1; corner < 3 * triangle + 3; corner++) {
            lowest = mesh.start(corner) < mesh.start(lowest) ? corner : lowest;
        }
        return lowest;
    }
}
