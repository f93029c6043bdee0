package dev.burin.io.internal.obj;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.material.FileColors;
import dev.burin.io.internal.material.MeshMaterial;
import dev.burin.io.internal.mesh.Bodies;
import dev.burin.io.internal.mesh.FaceGroups;
import dev.burin.io.internal.mesh.IndexArrays;
import dev.burin.io.internal.mesh.LinesAndPoints;
import dev.burin.io.internal.mesh.Polygons;
import dev.burin.io.internal.mesh.Submesh;
import dev.burin.io.internal.mesh.Triangles;
import dev.burin.io.internal.obj.ObjContent.ElementRun;
import dev.burin.io.internal.obj.ObjContent.GroupName;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds the shapes of one group. */
final class ObjGroup {
    private final ObjContent content;
    private final List<ElementRun> runs;
    private final MaterialLibrary materials;
    private final ImportJob job;
    private final List<int[]> strips = new ArrayList<>();
    private final IntList points = new IntList(0);
    private final List<Submesh> submeshes = new ArrayList<>(1);
    // The faces of each kind of material, from when they are gathered until their meshes are made.
    private final Map<ElementRun, Triangles> faces = new LinkedHashMap<>();
    private final GroupName name;
    private int lineColor;

    ObjGroup(ObjContent content, List<ElementRun> runs, GroupName name, MaterialLibrary materials, ImportJob job) {
        this.content = content;
        this.runs = runs;
        this.materials = materials;
        this.job = job;
        this.name = name;
    }

    /** Returns one group in place of a family, under the object of its members if they have the same. */
    static ObjGroup join(List<ObjGroup> family, int number) {
        ObjGroup first = family.get(0);
        boolean oneObject = family.stream().allMatch(group -> group.name.objectNumber() == first.name.objectNumber());
        String name = FaceGroups.nameOf(
                family.stream()
                        .map(group -> oneObject ? group.name.group() : group.name.object())
                        .toList(),
                number);
        var joined = new ObjGroup(
                first.content,
                family.stream()
                        .flatMap(group -> group.runs.stream())
                        .sorted(Comparator.comparingInt(ElementRun::firstElement))
                        .toList(),
                oneObject
                        ? new GroupName(first.name.objectNumber(), first.name.object(), name)
                        : new GroupName(0, "", name),
                first.materials,
                first.job);
        joined.gather();
        return joined;
    }

    GroupName groupName() {
        return name;
    }

    boolean isNameless() {
        return groupName().objectNumber() == 0 && groupName().group().isEmpty();
    }

    /** Reads the faces, on any thread. */
    void gather() {
        for (List<ElementRun> alike : runsByMaterial()) {
            Triangles triangles = triangles(alike);
            if (triangles.count() > 0) {
                faces.put(alike.get(0), triangles.distinct(job));
            }
        }
        faces.values().forEach(triangles -> triangles.partial = faces.size() > 1);
    }

    List<Triangles> faces() {
        return List.copyOf(faces.values());
    }

    /** Tells whether the faces of this group and another would make one mesh, and their names would be no loss. */
    boolean canJoin(ObjGroup other) {
        return faces.size() == 1
                && other.faces.size() == 1
                && kind().equals(other.kind())
                && FaceGroups.areNumbered(name.object(), other.name.object())
                && FaceGroups.areNumbered(name.group(), other.name.group());
    }

    private MeshMaterial kind() {
        return materialOf(faces.keySet().iterator().next()).shared().kind();
    }

    /** Makes meshes of the gathered faces, on any thread. */
    void build() {
        faces.forEach((first, triangles) -> submeshes.add(new Submesh(
                first.material().isEmpty() ? "default" : first.material(),
                materialOf(first).shared(),
                triangles.toMesh(job))));
        faces.clear();
    }

    void addTo(Segment segment) {
        Submesh.addAll(segment, submeshes);
        LinesAndPoints.addLines(segment, content.positions(), strips, lineColor, job);
        LinesAndPoints.addPoints(segment, content.positions(), points.toArray(), content.colors(), job);
    }

    /** Builds and adds the group with a child for each body, unless it must be divided by material. */
    void addAsBodies(Segment root, TaskContext context) {
        if (runsByMaterial().size() == 1) {
            Bodies.addTo(root, Bodies.of(triangles(runs).welded(context), job, context), context);
            materialOf(runs.get(0)).shared().applyTo(root);
        } else {
            gather();
            build();
        }
        addTo(root);
    }

