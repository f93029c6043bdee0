package dev.burin.select;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.SourceIds;
import dev.burin.engine.render.Label;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One drawn instance as a search sees it: numbered pieces, each part of an element that can be selected. */
final class Target {
    /** The element of a piece that is part of none, as a triangle in no face is. */
    static final int NO_ELEMENT = Integer.MIN_VALUE;

    final DisplayItem item;
    final Pieces pieces;
    final boolean onTop;

    /** Whether its faces hide what is behind them. */
    final boolean hides;

    private final Stage stage;
    private final SelectionLevel level;
    private final float[] xyz;
    private final int[] corners;
    // A pick by ray never needs it.
    private @Nullable ScreenMapping mapping;

    Target(Stage stage, DisplayItem item, Pieces pieces, boolean onTop, boolean hides) {
        this.stage = stage;
        this.item = item;
        this.pieces = pieces;
        this.onTop = onTop;
        this.hides = hides;
        level = stage.options.level();
        xyz = item.packed().vertices().xyz();
        corners = item.packed() instanceof PackedMesh mesh ? mesh.corners() : new int[0];
    }

    ScreenMapping mapping() {
        if (mapping == null) {
            mapping = stage.mapping(item.worldFromPacked());
        }
        return mapping;
    }

    /** Visits at least the pieces whose boxes pass a test. */
    void forEachPiece(Function<SeenBox, Overlap> test, ScreenMapping.Visitor visitor) {
        if (item.packed() instanceof PackedMesh mesh) {
            mapping().walk(mesh.bvh(), test, pieces == Pieces.TRIANGLES ? visitor : byCorners(mesh, visitor));
        } else if (pieces == Pieces.LINES) {
            int[] starts = ((PackedLines) item.packed()).starts();
            for (int strip = 0; strip + 1 < starts.length; strip++) {
                for (int vertex = starts[strip]; vertex + 1 < starts[strip + 1]; vertex++) {
                    visitor.visit(vertex);
                }
            }
        } else {
            for (int vertex = 0; vertex < xyz.length / 3; vertex++) {
                visitor.visit(vertex);
            }
        }
    }

    private ScreenMapping.Visitor byCorners(PackedMesh mesh, ScreenMapping.Visitor visitor) {
        var seen = new BitSet();
        return triangle -> {
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                if (pieces == Pieces.SIDES ? mesh.has(corner, PackedMesh.DRAWN) : !seen.get(corners[corner])) {
                    seen.set(corners[corner]);
                    visitor.visit(corner);
                }
            }
        };
    }

    /** Finds how a piece appears, and tells whether any of it is drawn. */
    boolean project(int piece, Outline outline) {
        if (pieces == Pieces.TRIANGLES) {
            return projectTriangle(piece, outline);
        }
        outline.count = 0;
        mapping().add(xyz, vertex(piece), outline);
        if (pieces == Pieces.SIDES || pieces == Pieces.LINES) {
            mapping().add(xyz, vertex(pieces == Pieces.SIDES ? HalfEdges.next(piece) : piece + 1), outline);
        }
        boolean drawn = outline.finish(stage.lens);
        if (drawn && pieces == Pieces.LABEL) {
            widenToPlate(outline);
        }
        return drawn;
    }

    boolean projectTriangle(int triangle, Outline outline) {
        ScreenMapping toScreen = mapping();
        outline.count = 0;
        toScreen.add(xyz, corners[3 * triangle], outline);
        toScreen.add(xyz, corners[3 * triangle + 1], outline);
        toScreen.add(xyz, corners[3 * triangle + 2], outline);
        return outline.finish(stage.lens);
    }

    private void widenToPlate(Outline anchor) {
        Rectangle2D plate = Label.of(item, anchor.xs[0], anchor.ys[0]).plate();
        double z = anchor.zs[0];
        anchor.count = 0;
        anchor.add(plate.getMinX(), plate.getMinY(), z);
        anchor.add(plate.getMaxX(), plate.getMinY(), z);
        anchor.add(plate.getMaxX(), plate.getMaxY(), z);
        anchor.add(plate.getMinX(), plate.getMaxY(), z);
    }

    /** Moves a place on a label to its anchor, which decides whether it shows. */
    void settle(Vector3d spot) {
        if (pieces == Pieces.LABEL) {
            var anchor = new Outline();
            mapping().add(xyz, 0, anchor);
            anchor.finish(stage.lens);
            anchor.middle(spot);
        }
    }

    /** Tells whether each piece that {@link #forEachPiece} gives is an element of its own. */
    boolean piecesAreElements() {
        return (level == SelectionLevel.TRIANGLE || level == SelectionLevel.VERTEX)
                && item.sourceIds().equals(SourceIds.SAME);
    }

    int element(int piece) {
        return switch (level) {
            case SEGMENT, ENTITY -> 0;
            case TRIANGLE -> known(sourceTriangle(piece));
            case VERTEX -> known(item.sourceIds().vertex(item.packed(), piece));
            case FACE ->
                sourceTriangle(piece) < 0
                        ? NO_ELEMENT
                        : ((Surface) item.shape())
                                .faceOf(sourceTriangle(piece))
                                .map(Mesh.Face::id)
                                .orElse(NO_ELEMENT);
            case EDGE -> edge(piece);
        };
    }

    private static int known(int sourceId) {
        return sourceId == SourceIds.NONE ? NO_ELEMENT : sourceId;
    }

    private int edge(int piece) {
        Packed source = Packing.of(item.shape());
        if (source instanceof PackedLines lines) {
            int at = Arrays.binarySearch(lines.starts(), item.sourceIds().piece(piece));
            return at < 0 ? -at - 2 : at;
        }
        int side = item.sourceIds().side(piece);
        int[] ends = ((PackedMesh) source).corners();
        return side < 0
                ? NO_ELEMENT
                : EdgeIndex.of((Surface) item.shape()).idBetween(ends[side], ends[HalfEdges.next(side)]);
    }

    /** Returns the shape's triangle that a piece is part of, or -1, as on a cap. */
    int sourceTriangle(int piece) {
        return triangle(piece) < 0 ? -1 : item.sourceIds().triangle(triangle(piece));
    }

    /** Returns the triangle that a piece is part of, or -1. */
    int triangle(int piece) {
        if (item.kind() != DisplayItem.Kind.SURFACE) {
            return -1;
        }
        return pieces == Pieces.TRIANGLES ? piece : piece / 3;
    }

    Vector3d position(Hit hit) {
        boolean onVertex = pieces == Pieces.CORNERS || pieces == Pieces.POINTS || pieces == Pieces.LABEL;
        return onVertex
                ? item.worldFromPacked().transformPosition(offset(vertex(hit.piece())))
                : stage.lens.worldPoint(hit.x(), hit.y(), hit.z());
    }

    @Nullable
    Vector3d normal(int piece) {
        if (triangle(piece) < 0) {
            return null;
        }
        int host = ((PackedMesh) item.packed()).planeHost(triangle(piece));
        int first = 3 * (host < 0 ? ~host : host);
        Vector3d corner = offset(corners[first]);
        Vector3d normal = item.worldFromPacked()
                .transformDirection(offset(corners[first + 1]).sub(corner))
                .cross(item.worldFromPacked()
                        .transformDirection(offset(corners[first + 2]).sub(corner)));
        double length = normal.length();
        return length > 0 ? normal.div((host < 0) == item.isMirrored() ? length : -length) : null;
    }

    private int vertex(int piece) {
        return corners.length > 0 ? corners[piece] : piece;
    }

    private Vector3d offset(int vertex) {
        return item.packed().vertices().offset(vertex, new Vector3d());
    }
}
