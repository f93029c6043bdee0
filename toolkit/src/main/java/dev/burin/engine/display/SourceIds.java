package dev.burin.engine.display;

import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedMesh;

/** How the numbers in an item's packed geometry relate to those of its shape, which differ once it is cut. */
public interface SourceIds {
    /** The number of something that a cut made. */
    int NONE = -1;

    /** For an item that is drawn whole. */
    SourceIds SAME = new SourceIds() {
        @Override
        public int triangle(int triangle) {
            return triangle;
        }

        @Override
        public int side(int side) {
            return side;
        }

        @Override
        public int vertex(Packed packed, int corner) {
            return packed instanceof PackedMesh mesh ? mesh.corners()[corner] : corner;
        }

        @Override
        public int line(int line) {
            return line;
        }
    };

    /** For a cap, its outline and its hatching. */
    SourceIds MADE = new SourceIds() {};

    default int triangle(int triangle) {
        return NONE;
    }

    /** Returns the side of the shape's mesh along which a side runs. */
    default int side(int side) {
        return NONE;
    }

    /** Returns the shape's vertex at a corner of a mesh, or at a vertex of lines or points. */
    default int vertex(Packed packed, int corner) {
        return NONE;
    }

    /** Returns the straight line of the shape's curve along which a line runs. */
    default int line(int line) {
        return NONE;
    }
}
