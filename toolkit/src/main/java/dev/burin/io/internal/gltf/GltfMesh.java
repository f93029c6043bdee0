package dev.burin.io.internal.gltf;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.material.FileColors;
import dev.burin.io.internal.material.MeshMaterial;
import dev.burin.io.internal.mesh.IndexArrays;
import dev.burin.io.internal.mesh.LinesAndPoints;
import dev.burin.io.internal.mesh.Polygons;
import dev.burin.io.internal.mesh.Submesh;
import dev.burin.io.internal.mesh.Triangles;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** The shapes of one glTF mesh. Primitives that differ in colour alone are joined. */
final class GltfMesh {
    private static final int POINTS = 0;
    private static final int LINES = 1;
    private static final int LINE_LOOP = 2;
    private static final int LINE_STRIP = 3;
    private static final int TRIANGLES = 4;
    private static final int TRIANGLE_STRIP = 5;
    private static final int TRIANGLE_FAN = 6;
    private static final int MAX_LINE_COLORS = 512;

    private final ImportJob job;
    private final List<Submesh> submeshes = new ArrayList<>();
    private final List<Consumer<Segment>> linesAndPoints = new ArrayList<>();

    /** Builds the shapes, on any thread. */
    GltfMesh(Json mesh, Function<Json, GltfMaterial> materials, Accessors accessors, ImportJob job) throws IOException {
        this.job = job;
        Map<MeshMaterial, List<Triangles>> alike = new LinkedHashMap<>();
        Map<MeshMaterial, GltfMaterial> firstMaterials = new HashMap<>();
        for (Json primitive : mesh.get("primitives").items()) {
            Json attributes = primitive.get("attributes");
            if (!attributes.get("POSITION").exists()) {
                continue;
            }
            GltfMaterial material = materials.apply(primitive);
            double[] positions = accessors.read(attributes.get("POSITION"), 3);
            int[] indices = indices(primitive, positions.length / 3, accessors);
            int mode = (int) primitive.get("mode").number(TRIANGLES);
            boolean unlit = mode >= POINTS && mode <= LINE_STRIP;
            int[] colors = colors(attributes, positions, accessors, unlit ? material::unlitColor : material::faceColor);
            int color = material.base() == null ? FileColors.NONE : material.unlitColor(new Vector4d(1));
            if (mode == POINTS) {
                linesAndPoints.add(segment -> {
                    LinesAndPoints.addPoints(segment, positions, indices, colors, job);
                    if (color != FileColors.NONE) {
                        segment.set(Attribute.MARKER_COLOR, new Color(color, true));
                    }
                });
            } else if (unlit) {
                List<int[]> strips = strips(indices, mode);
                Map<Integer, List<int[]>> byColor = colors == null ? Map.of(color, strips) : byColor(strips, colors);
                byColor.forEach((argb, some) ->
                        linesAndPoints.add(segment -> LinesAndPoints.addLines(segment, positions, some, argb, job)));
            } else {
                var triangles = new Triangles(positions, corners(indices, mode, primitive));
                addCornerData(triangles, attributes, material, colors, accessors);
                alike.computeIfAbsent(material.faces().kind(), kind -> new ArrayList<>())
                        .add(triangles.finite(job));
                firstMaterials.putIfAbsent(material.faces().kind(), material);
            }
        }
        alike.forEach((kind, list) -> {
            GltfMaterial material = Objects.requireNonNull(firstMaterials.get(kind));
            Triangles all = Triangles.join(list);
            all.partial = alike.size() > 1;
            if (all.count() > 0) {
                submeshes.add(new Submesh(material.name(), material.faces(), all.toMesh(job)));
            }
        });
    }

    /** Counts a primitive's triangles without reading them. */
    static long triangleCount(Json primitive, Accessors accessors) {
        Json counted = primitive.get("indices").or(primitive.get("attributes").get("POSITION"));
        return counted.exists()
                ? accessors.count(counted) / (primitive.get("mode").number(TRIANGLES) > TRIANGLES ? 1 : 3)
                : 0;
    }

    Segment addTo(Segment segment) {
        Submesh.addAll(segment, submeshes);
        linesAndPoints.forEach(
                adder -> adder.accept(linesAndPoints.size() == 1 ? segment : segment.addChild("lines and points")));
        return segment;
    }

