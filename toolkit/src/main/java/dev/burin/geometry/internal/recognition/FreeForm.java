package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import org.joml.Vector3d;

/**
 * Decides which of a patch's remaining facets are planes, and which only sample a free-form surface. Any facet is flat,
 * and any band of a turned shape is a cone, so the neighbours must tell: an exporter samples a curve in many pieces of
 * like size, while a designer's planes are few, or large, or have outlines of their own. Not thread-safe.
 */
final class FreeForm {
    // Neighbouring samples of one surface differ in area by less than this factor.
    private static final double ALIKE = 4;
    // And those of a curve that is sampled in even steps, by less than this one.
    private static final double EVEN = 1.3;
    private static final int MAX_RUN = 6;
    private static final int MAX_CONES = 3;
    // Cones that meet at more than this were meant to.
    private static final double BOLD_COSINE = Math.cos(Math.toRadians(9));
    private static final int ROUNDS = 8;
    // Beyond a true face's end, the next vertices miss its surface by far more times than its own do.
    private static final double DRIFT = 40;

    private final Facets facets;
    private final Triangles mesh;
    private final Regions regions;
    private final Probe probe;
    private final IntList members = new IntList();
    private final Pieces pieces;
    private final Vector3d normal = new Vector3d();
    private boolean[] free = new boolean[0];

    FreeForm(Facets facets, Regions regions) {
        this.facets = facets;
        this.regions = regions;
        mesh = facets.mesh;
        pieces = new Pieces(facets, regions);
        probe = new Probe(mesh.xyz);
    }

    /** Gives planes their surfaces, and takes them from bands of free-form surfaces. */
    void settle(TaskContext context) {
        int count = facets.count();
        free = new boolean[count];
        if (pieces.find() > 1) {
            context.checkCancelled();
            freeRuns();
            boolean changed = true;
            for (int round = 0; round < ROUNDS && changed; round++) {
                context.checkCancelled();
                changed = false;
                for (int piece = 0; piece < count; piece++) {
                    if (pieces.of(piece) == piece && !free[piece] && (isIsland(piece) || isLost(piece, round))) {
                        free[piece] = true;
                        changed = true;
                    }
                }
            }
        }
        for (int piece = 0; piece < count; piece++) {
            if (pieces.of(piece) == piece && free[piece] == (regions.of(piece) != null)) {
                members.clear();
                for (int facet = piece; facet >= 0; facet = pieces.next(facet)) {
                    members.add(facet);
                }
                Primitive plane = free[piece] || !(pieces.area(piece) > 0) ? null : facets.plane(members);
                for (int i = 0; i < members.size(); i++) {
                    regions.set(members.get(i), plane);
                }
            }
        }
    }

