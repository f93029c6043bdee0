package dev.burin.sandbox.cli;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Curve;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.scene.Attribute;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.NetState;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import java.awt.Color;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Totals over every instance in a model, hidden ones included. */
final class Census {
    private static final int MAX_LISTED = 64;

    long parts;
    long triangles;
    long lines;
    long points;
    double area;
    Bounds bounds = Bounds.EMPTY;
    /** The colours that the model sets, as {@code 0xRRGGBB}. */
    final Set<Integer> colors = new LinkedHashSet<>();

    final Set<Double> opacities = new LinkedHashSet<>();
    final Set<String> textures = new LinkedHashSet<>();

    private final Map<Surface, Mesh> meshes = new HashMap<>();
    private final Map<Mesh, Double> areas = new HashMap<>();

    Census(Segment model) {
        visit(model, NetState.DEFAULT);
    }

    /** Returns a byte as a fraction, to the four decimals that tell it from its neighbours. */
    static double fraction(int level) {
        return Math.round(level / 255.0 * 1e4) / 1e4;
    }

    private void visit(Segment segment, NetState above) {
        NetState state = above.enter(segment);
        boolean holdsSurface = false;
        for (Key member : segment.members()) {
            if (member instanceof Segment child) {
                visit(child, state);
            } else if (member instanceof Include include && state.admits(include)) {
                visit(include.target(), state);
            } else if (member instanceof Geometry geometry) {
                count(geometry.shape(), state);
                holdsSurface |= geometry.shape() instanceof Surface;
            }
        }
        parts += holdsSurface ? 1 : 0;
    }

    private void count(Shape shape, NetState state) {
        bounds = bounds.union(shape.bounds(state.matrix()));
        if (shape instanceof Surface surface) {
            Mesh mesh = meshes.computeIfAbsent(surface, Surface::mesh);
            if (!areas.containsKey(mesh)) {
                areas.put(mesh, mesh.area());
                mesh.colors().ifPresent(this::noteColors);
            }
            triangles += mesh.triangleCount();
            area += area(mesh, state.matrix());
            noteMaterial(state);
        } else if (shape instanceof Curve curve) {
            lines += curve.polyline().pieceCount();
        } else if (shape instanceof PointSet set) {
            points += set.size();
            set.colors().ifPresent(this::noteColors);
        }
    }

    private double area(Mesh mesh, Matrix4dc matrix) {
        var linear = new Matrix3d(matrix);
        Matrix3d metric = linear.transpose(new Matrix3d()).mul(linear);
        if (metric.equals(new Matrix3d().scaling(metric.m00), 1e-9 * metric.m00)) {
            return areas.getOrDefault(mesh, 0.0) * metric.m00;
        }
        return mesh.transformed(new Matrix4d(linear)).area();
    }

    private void noteMaterial(NetState state) {
        Color face = state.attributes().get(Attribute.FACE_COLOR);
        if (!face.equals(Attribute.FACE_COLOR.defaultValue())) {
            note(colors, face.getRGB() & 0xFFFFFF);
        }
        note(opacities, state.attributes().get(Attribute.OPACITY) * fraction(face.getAlpha()));
        state.texture().flatMap(Texture::image).ifPresent(image -> textures.add(image.name()));
    }

    private void noteColors(int[] argb) {
        for (int i = 0; i < argb.length; i++) {
            if (i == 0 || argb[i] != argb[i - 1]) {
                note(colors, argb[i] & 0xFFFFFF);
            }
        }
    }

    private static <T> void note(Set<T> seen, T value) {
        if (seen.size() < MAX_LISTED) {
            seen.add(value);
        }
    }
}
