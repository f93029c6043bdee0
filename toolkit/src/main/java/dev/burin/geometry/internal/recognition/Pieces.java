package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.joml.Vector3d;

/**
 * The would-be faces of one patch at a time: its curved regions, and the flat pieces between them. A piece is named by
 * its first facet, and chained from there. Not thread-safe.
 */
final class Pieces {
    /** The cosine of the greatest angle between two facets of one plane. */
    static final double COPLANAR = Math.cos(Math.toRadians(1));

    private static final int MAX_FAN = 12;

    private final Facets facets;
    private final Triangles mesh;
    private final Regions regions;
    private final IntList flooded = new IntList();
    private final IdentityHashMap<Primitive, Integer> leaders = new IdentityHashMap<>();
    private final Vector3d normal = new Vector3d();
    private final Vector3d point = new Vector3d();
    private final Vector3d[] directions = {new Vector3d(), new Vector3d(), new Vector3d(), new Vector3d()};
    private int[] pieceOf = new int[0];
    private int[] nextInPiece = new int[0];
    private float[] areas = new float[0];
    private byte[] corners = new byte[0];

    Pieces(Facets facets, Regions regions) {
        this.facets = facets;
        this.regions = regions;
        mesh = facets.mesh;
    }

    /** Divides the patch that is being searched, and returns how many pieces it has. */
    int find() {
        int count = facets.count();
        pieceOf = new int[count];
        nextInPiece = new int[count];
        areas = new float[count];
        corners = new byte[count];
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

    int of(int facet) {
        return pieceOf[facet];
    }

    /** Returns the next facet of the same piece, or -1. */
    int next(int facet) {
        return nextInPiece[facet];
    }

    double area(int piece) {
        return areas[piece];
    }

    /** Counts a flat piece's corners, up to five; or gives none if it is only too slightly curved to tell. */
    int corners(int piece) {
        return corners[piece];
    }

    /** Tells whether a flat piece is so only within the loose tolerance. */
    boolean isLoose(int piece) {
        return nextInPiece[piece] >= 0;
    }

    boolean isTriangle(int piece) {
        return nextInPiece[piece] < 0 && facets.triangleCount(piece) == 1;
    }

    /** Tells whether a flat piece has a vertex that is not on its outline, and is at least so far from its plane. */
    boolean hasInnerVertex(int piece, double height) {
        for (int facet = piece; facet >= 0; facet = nextInPiece[facet]) {
            for (int at = 3 * facets.firstMember(facet); at < 3 * facets.endMember(facet); at++) {
                int corner = 3 * facets.member(at / 3) + at % 3;
                if (height(mesh.corners[corner], piece) >= height && surrounds(piece, corner)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean surrounds(int piece, int corner) {
        int side = corner;
        for (int step = 0; step < MAX_FAN; step++) {
            int beyond = facets.across(side);
            if (beyond == Facets.NONE || pieceOf[beyond] != piece) {
                return false;
            }
            side = mesh.otherSideAt(mesh.opposite[side], mesh.corners[corner]);
            if (side == corner) {
                return true;
            }
        }
        return false;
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

    /** Returns how far a vertex is from the plane of a facet. */
    double height(int vertex, int facet) {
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
}
