package dev.burin.geometry.internal;

/** The base of a mesh's builder. It lets a field learn the numbers that the caller gave, which a mesh does not keep. */
public abstract class NumberingSource {
    /** The caller's own numbers for the triangles of a mesh. The arrays are never changed. */
    public static final class Numbering {
        public final int vertexCount;
        public final int polygonCount;
        /** The caller's vertex at each corner. */
        public final int[] corners;
        /** The caller's triangle or polygon that each triangle is part of. */
        public final int[] polygons;

        public Numbering(int vertexCount, int polygonCount, int[] corners, int[] polygons) {
            this.vertexCount = vertexCount;
            this.polygonCount = polygonCount;
            this.corners = corners;
            this.polygons = polygons;
        }
    }

    protected NumberingSource() {}

    /** Not API. */
    protected abstract Numbering numbering();
}
