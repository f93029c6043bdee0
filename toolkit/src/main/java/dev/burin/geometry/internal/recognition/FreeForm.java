package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.joml.Vector3d;

/**
 * Decides which of a patch's remaining facets are planes, and which only sample a free-form surface. Any facet is flat,
 * and any band of a turned shape is a cone, so the neighbours must tell: an exporter samples a curve in many pieces of
 * like size, while a designer's planes are few, or large, or have outlines of their own. Not thread-safe.
 */
final class FreeForm {
    // Neighbouring samples of one surface differ in area by less than this factor.
    private static final double ALIKE = 4;
    private static final int MAX_RUN = 6;
    private static final int MAX_CONES = 3;
    private static final double COPLANAR = Math.cos(Math.toRadians(1));
    // Cones that meet at more than this were meant to.
    private static final double BOLD_COSINE = Math.cos(Math.toRadians(9));
    private static final int ROUNDS = 8;
    // Beyond a true face's end, the next vertices miss its surface by far more times than its own do.
    private static final double DRIFT = 40;

    private final Facets facets;
    private final Triangles mesh;
    private final Regions regions;
    private final Probe probe;
    private final IntList flooded = new IntList();
    private final IdentityHashMap<Primitive, Integer> leaders = new IdentityHashMap<>();
    private final Vector3d normal = new Vector3d();
    private final Vector3d point = new Vector3d();
    private final Vector3d[] directions = {new Vector3d(), new Vector3d(), new Vector3d(), new Vector3d()};
    // A piece is a curved region or a would-be plane. It is named by its first facet, and chained from there.
    private int[] pieceOf = new int[0];
    private int[] nextInPiece = new int[0];
    private float[] areas = new float[0];
    private boolean[] free = new boolean[0];
    // A flat piece's corners, up to five; or none if it is only too slightly curved to tell.
    private byte[] corners = new byte[0];

    FreeForm(Facets facets, Regions regions) {
        this.facets = facets;
        this.regions = regions;
        mesh = facets.mesh;
        probe = new Probe(mesh.xyz);
    }

    /** Gives planes their surfaces, and takes them from bands of free-form surfaces. */
    void settle(TaskContext context) {
        int count = facets.count();
        pieceOf = new int[count];
        nextInPiece = new int[count];
        areas = new float[count];
        free = new boolean[count];
        corners = new byte[count];
        if (findPieces() > 1) {
            context.checkCancelled();
            freeRuns();
            boolean changed = true;
            for (int round = 0; round < ROUNDS && changed; round++) {
                context.checkCancelled();
                changed = false;
                for (int piece = 0; piece < count; piece++) {
                    if (pieceOf[piece] == piece && !free[piece] && (isIsland(piece) || isLost(piece, round))) {
                        free[piece] = true;
                        changed = true;
                    }
                }
            }
        }
        for (int piece = 0; piece < count; piece++) {
            if (pieceOf[piece] == piece && free[piece] == (regions.of(piece) != null)) {
                flooded.clear();
                for (int facet = piece; facet >= 0; facet = nextInPiece[facet]) {
                    flooded.add(facet);
                }
                Primitive plane = free[piece] || !(areas[piece] > 0) ? null : facets.plane(flooded);
                for (int i = 0; i < flooded.size(); i++) {
                    regions.set(flooded.get(i), plane);
                }
            }
        }
    }

    private int findPieces() {
        Arrays.fill(pieceOf, -1);
        leaders.clear();
        int pieces = 0;
        for (int facet = 0; facet < pieceOf.length; facet++) {
            Primitive surface = regions.of(facet);
            if (surface != null) {
                boolean asBefore = facet > 0 && regions.of(facet - 1) == surface;
                Integer leader = asBefore ? Integer.valueOf(pieceOf[facet - 1]) : leaders.putIfAbsent(surface, facet);
                join(leader == null ? facet : leader, facet);
            } else if (pieceOf[facet] < 0) {
                floodPlane(facet);
            }
            pieces += pieceOf[facet] == facet ? 1 : 0;
        }
        return pieces;
    }

    private void join(int piece, int facet) {
        pieceOf[facet] = piece;
        nextInPiece[facet] = facet == piece ? -1 : nextInPiece[piece];
        nextInPiece[piece] = facet == piece ? -1 : facet;
        areas[piece] += (float) facets.area(facet);
    }

