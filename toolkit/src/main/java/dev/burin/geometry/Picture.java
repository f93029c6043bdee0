package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.image.RasterImage;
import java.util.Objects;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An unlit image centred on a point. It faces the viewer and keeps its size in points. */
public final class Picture extends Shape {
    private static final Mesh SQUARE = Mesh.builder()
            .positions(new double[] {-0.5, -0.5, 0, 0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, 0.5, 0})
            .triangles(0, 1, 2, 0, 2, 3)
            .textureCoordinates(new float[] {0, 0, 1, 0, 1, 1, 0, 1}, MeshBuilder.Per.VERTEX)
            .build();

    private final Vector3dc position;
    private final RasterImage image;
    private final double width;

    Picture(Vector3dc position, RasterImage image, double width) {
        this.position = Require.position(position, "position");
        this.image = Objects.requireNonNull(image, "image");
        this.width = Require.positive(width, "width");
    }

    public Vector3dc position() {
        return new Vector3d(position);
    }

    public RasterImage image() {
        return image;
    }

    /** Returns the width in points. The height follows from the image's proportions. */
    public double width() {
        return width;
    }

    @Override
    public Bounds bounds(Matrix4dc placement) {
        return Bounds.of(position, position).transformed(placement);
    }

    @Override
    protected Packed packed() {
        return SQUARE.packed();
    }
}
