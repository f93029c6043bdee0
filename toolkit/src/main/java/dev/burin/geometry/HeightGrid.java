package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;

/** A smooth sheet given by heights along Z over a regular grid in X and Y. A texture covers it once. */
public final class HeightGrid extends Surface {
    private final int columns;
    private final double spacingX;
    private final double spacingY;
    private final double[] heights;
    private final Mesh mesh;

    HeightGrid(int columns, double spacingX, double spacingY, double[] heights) {
        Require.that(columns >= 2, "columns must be at least 2");
        this.columns = columns;
        this.spacingX = Require.positive(spacingX, "spacingX");
        this.spacingY = Require.positive(spacingY, "spacingY");
        this.heights = Require.tuples(heights, columns, "heights").clone();
        Require.that(rows() >= 2, "heights must hold at least 2 rows");
        var positions = new DoubleList();
        var uvs = new float[2 * heights.length];
        var triangles = new IntList();
        for (int at = 0; at < heights.length; at++) {
            int column = at % columns;
            int row = at / columns;
            positions.add(column * spacingX, row * spacingY, heights[at]);
            uvs[2 * at] = column / (columns - 1f);
            uvs[2 * at + 1] = row / (rows() - 1f);
            if (column > 0 && row > 0) {
                triangles.addAll(new int[] {at - columns - 1, at - columns, at, at - columns - 1, at, at - 1});
            }
        }
        mesh = Mesh.builder()
                .positions(positions.toArray())
                .triangles(triangles.toArray())
                .textureCoordinates(uvs, MeshBuilder.Per.VERTEX)
                .creaseAngle(180)
                .build();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return heights.length / columns;
    }

    public double spacingX() {
        return spacingX;
    }

    public double spacingY() {
        return spacingY;
    }

    /** Returns a copy of the heights, row by row. */
    public double[] heights() {
        return heights.clone();
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }
}