    /** Joins the facets into which an approximated edge has broken a plane. */
    private void floodPlane(int piece) {
        join(piece, piece);
        flooded.clear();
        flooded.add(piece);
        for (int next = 0; next < flooded.size(); next++) {
            int facet = flooded.get(next);
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other > piece && pieceOf[other] < 0 && regions.of(other) == null && liesIn(other, piece)) {
                    join(piece, other);
                    flooded.add(other);
                }
            }
        }
        corners[piece] = (byte)
                (flooded.size() > 1 || facets.triangleCount(piece) > 2
                        ? countCorners(piece)
                        : facets.triangleCount(piece) + 2);
    }

    private boolean liesIn(int facet, int piece) {
        if (facets.cosine(facet, piece) < COPLANAR && !facets.isThin(facet)) {
            return false;
        }
        for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
            if (height(facets.vertex(border), piece) > mesh.looseTolerance) {
                return false;
            }
        }
        return true;
    }

    private double height(int vertex, int facet) {
        mesh.point(vertex, point).sub(mesh.centroid(facets.largest(facet), normal));
        return Math.abs(point.dot(facets.normal(facet, normal)));
    }

    private int countCorners(int piece) {
        int known = 0;
        double length = 0;
        double fading = 0;
        for (int facet = piece; facet >= 0; facet = nextInPiece[facet]) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int side = facets.side(border);
                int other = facets.neighbour(border);
                if (other == Facets.NONE || pieceOf[other] != piece) {
                    known = countDirection(side, known);
                    length += mesh.length(side);
                    boolean fades = other != Facets.NONE
                            && regions.of(other) == null
                            && height(mesh.apex(mesh.opposite[side]), piece) < 4 * reach(piece);
                    fading += fades ? mesh.length(side) : 0;
                }
            }
        }
        return (fading < 0.2 * length || facets.area(piece) > mesh.broadArea) ? known : 0;
    }

    /** Returns how far from flat a piece may be. */
    private double reach(int piece) {
        return nextInPiece[piece] < 0 ? mesh.tolerance : mesh.looseTolerance;
    }

    private int countDirection(int side, int known) {
        if (known > directions.length) {
            return known;
        }
        mesh.point(mesh.end(side), point)
                .sub(mesh.point(mesh.corners[side], normal))
                .normalize();
        for (int i = 0; i < known; i++) {
            if (directions[i].dot(point) > COPLANAR) {
                return known;
            }
        }
        if (known < directions.length) {
            directions[known].set(point);
        }
        return known + 1;
    }

    /** Frees the runs of like pieces that are long, or that bend as slightly as samples do.  */
    private void freeRuns() {
        int count = pieceOf.length;
        var runs = new DisjointSets(count);
        var slight = new boolean[count];
        for (int facet = 0; facet < count; facet++) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other > facet && pieceOf[other] != pieceOf[facet] && areAlike(facet, other, border)) {
                    runs.join(pieceOf[facet], pieceOf[other]);
                    slight[pieceOf[facet]] = slight[pieceOf[facet]] || isSlight(facet, other, border);
                }
            }
        }
        var lengths = new int[count];
        for (int piece = 0; piece < count; piece++) {
            if (pieceOf[piece] == piece) {
                int run = runs.find(piece);
                // A triangle is the least of evidence for a plane, so two of them count as a longer run.
                lengths[run] += isTriangle(piece) ? 2 : 1;
                slight[run] |= slight[piece];
            }
        }

        for (int piece = 0; piece < count; piece++) {
            int run = runs.find(piece);
            free[piece] = lengths[run] > (slight[run] ? 2 : regions.of(piece) != null ? MAX_CONES : MAX_RUN);
        }
    }

    private boolean isTriangle(int piece) {
        return nextInPiece[piece] < 0 && facets.triangleCount(piece) == 1;
    }

    private boolean areAlike(int facet, int other, int border) {
        Primitive one = regions.of(facet);
        Primitive two = regions.of(other);
        boolean alike = areAlike(size(facet), size(other));
        if (one == null && two == null) {
            // Triangles of one surface can differ in area by any factor.
            boolean triangles = isTriangle(pieceOf[facet]) && isTriangle(pieceOf[other]);
            return triangles || (corners[pieceOf[facet]] <= 4 && corners[pieceOf[other]] <= 4 && alike);
        }
        return one != null
                && two != null
                && one.band
                && two.band
                && alike
                && Shading.kink(one, two, facets.vertex(border), mesh.tolerance, probe, normal) > 0;
    }

    /** Returns the area by which a facet is compared: its own on a curved surface, or else its plane's. */
    private double size(int facet) {
        return regions.of(facet) != null ? facets.area(facet) : areas[pieceOf[facet]];
    }

    private boolean isSlight(int facet, int other, int border) {
        double cosine = facets.cosine(facet, other);
        if (regions.of(facet) != null) {
            return cosine > BOLD_COSINE;
        }
        double width = Math.min(size(facet), size(other)) / mesh.length(facets.side(border));
        return width * Math.sqrt(Math.max(0, 2 - 2 * cosine)) / 8 < mesh.chordError;
    }

    /** Tells whether a piece is small, and runs smoothly into free-form facets, but for other such scraps. */
    private boolean isIsland(int piece) {
        double small = mesh.broadArea / 10;
        int balance = 0;
        for (int facet = piece; facet >= 0 && areas[piece] < small; facet = nextInPiece[facet]) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE || (!free[pieceOf[other]] && areas[pieceOf[other]] >= small)) {
                    return false;
                } else if (pieceOf[other] != piece) {
                    balance += free[pieceOf[other]] ? 1 : -1;
                }
            }
        }
        return balance > 0;
    }

    /** The last rounds are for planes alone, so that none is left behind by a neighbour that goes late. */
    private boolean isLost(int piece, int round) {
        Primitive surface = regions.of(piece);
        return surface == null
                ? (corners[piece] <= 4 || facets.area(piece) < mesh.broadArea) && isLostAmongFree(piece)
                : round < ROUNDS - 2
                        && (petersOut(piece, surface) || (surface.band && !surface.isWide() && isLostAmongFree(piece)));
    }

    /** Tells whether a curved piece ends only because the mesh drifts away from it, as one that fits by chance does. */
    private boolean petersOut(int piece, Primitive surface) {
        double length = 0;
        double vague = 0;
        int sides = 0;
        int continued = 0;

        for (int facet = piece; facet >= 0; facet = nextInPiece[facet]) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE) {
                    sides++;
                    // A thread's flank is all but a cone between its creases, though not for half a turn.
                    length += surface.span > 3 ? mesh.length(facets.side(border)) : 0;
                } else if (pieceOf[other] != piece) {
                    double side = mesh.length(facets.side(border));
                    sides++;
                    length += side;
                    Primitive beyond = regions.of(other);
                    boolean isFree = free[pieceOf[other]];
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

    private static boolean areAlike(double area, double otherArea) {
        return area < ALIKE * otherArea && otherArea < ALIKE * area;
    }

    /** Tells whether a flat piece is more likely a scrap of a blend, from how it meets a curved face. */
    private boolean isStray(int piece, int border) {
        Primitive beyond = regions.of(facets.neighbour(border));
        if (beyond == null || regions.of(piece) != null) {
            return false;
        } else if (!isTriangle(piece)) {
            int next = mesh.apex(mesh.opposite[facets.side(border)]);
            return nextInPiece[piece] >= 0 && height(next, piece) < 2 * mesh.looseTolerance;
        }
        probe.measure(beyond, facets.vertex(border));
        return Math.abs(probe.normal.dot(facets.normal(piece, normal))) < COPLANAR;
    }

    /** Tells whether a piece does not stand out from the free-form facets beside it. */
    private boolean isLostAmongFree(int piece) {

        double length = 0;
        double freeLength = 0;
        double freeSize = 0;
        for (int facet = piece; facet >= 0; facet = nextInPiece[facet]) {
            for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE || pieceOf[other] != piece) {
                    double side = mesh.length(facets.side(border));
                    length += side;
                    if (other != Facets.NONE && (free[pieceOf[other]] || isStray(piece, border))) {
                        freeLength += side;
                        freeSize += side * size(other) / size(facet);
                    }
                }
            }
        }
        if (freeLength == 0) {
            return false;
        }
        double standsOut = freeLength / freeSize;
        boolean surrounded = freeLength > 0.6 * length;
        if (regions.of(piece) != null) {
            return surrounded && standsOut < 3;
        } else if (freeLength > 0.95 * length && standsOut < 60) {
            return true;
        } else if (corners[piece] > 4) {
            return surrounded && standsOut < 12;
        }
        return standsOut < (corners[piece] == 4 ? (surrounded ? 8 : 3) : surrounded ? 400 : 60);
    }
}
