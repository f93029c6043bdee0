package dev.burin.io.internal.gltf;

import dev.burin.geometry.Bounds;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.material.TextureImages;
import dev.burin.io.internal.parse.Pipeline;
import dev.burin.io.internal.parse.SceneLimits;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.UpAxis;
import dev.burin.scene.ViewState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Makes a document of a glTF scene: a segment for each node, which includes its mesh if others share that. */
final class GltfScene {
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";

    private final Container container;
    private final Json gltf;
    private final ImportJob job;
    private final BitSet visited = new BitSet();
    // By mesh number, the segments that show it.
    private final Map<Integer, List<Segment>> users = new LinkedHashMap<>();
    private final Map<Segment, Json> cameras = new LinkedHashMap<>();

    GltfScene(Container container, ImportJob job) {
        this.container = container;
        this.job = job;
        gltf = container.root();
    }

    Document read() throws IOException {
        var root = new Segment();
        for (Json node : rootNodes()) {
            addNode(root, node, 1);
        }
        addMeshes();
        Document document = Document.of(root).withUnit(LengthUnit.METER).withUpAxis(UpAxis.Y);
        Map<String, ViewState> states = new LinkedHashMap<>();
        Bounds bounds = cameras.isEmpty() ? Bounds.EMPTY : root.bounds();
        cameras.forEach((segment, camera) -> {
            try {
                String name = states.containsKey(segment.name())
                        ? segment.name() + " " + (states.size() + 1)
                        : segment.name();
                states.put(name, ViewState.of(camera(camera, segment.ownerPath().netMatrix(), bounds)));
            } catch (IllegalArgumentException degenerate) {
                job.warn(camera.path() + " was left out: " + Diagnostics.causeOf(degenerate));
            }
        });
        return states.isEmpty()
                ? document
                : document.withViewStates(states)
                        .withCamera(states.values().iterator().next().camera());
    }

    private List<Json> rootNodes() {
        Json scenes = gltf.get("scenes");
        Json nodes = gltf.get("nodes");
        if (scenes.size() > 1) {
            job.warn("the file has " + scenes.size() + " scenes, of which only its default one was read");
        }
        if (scenes.size() > 0) {
            Json scene = gltf.get("scene").exists() ? scenes.at(gltf.get("scene")) : scenes.at(0);
            return scene.get("nodes").items().stream().map(nodes::at).toList();
        }
        Set<Integer> children = nodes.items().stream()
                .flatMap(node -> node.get("children").items().stream())
                .map(child -> nodes.at(child).index())
                .collect(Collectors.toSet());
        return nodes.items().stream()
                .filter(node -> !children.contains(node.index()))
                .toList();
    }

    private void addNode(Segment owner, Json node, int depth) throws IOException {
        SceneLimits.checkDepth(depth, job);
        if (visited.get(node.index())) {
            throw node.wrong("has two parents, or is its own ancestor");
        }
        visited.set(node.index());
        Json mesh = gltf.get("meshes").atIfGiven(node.get("mesh"));
        String name = nameOf(node);
        Segment segment = SceneLimits.addChild(owner, name, matrix(node), job).orElse(null);
        if (segment == null) {
            return;
        }
        if (node.get("skin").exists()) {
            job.warn("skinned meshes are shown in their rest pose");
        }
        if (node.get("camera").exists()) {
            cameras.put(segment, gltf.get("cameras").at(node.get("camera")));
        }
        if (mesh.exists()) {
            List<Segment> showing = users.computeIfAbsent(node.get("mesh").count(), number -> new ArrayList<>());
            if (node.extension(INSTANCING).exists()) {
                addInstances(segment, node.extension(INSTANCING).get("attributes"), showing);
            } else {
                // Children must not inherit the mesh's material.
                boolean leaf = node.get("children").size() == 0;
                showing.add(leaf ? segment : segment.addChild(mesh.get("name").text(name)));
            }
        }
        for (Json child : node.get("children").items()) {
            addNode(segment, gltf.get("nodes").at(child), depth + 1);
        }
    }

    /** Exporters often leave a node unnamed, or wrap a mesh's node in one that only places it. */
    private String nameOf(Json node) {
        Json children = node.get("children");
        Stream<Json> wrapped =
                children.size() == 1 ? Stream.of(gltf.get("nodes").at(children.at(0))) : Stream.empty();
        return Stream.concat(Stream.of(node), wrapped)
                .flatMap(one -> Stream.of(one, gltf.get("meshes").atIfGiven(one.get("mesh"))))
                .map(one -> one.get("name").text(""))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("node " + node.index());
    }

