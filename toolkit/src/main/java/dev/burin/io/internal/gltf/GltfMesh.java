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
import dev.burin.scene.Segment;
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
import java.util.stream.IntStream;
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

    private final ImportJob job;
    private final List<Submesh> submeshes = new ArrayList<>();
    private final List<Consumer<Segment>> wires = new ArrayList<>();

    /** Builds the shapes, on any thread. */
    GltfMesh(Json mesh, Function<Json, GltfMaterial> paints, Accessors accessors, ImportJob job) throws IOException {
        this.job = job;
        Map<MeshMaterial, List<Triangles>> alike = new LinkedHashMap<>();
        Map<MeshMaterial, GltfMaterial> firstPaints = new HashMap<>();
        for (Json primitive : mesh.get("primitives").items()) {
            Json attributes = primitive.get("attributes");
            if (!attributes.get("POSITION").exists()) {
                continue;
            }
            GltfMaterial paint = paints.apply(primitive);
            double[] positions = accessors.read(attributes.get("POSITION"), 3);
            int[] indices = indices(primitive, positions.length / 3, accessors);
            Json colorSet = attributes.get("COLOR_0");
            int width = colorSet.exists() && accessors.width(colorSet) == 4 ? 4 : 3;
            int[] colors =
                    colorSet.exists() ? paint.colors(attribute(colorSet, width, positions, accessors), width) : null;
            int mode = (int) primitive.get("mode").number(TRIANGLES);
            if (mode == POINTS) {
                wires.add(segment -> LinesAndPoints.addPoints(segment, positions, indices, colors, job));
            } else if (mode >= LINES && mode <= LINE_STRIP) {
                wires.add(segment -> LinesAndPoints.addLines(segment, positions, strips(indices, mode), paint.color(), job));
            } else {
                var triangles = new Triangles(positions, corners(indices, mode, primitive));
                addCornerData(triangles, attributes, paint, colors, accessors);
                alike.computeIfAbsent(paint.finish().kind(), kind -> new ArrayList<>())
                        .add(triangles.finite(job));
                firstPaints.putIfAbsent(paint.finish().kind(), paint);
            }
        }
        alike.forEach((kind, list) -> {
            GltfMaterial paint = Objects.requireNonNull(firstPaints.get(kind));
            Triangles all = Triangles.join(list);
            if (all.count() > 0) {
                submeshes.add(new Submesh(paint.name(), paint.finish(), all.toMesh(job)));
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
        wires.forEach(wire -> wire.accept(wires.size() == 1 ? segment : segment.addChild("lines and points")));
        return segment;
    }

    private void addCornerData(
            Triangles triangles, Json attributes, GltfMaterial paint, int @Nullable [] colors, Accessors accessors)
            throws IOException {
        if (colors != null) {
            triangles.colors = IndexArrays.gather(colors, 1, triangles.corners);
        } else if (paint.color() != FileColors.NONE) {
            triangles.colors = new int[triangles.corners.length];
            Arrays.fill(triangles.colors, paint.color());
        }
        if (attributes.get("NORMAL").exists()) {
            triangles.normals = IndexArrays.gatherAsFloats(
                    attribute(attributes.get("NORMAL"), 3, triangles.positions, accessors), 3, triangles.corners);
        }
        job.context().checkCancelled();
        Json uvSet = attributes.get("TEXCOORD_" + paint.uvSet());
        if (uvSet.exists()) {
            float[] uvs = IndexArrays.gatherAsFloats(attribute(uvSet, 2, triangles.positions, accessors), 2, triangles.corners);
            paint.mapping().transform(uvs, 0, uvs, 0, triangles.corners.length);
            triangles.uvs = uvs;
        }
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
        return List.of(
                mode == LINE_LOOP
                        ? IntStream.concat(
                                        Arrays.stream(indices),
                                        Arrays.stream(indices).limit(1))
                                .toArray()
                        : indices);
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
