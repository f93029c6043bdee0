package dev.burin.field;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Polyline;
import dev.burin.geometry.internal.NumberingSource.Numbering;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.task.internal.Derived;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A mesh with a value at each vertex or on each face, by the numbers that the host gave them. A face is one of the
 * host's triangles or polygons. NaN means that there is no value. New values and positions share the mesh's welding,
 * edges and hierarchy, and so are cheap. Arrays are copied. Immutable, and safe on any thread.
 */
public final class ScalarField {
    final Elements elements;
    final double[] values;
    final @Nullable Interior interior;
    private final boolean perFace;
    private final Mesh mesh;

    private ScalarField(Elements elements, Mesh mesh, double[] values, boolean perFace, @Nullable Interior interior) {
        this.elements = elements;
        this.mesh = mesh;
        this.values = values;
        this.perFace = perFace;
        this.interior = interior;
    }

    /** Builds a mesh, and returns a field with no values yet. Vertices and faces are numbered as they were given. */
    public static ScalarField on(MeshBuilder builder) {
        return on(new Elements(builder.build(), Packing.numberingOf(builder)));
    }

    /** Returns a field with no values yet, numbered by a finished mesh's own vertices and triangles. */
    public static ScalarField on(Mesh mesh) {
        Mesh shown = Recognition.isRequested(mesh) ? mesh.recognized() : mesh;
        int count = shown.triangleCount();
        int[] corners = Elements.packed(shown).corners();
        return on(new Elements(
                shown,
                new Numbering(
                        shown.vertexCount(),
                        count,
                        corners,
                        IntStream.range(0, count).toArray())));
    }

    private static ScalarField on(Elements elements) {
        var none = new double[elements.vertexCount];
        Arrays.fill(none, Double.NaN);
        return new ScalarField(elements, elements.rest, none, false, null);
    }

    /** Sets a value for each vertex. Between them it varies linearly across each triangle. */
    public ScalarField withVertexValues(double[] newValues) {
        return new ScalarField(elements, mesh, copyOf(newValues, vertexCount(), "vertex"), false, interior);
    }

    /** Sets a value for the whole of each face. */
    public ScalarField withFaceValues(double[] newValues) {
        return new ScalarField(elements, mesh, copyOf(newValues, faceCount(), "face"), true, interior);
    }

    /** Sets X, Y and Z of each vertex. Those that were {@linkplain MeshBuilder#welding welded} must stay together. */
    public ScalarField withPositions(double[] positions) {
        return new ScalarField(elements, elements.movedTo(positions), values, perFace, interior);
    }

    /**
     * Sets what gives the value at a point within the body, or with null leaves it unknown. The caps of cuts then take
     * the field's colours, in place of hatching. Points are in the space of the current positions, and may be outside
     * the surface by a float's rounding. The function is called on any thread, and at any later time. If it throws,
     * that is logged once, and the value is NaN.
     */
    public ScalarField withInterior(@Nullable ToDoubleFunction<Vector3dc> function) {
        AtomicBoolean failed = Derived.of(elements, AtomicBoolean.class, AtomicBoolean::new);
        return new ScalarField(
                elements, mesh, values, perFace, function == null ? null : new Interior(function, failed));
    }

    /** Returns the values and positions at a fraction, from 0 to 1, of the way to another step of the same field. */
    public ScalarField interpolated(ScalarField other, double fraction) {
        Require.inRange(fraction, 0, 1, "fraction");
        Require.that(elements.equals(other.elements), "both fields must come from one call of ScalarField.on");
        Require.that(perFace == other.perFace, "both fields must have vertex values, or both face values");
        if (fraction == 0 || fraction == 1) {
            return fraction == 0 ? this : other;
        }
        var blended = new double[values.length];
        Arrays.setAll(blended, i -> blend(values[i], other.values[i], fraction));
        Interior from = interior;
        Interior to = other.interior;
        return new ScalarField(elements, meshTowards(other.mesh, fraction), blended, perFace, null)
                .withInterior(
                        from == null || to == null
                                ? null
                                : point -> blend(from.valueAt(point), to.valueAt(point), fraction));
    }

    public int vertexCount() {
        return elements.vertexCount;
    }

    public int faceCount() {
        return elements.faceCount;
    }

    /** Tells whether the values belong to faces, rather than to vertices. */
    public boolean isPerFace() {
        return perFace;
    }

    public double[] values() {
        return values.clone();
    }

    /** Returns the least finite value, or NaN if there is none. */
    public double min() {
        return Arrays.stream(values).filter(Double::isFinite).min().orElse(Double.NaN);
    }

    /** Returns the greatest finite value, or NaN if there is none. */
    public double max() {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(Double.NaN);
    }

    /** Returns the mesh at the current positions, without colours. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the lines on the surface along which the field has any of some values. Face values have none. */
    public Polyline isoLines(double... levels) {
        return IsoLines.of(this, Require.tuples(Objects.requireNonNull(levels, "levels"), 1, "levels"));
    }

    /** Returns the faces that have a NaN at any of their vertices. */
    BitSet facesLacking() {
        return perFace ? new BitSet() : elements.facesLacking(values);
    }

    private Mesh meshTowards(Mesh other, double fraction) {
        if (other.equals(mesh)) {
            return mesh;
        }
        Vertices from = Elements.packed(mesh).vertices();
        float[] to = Elements.packed(other).vertices().xyz();
        var positions = new double[to.length];
        Arrays.setAll(positions, i -> from.origin().get(i % 3) + blend(from.xyz()[i], to[i], fraction));
        return elements.rest.withPositions(positions);
    }

    private static double blend(double from, double to, double fraction) {
        return from == to ? from : from * (1 - fraction) + to * fraction;
    }

    private static double[] copyOf(double[] given, int needed, String owner) {
        Require.that(
                given.length == needed,
                "values must have " + needed + " entries, one per " + owner + ", not " + given.length);
        return given.clone();
    }

    @Override
    public String toString() {
        return "ScalarField[" + vertexCount() + " vertices, " + faceCount() + " faces]";
    }
}