    private void addInstances(Segment owner, Json attributes, List<Segment> showing) throws IOException {
        var accessors = new Accessors(container, job);
        int count = accessors.count(
                attributes.get("TRANSLATION").or(attributes.get("ROTATION")).or(attributes.get("SCALE")));
        for (int i = 0; i < count; i++) {
            Matrix4d matrix = compose(
                    instanceValue(attributes.get("TRANSLATION"), i, accessors, 0, 0, 0),
                    instanceValue(attributes.get("ROTATION"), i, accessors, 0, 0, 0, 1),
                    instanceValue(attributes.get("SCALE"), i, accessors, 1, 1, 1));
            SceneLimits.addChild(owner, "instance " + (i + 1), matrix, job).ifPresent(showing::add);
        }
    }

    private static double[] instanceValue(Json index, int instance, Accessors accessors, double... fallback)
            throws IOException {
        int width = fallback.length;
        return index.exists() && instance < accessors.count(index)
                ? Arrays.copyOfRange(accessors.read(index, width), width * instance, width * (instance + 1))
                : fallback;
    }

    private void addMeshes() throws IOException {
        List<Integer> numbers = List.copyOf(users.keySet());
        Function<Json, GltfMaterial> materials = readMaterials(numbers);
        Iterator<Integer> order = numbers.iterator();
        Pipeline.run(
                job.context(),
                numbers.size(),
                () -> job,
                (unused, i) -> new GltfMesh(
                        gltf.get("meshes").at(numbers.get(i)), materials, new Accessors(container, job), job),
                mesh -> {
                    int number = order.next();
                    List<Segment> showing = users.getOrDefault(number, List.of());
                    if (showing.size() == 1) {
                        SceneLimits.withinLimits(job, () -> mesh.addTo(showing.get(0)));
                        return;
                    }
                    Segment shared = mesh.addTo(new Segment(
                            gltf.get("meshes").at(number).get("name").text("mesh " + number)));
                    for (Segment user : showing) {
                        SceneLimits.withinLimits(job, () -> user.include(shared));
                    }
                });
    }

    /** Reads the materials in use, after checking how many triangles use them, and returns each primitive's. */
    private Function<Json, GltfMaterial> readMaterials(List<Integer> meshes) throws IOException {
        var images = new TextureImages(job);
        var accessors = new Accessors(container, job);
        Map<Double, GltfMaterial> materials = new HashMap<>();
        long triangles = 0;
        for (int mesh : meshes) {
            for (Json primitive : gltf.get("meshes").at(mesh).get("primitives").items()) {
                triangles += GltfMesh.triangleCount(primitive, accessors);
                job.checkTriangles(triangles);
                Json index = primitive.get("material");
                if (!materials.containsKey(index.number(-1))) {
                    Json material = gltf.get("materials").atIfGiven(index);
                    materials.put(index.number(-1), GltfMaterial.of(material, container, images, job));
                }
            }
        }
        return primitive ->
                Objects.requireNonNull(materials.get(primitive.get("material").number(-1)));
    }

    private static Matrix4d matrix(Json node) {
        if (node.get("matrix").exists()) {
            // The last row is 0, 0, 0, 1 by the specification, but often only to a float's precision.
            double[] columns = node.get("matrix").numbers(new double[16]);
            return new Matrix4d().set(columns).m03(0).m13(0).m23(0).m33(1);
        }
        return compose(
                node.get("translation").numbers(0, 0, 0),
                node.get("rotation").numbers(0, 0, 0, 1),
                node.get("scale").numbers(1, 1, 1));
    }

    private static Matrix4d compose(double[] shift, double[] turn, double[] scale) {
        var rotation = new Quaterniond(turn[0], turn[1], turn[2], turn[3]);
        rotation = rotation.lengthSquared() > 0 ? rotation.normalize() : rotation.identity();
        return new Matrix4d().translationRotateScale(new Vector3d(shift), rotation, new Vector3d(scale));
    }

    /** A glTF camera has no target, so it is given one level with the middle of the model. */
    private static Camera camera(Json camera, Matrix4dc worldFromCamera, Bounds bounds) {
        Vector3d eye = worldFromCamera.getTranslation(new Vector3d());
        Vector3d ahead =
                worldFromCamera.transformDirection(new Vector3d(0, 0, -1)).normalize();
        double distance = bounds.diagonal() > 0
                ? Math.max(
                        0.05 * bounds.diagonal(),
                        bounds.center().sub(eye, new Vector3d()).dot(ahead))
                : 1;
        Camera posed =
                Camera.of(eye, ahead.mul(distance).add(eye), worldFromCamera.transformDirection(new Vector3d(0, 1, 0)));
        Json parallel = camera.get("orthographic");
        if (parallel.exists()) {
            return posed.withField(
                    2 * Math.abs(parallel.get("xmag").number(1)),
                    2 * Math.abs(parallel.get("ymag").number(1)));
        }
        double height =
                2 * distance * Math.tan(camera.get("perspective").get("yfov").number(0) / 2);
        return posed.withProjection(Projection.PERSPECTIVE)
                .withField(height * camera.get("perspective").get("aspectRatio").number(1), height);
    }
}
