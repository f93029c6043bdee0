package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.MipMap;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.image.internal.Argb;
import dev.burin.scene.Texture;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/** What clusters and proxies share in becoming meshes. */
final class LodMeshes {
    private LodMeshes() {}

    /** Returns what gives the one colour that stands for each of an item's triangles. */
    static IntUnaryOperator colors(DisplayItem item) {
        int base = item.baseColor();
        int[] own = item.colors();
        Texture texture = Objects.requireNonNullElse(item.texture(), Texture.NONE);
        MipMap image = texture.image().map(MipMap::of).orElse(null);
        float[] uvs = ((PackedMesh) item.packed()).uvs();
        return triangle -> {
            int color = own == null ? base : Argb.multiply(base, own[3 * triangle]);
            return image == null || uvs == null
                    ? color
                    : Argb.multiply(color, image.sample(uvs[6 * triangle], uvs[6 * triangle + 1], 2, texture));
        };
    }

    /** Makes a mesh of each group of at most so many members that lie together, and are all opaque or all not. */
    static List<Mesh> meshes(
            int count,
            Bvh.Extents places,
            int maxCount,
            IntUnaryOperator colors,
            BiFunction<int[], TaskContext, Mesh> maker,
            TaskContext context) {
        Bvh tree = Bvh.over(count, places, maxCount);
        List<int[]> groups = new ArrayList<>();
        for (int node = 0; node < tree.boxes().length / 6; node++) {
            for (boolean opaque : new boolean[] {true, false}) {
                groups.add(Arrays.stream(
                                tree.order(), tree.start(node), tree.isLeaf(node) ? tree.end(node) : tree.start(node))
                        .filter(member -> (colors.applyAsInt(member) >>> 24 == 0xFF) == opaque)
                        .toArray());
            }
        }
        groups.removeIf(group -> group.length == 0);
        var meshes = new Mesh[groups.size()];
        context.forEach(meshes.length, group -> meshes[group] = maker.apply(groups.get(group), context));
        return List.of(meshes);
    }

    static Mesh mesh(DoubleList positions, int[] triangles, int[] colors, TaskContext context) {
        return Mesh.builder()
                .positions(positions.toArray())
                .triangles(triangles)
                .colors(colors, MeshBuilder.Per.POLYGON)
                .build(context);
    }
}