    /** Frees the runs of like pieces that are long, or that bend as slightly as samples do. */
    private void freeRuns() {
        int count = free.length;
        var runs = new DisjointSets(count);
        var slight = new boolean[count];
        for (int facet = 0; facet < count; facet++) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other > facet && pieces.of(other) != pieces.of(facet) && areAlike(facet, other, border)) {
                    runs.join(pieces.of(facet), pieces.of(other));
                    slight[pieces.of(facet)] = slight[pieces.of(facet)] || isSlight(facet, other, border);
                }
            }
        }
        var lengths = new int[count];
        for (int piece = 0; piece < count; piece++) {
            if (pieces.of(piece) == piece) {
                int run = runs.find(piece);
                // A triangle is the least of evidence for a plane, so two of them count as a longer run.
                lengths[run] += pieces.isTriangle(piece) ? 2 : 1;
                slight[run] |= slight[piece];
            }
        }

        for (int piece = 0; piece < count; piece++) {
            int run = runs.find(piece);
            free[piece] = lengths[run] > (slight[run] ? 2 : regions.of(piece) != null ? MAX_CONES : MAX_RUN)
                    || (pieces.of(piece) == piece
                            && (regions.of(piece) == null ? isBowed(piece) : isStretchOfCurve(piece)));
        }
    }

    /** Tells whether a nearly flat piece bends within. An approximated edge only moves the vertices of its outline. */
    private boolean isBowed(int piece) {
        return pieces.isLoose(piece) && pieces.hasInnerVertex(piece, 2 * mesh.tolerance);
    }

    /**
     * Tells whether a narrow curved piece is divided just as its neighbours are. Any short stretch of an evenly sampled
     * curve is all but an arc, while an exporter divides each true arc by itself.
     */
    private boolean isStretchOfCurve(int piece) {
        Primitive surface = regions.of(piece);
        if (surface == null || !surface.isRuled() || surface.isWide()) {
            return false;
        }
        double smoothLength = 0;
        double evenLength = 0;
        for (int facet = piece; facet >= 0; facet = pieces.next(facet)) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other != Facets.NONE && pieces.of(other) != piece) {
                    double side = mesh.length(facets.side(border));
                    // At an inflection, two samples are one facet.
                    boolean even = areEven(facets.area(facet), facets.area(other))
                            || areEven(
                                    mesh.areas[facets.side(border) / 3],
                                    mesh.areas[mesh.opposite[facets.side(border)] / 3]);
                    smoothLength += side;
                    evenLength += even ? side : 0;
                }
            }
        }
        return evenLength > 0.9 * smoothLength;
    }

    private boolean areAlike(int facet, int other, int border) {
        Primitive one = regions.of(facet);
        Primitive two = regions.of(other);
        boolean alike = areAlike(size(facet), size(other));
        if (one == null && two == null) {
            // Triangles of one surface can differ in area by any factor.
            boolean triangles = pieces.isTriangle(pieces.of(facet)) && pieces.isTriangle(pieces.of(other));
            return triangles
                    || (mayBeSample(pieces.of(facet), border) && mayBeSample(pieces.of(other), border) && alike);
        }
        return one != null
                && two != null
                && one.band
                && two.band
                && alike
                && Shading.kink(one, two, facets.vertex(border), mesh.tolerance, probe, normal) > 0;
    }

    /** A modeller that works on polygons trims a curve's facets to any outline, but they remain strips. */
    private boolean mayBeSample(int piece, int border) {
        double side = mesh.length(facets.side(border));
        return pieces.corners(piece) <= 4 || pieces.isLoose(piece) || pieces.area(piece) < side * side;
    }

    /** Returns the area by which a facet is compared: its own on a curved surface, or else its plane's. */
    private double size(int facet) {
        return regions.of(facet) != null ? facets.area(facet) : pieces.area(pieces.of(facet));
    }

    private boolean isSlight(int facet, int other, int border) {
        double cosine = facets.cosine(facet, other);
        if (regions.of(facet) != null) {
            return cosine > BOLD_COSINE;
        }
        double width = Math.min(size(facet), size(other)) / mesh.length(facets.side(border));
        return width * Math.sqrt(Math.max(0, 2 - 2 * cosine)) / 8 < mesh.chordError;
    }

    /** Tells whether a piece is small, and most of its sides run smoothly into free-form facets. */
    private boolean isIsland(int piece) {
        double small = mesh.broadArea / 10;
        int balance = 0;
        for (int facet = piece; facet >= 0 && pieces.area(piece) < small; facet = pieces.next(facet)) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE) {
                    balance--;
                } else if (!free[pieces.of(other)] && pieces.area(pieces.of(other)) >= small) {
                    return false;
                } else if (pieces.of(other) != piece) {
                    balance += free[pieces.of(other)] ? 1 : -1;
                }
            }
        }
        return balance > 0;
    }

    /** The last rounds are for planes alone, so that none is left behind by a neighbour that goes late. */
    private boolean isLost(int piece, int round) {
        Primitive surface = regions.of(piece);
        return surface == null
                ? isLostAmongFree(piece)
                : round < ROUNDS - 2 && (petersOut(piece, surface) || (surface.band && isLostAmongFree(piece)));
    }

    /** Tells whether a curved piece ends only because the mesh drifts away from it, as one that fits by chance does. */
    private boolean petersOut(int piece, Primitive surface) {
        double length = 0;
        double vague = 0;
        int sides = 0;
        int continued = 0;

        for (int facet = piece; facet >= 0; facet = pieces.next(facet)) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE) {
                    sides++;
                    // A thread's flank is all but a cone between its creases, though not for half a turn.
                    length += surface.span > 3 ? mesh.length(facets.side(border)) : 0;
                } else if (pieces.of(other) != piece) {
                    double side = mesh.length(facets.side(border));
                    sides++;
                    length += side;
                    Primitive beyond = regions.of(other);
                    boolean isFree = free[pieces.of(other)];
                    if (isFree || (beyond != null && beyond.isRuled() == surface.isRuled())) {
                        vague += isVague(surface, border) ? side : 0;
                        boolean alike = areAlike(facets.area(facet), facets.area(other))
                                || (isFree && facets.area(other) > facets.area(facet) / (2 * ALIKE));

                        continued += alike && (isFree || facets.cosine(facet, other) > BOLD_COSINE) ? 1 : 0;
                    }
                }
            }
        }
        // A swept surface has bands that are all but cylinders, between others like them.
        return vague > 0.12 * length || continued > (surface.band || !surface.isWide() ? 0.6 : 0.8) * sides;
    }

    private boolean isVague(Primitive surface, int border) {
        int next = mesh.apex(mesh.opposite[facets.side(border)]);
        return Math.abs(probe.measure(surface, next)) < DRIFT * surface.residual;
    }

    private static boolean areEven(double area, double otherArea) {
        return area < EVEN * otherArea && otherArea < EVEN * area;
    }

    private static boolean areAlike(double area, double otherArea) {
        return area < ALIKE * otherArea && otherArea < ALIKE * area;
    }

    /** Tells whether a flat piece is more likely a scrap of a blend, from how it meets a curved face. */
    private boolean isStray(int piece, int border) {
        Primitive beyond = regions.of(facets.neighbour(border));
        if (beyond == null || regions.of(piece) != null) {
            return false;
        } else if (!pieces.isTriangle(piece)) {
            int next = mesh.apex(mesh.opposite[facets.side(border)]);
            return pieces.isLoose(piece) && pieces.height(next, piece) < 2 * mesh.looseTolerance;
        }
        probe.measure(beyond, facets.vertex(border));
        return Math.abs(probe.normal.dot(facets.normal(piece, normal))) < Pieces.COPLANAR;
    }

    /** Tells whether a piece does not stand out from the free-form facets beside it. */
    private boolean isLostAmongFree(int piece) {
        double length = 0;
        double smoothLength = 0;
        double freeLength = 0;
        double freeSize = 0;
        // The triangles of the piece, and the free ones beside it with their area.
        int own = 0;
        int beside = 0;
        double besideArea = 0;
        for (int facet = piece; facet >= 0; facet = pieces.next(facet)) {
            own += facets.triangleCount(facet);
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE || pieces.of(other) != piece) {
                    double side = mesh.length(facets.side(border));
                    length += side;
                    smoothLength += other == Facets.NONE ? 0 : side;
                    if (other != Facets.NONE && (free[pieces.of(other)] || isStray(piece, border))) {
                        freeLength += side;
                        freeSize += side * size(other) / size(facet);
                        beside++;
                        besideArea += mesh.areas[mesh.opposite[facets.side(border)] / 3];
                    }
                }
            }
        }
        if (freeLength == 0) {
            return false;
        }
        double area = pieces.area(piece);
        double share = freeLength / length;
        double standsOut = freeLength / freeSize;
        Primitive surface = regions.of(piece);
        if (surface != null) {
            // One row of facets along a crease has free ones on little more than half of its outline.
            boolean row = share > 0.5 && freeLength == smoothLength && area < 3 * besideArea;
            return standsOut < 3 && (row || (share > 0.6 && !surface.isWide()));
        }
        // A strip of an extruded curve is as wide as the next, however an exporter has divided their lengths.
        boolean strip = pieces.isLoose(piece) && area / length < 2 * besideArea / freeLength;
        // A terrace, as in a relief of few heights, is sampled all over as its slopes are. A CAD plane has an outline.
        if (share > 0.25 && (strip || (area / own < ALIKE * besideArea / beside && pieces.hasInnerVertex(piece, 0)))) {
            return true;
        }
        return (pieces.corners(piece) <= 4 || facets.area(piece) < mesh.broadArea) && isScrap(piece, share, standsOut);
    }

    /** Judges a flat piece by the share of its outline that is free, and by how many times it outsizes those facets. */
    private boolean isScrap(int piece, double share, double standsOut) {
        boolean surrounded = share > 0.6;
        if (share > 0.95 && standsOut < 60) {
            return true;
        } else if (pieces.corners(piece) > 4) {
            return surrounded && standsOut < 12;
        }
        return standsOut < (pieces.corners(piece) == 4 ? (surrounded ? 8 : 3) : surrounded ? 400 : 60);
    }
}
