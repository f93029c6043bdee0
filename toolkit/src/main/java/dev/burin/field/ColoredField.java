package dev.burin.field;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.MeshField;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.BitSet;
import java.util.Objects;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A field's values as coordinates in a scale's texture. */
record ColoredField(ScaleTexture scale, @Nullable Interior interior) implements MeshField {
    /** Returns the mesh to draw. */
    static Mesh meshOf(ScalarField field, ScaleTexture scale, boolean elementEdges) {
        PackedMesh packed = Elements.packed(field.mesh())
                .withField(new ColoredField(scale, field.interior), coordinatesOf(field, scale));
        return (Mesh) Packing.repacked(
                field.mesh(), elementEdges ? packed.withFlags(field.elements.flagsWithEdges()) : packed);
    }

    private static float[] coordinatesOf(ScalarField field, ScaleTexture scale) {
        TaskContext context = TaskContext.unattended();
        var u = new float[field.values.length];
        RangeLoop.inParallel(context, u.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                u[i] = scale.coordinateOf(field.values[i]);
            }
        });
        int[] corners = field.elements.corners;
        int[] faces = field.elements.faces;
        BitSet lacking = field.facesLacking();
        boolean whole = lacking.isEmpty();
        var uvs = new float[2 * corners.length];
        RangeLoop.inParallel(context, faces.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                if (field.isPerFace()) {
                    ScaleTexture.put(uvs, triangle, u[faces[triangle]], u[faces[triangle]], u[faces[triangle]]);
                } else {
                    float first = whole || !lacking.get(faces[triangle]) ? u[corners[3 * triangle]] : Float.NaN;
                    ScaleTexture.put(uvs, triangle, first, u[corners[3 * triangle + 1]], u[corners[3 * triangle + 2]]);
                }
            }
        });
        return uvs;
    }

    @Override
    public boolean hasInterior() {
        return interior != null;
    }

    @Override
    public float[] coordinatesWithin(Vector3dc[] points, int[] corners) {
        var u = new float[points.length];
        for (int i = 0; i < u.length; i++) {
            u[i] = scale.coordinateOf(Objects.requireNonNull(interior).valueAt(points[i]));
        }
        var uvs = new float[2 * corners.length];
        for (int first = 0; first < corners.length; first += 3) {
            ScaleTexture.put(uvs, first / 3, u[corners[first]], u[corners[first + 1]], u[corners[first + 2]]);
        }
        return uvs;
    }
}