    private Collection<List<ElementRun>> runsByMaterial() {
        return runs.stream()
                .collect(Collectors.groupingBy(
                        run -> materialOf(run).shared().kind(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private MtlMaterial materialOf(ElementRun run) {
        return materials.get(run.material());
    }

    /** Returns the faces of some runs, and sets their lines and points aside. */
    private Triangles triangles(List<ElementRun> some) {
        var list = new IntList(3
                * some.stream()
                        .mapToInt(run -> run.endElement() - run.firstElement())
                        .sum());
        var starts = new int[some.size() + 1];
        for (int i = 0; i < some.size(); i++) {
            collect(some.get(i), list);
            starts[i + 1] = list.size();
        }
        int[] places = list.toArray();
        var triangles = new Triangles(content.positions(), IndexArrays.gather(content.vertexIndices(), 1, places));
        job.context().checkCancelled();
        triangles.normals = lookUp(content.normals(), 3, content.normalIndices(), places, true);
        if (triangles.normals == null && some.stream().anyMatch(run -> run.smoothing() != ObjContent.UNSTATED)) {
            var groups = new int[triangles.count()];
            for (int i = 0; i < some.size(); i++) {
                Arrays.fill(
                        groups, starts[i] / 3, starts[i + 1] / 3, some.get(i).smoothing());
            }
            triangles.normals = SmoothingGroups.normals(triangles, groups, job.context());
        }
        float[] uvs = lookUp(content.uvs(), 2, content.uvIndices(), places, false);
        for (int i = 0; uvs != null && i < some.size(); i++) {
            materialOf(some.get(i))
                    .mapping()
                    .transform(uvs, 2 * starts[i], uvs, 2 * starts[i], starts[i + 1] - starts[i]);
        }
        triangles.uvs = uvs;
        triangles.colors = colors(some, starts, triangles.corners);
        return triangles.finite(job);
    }

    private void collect(ElementRun run, IntList places) {
        int corner = run.firstCorner();
        for (int element = run.firstElement(); element < run.endElement(); element++) {
            job.context().checkCancelled();
            int size = content.elements()[element] >> ObjChunk.KIND_BITS;
            int kind = content.elements()[element] - (size << ObjChunk.KIND_BITS);
            if (kind == ObjChunk.LINE) {
                strips.add(Arrays.copyOfRange(content.vertexIndices(), corner, corner + size));
                lineColor = materialOf(run).color();
            } else if (kind == ObjChunk.POINTS) {
                points.addAll(Arrays.copyOfRange(content.vertexIndices(), corner, corner + size));
            } else if (size >= 3) {
                Polygons.triangulate(content.positions(), content.vertexIndices(), corner, size, places);
            }
            corner += size;
        }
    }

    /** Returns each corner's tuple; or null if no corner has one, or one that must has none. */
    private float @Nullable [] lookUp(float[] table, int width, int[] indices, int[] places, boolean required) {
        float[] values = null;
        for (int corner = 0; corner < places.length && indices.length > 0; corner++) {
            job.context().checkCancelled();
            int index = places[corner] < indices.length ? indices[places[corner]] : ObjIndices.NONE;
            if (index >= 0 && index < table.length / width) {
                values = values == null ? new float[Math.multiplyExact(width, places.length)] : values;
                System.arraycopy(table, width * index, values, width * corner, width);
                continue;
            }
            if (index != ObjIndices.NONE && table.length > 0) {
                job.warn("some faces use " + (required ? "normals" : "texture coordinates")
                        + " that the file does not have");
                return null;
            }
            if (required) {
                return null;
            }
        }
        return values;
    }

    private int @Nullable [] colors(List<ElementRun> some, int[] starts, int[] corners) {
        int[] ofVertex = content.colors();
        if (ofVertex == null && some.stream().allMatch(run -> materialOf(run).color() == FileColors.NONE)) {
            return null;
        }
        var colors = new int[corners.length];
        for (int i = 0; i < some.size(); i++) {
            int paint = materialOf(some.get(i)).color();
            for (int corner = starts[i]; corner < starts[i + 1]; corner++) {
                int own = ofVertex == null ? FileColors.NONE : ofVertex[corners[corner]];
                colors[corner] = own == FileColors.NONE ? paint : own;
            }
        }
        return colors;
    }
}