    private void addCornerData(
            Triangles triangles, Json attributes, GltfMaterial material, int @Nullable [] colors, Accessors accessors)
            throws IOException {
        if (colors != null) {
            triangles.colors = IndexArrays.gather(colors, 1, triangles.corners);
        } else if (material.faceColor() != FileColors.NONE) {
            triangles.colors = new int[triangles.corners.length];
            Arrays.fill(triangles.colors, material.faceColor());
        }
        if (attributes.get("NORMAL").exists()) {
            triangles.normals = IndexArrays.gatherAsFloats(
                    attribute(attributes.get("NORMAL"), 3, triangles.positions, accessors), 3, triangles.corners);
        }
        job.context().checkCancelled();
        Json uvSet = attributes.get("TEXCOORD_" + material.uvSet());
        if (uvSet.exists()) {
            float[] uvs = IndexArrays.gatherAsFloats(
                    attribute(uvSet, 2, triangles.positions, accessors), 2, triangles.corners);
            material.mapping().transform(uvs, 0, uvs, 0, triangles.corners.length);
            triangles.uvs = uvs;
        }
    }

    /** Returns the vertices' colours, if they have any, as a function makes them of their own in linear light. */
    private static int @Nullable [] colors(
            Json attributes, double[] positions, Accessors accessors, ToIntFunction<Vector4d> shown)
            throws IOException {
        Json index = attributes.get("COLOR_0");
        if (!index.exists()) {
            return null;
        }
        int width = accessors.width(index) == 4 ? 4 : 3;
        double[] own = attribute(index, width, positions, accessors);
        var color = new Vector4d();
        return IntStream.range(0, own.length / width)
                .map(i -> width * i)
                .map(at -> shown.applyAsInt(color.set(own[at], own[at + 1], own[at + 2], width == 4 ? own[at + 3] : 1)))
                .toArray();
    }

    /** A curve has one colour, so each straight line takes the mean of its ends', rounded until there are few. */
    private static Map<Integer, List<int[]>> byColor(List<int[]> strips, int[] colors) {
        Map<Integer, List<int[]>> groups = new LinkedHashMap<>();
        for (int bits = 8; bits == 8 || groups.size() > MAX_LINE_COLORS; bits--) {
            groups.clear();
            for (int[] strip : strips) {
                for (int i = 1; i < strip.length && groups.size() <= MAX_LINE_COLORS; i++) {
                    int color = FileColors.mean(colors[strip[i - 1]], colors[strip[i]], bits);
                    groups.computeIfAbsent(color, unused -> new ArrayList<>()).add(new int[] {strip[i - 1], strip[i]});
                }
            }
        }
        return groups;
    }

    private static double[] attribute(Json index, int width, double[] positions, Accessors accessors)
            throws IOException {
        if (accessors.count(index) < positions.length / 3) {
            throw index.wrong("has fewer values than there are positions");
        }
        return accessors.read(index, width);
    }

    private static int[] indices(Json primitive, int vertexCount, Accessors accessors) throws IOException {
        Json index = primitive.get("indices");
        if (!index.exists()) {
            return IntStream.range(0, vertexCount).toArray();
        }
        double[] values = accessors.read(index, 1);
        var indices = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && values[i] < vertexCount)) {
                throw primitive.wrong(
                        "uses vertex " + (long) values[i] + ", but has " + vertexCount + ", counted from 0");
            }
            indices[i] = (int) values[i];
        }
        return indices;
    }

    private static List<int[]> strips(int[] indices, int mode) {
        if (mode == LINES) {
            return IntStream.range(0, indices.length / 2)
                    .mapToObj(i -> new int[] {indices[2 * i], indices[2 * i + 1]})
                    .toList();
        }
        if (mode != LINE_LOOP || indices.length == 0) {
            return List.of(indices);
        }
        int[] loop = Arrays.copyOf(indices, indices.length + 1);
        loop[indices.length] = indices[0];
        return List.of(loop);
    }

    private static int[] corners(int[] indices, int mode, Json primitive) {
        var places = new IntList();
        switch (mode) {
            case TRIANGLES -> {
                return Arrays.copyOf(indices, indices.length - indices.length % 3);
            }
            case TRIANGLE_STRIP -> Polygons.strip(indices, 0, indices.length, places);
            case TRIANGLE_FAN ->
                IntStream.range(2, indices.length).forEach(i -> places.addAll(new int[] {0, i - 1, i}));
            default -> throw primitive.get("mode").wrong("is not one of glTF's");
        }
        return IndexArrays.gather(indices, 1, places.toArray());
    }
}
