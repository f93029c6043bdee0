package dev.burin.io.internal.threemf;

import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.io.internal.material.TextureImages;
import dev.burin.io.internal.mesh.Submesh;
import dev.burin.io.internal.parse.SceneLimits;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Makes the scene of a 3MF build: a segment for each item and component, which includes its object. */
final class ThreeMfScene {
    private static final String USUAL_ROOT = "3D/3dmodel.model";

    private final ImportJob job;
    private final Archive archive;
    private final TextureImages images;
    private final AtomicLong triangleCount = new AtomicLong();
    private final Map<String, ModelXml> parts = new HashMap<>();
    private final Map<ModelObject, Segment> definitions = new LinkedHashMap<>();
    private final Set<ModelObject> underWay = new HashSet<>();
    private final Map<String, String> slicerNames = new HashMap<>();
    private String rootPart = USUAL_ROOT;
    private String slicerObject = "";

    ThreeMfScene(ImportJob job, Archive archive) {
        this.job = job;
        this.archive = archive;
        images = new TextureImages(job);
    }

    Document read(TaskContext building) throws IOException {
        findRoot();
        readSlicerNames();
        ModelXml model = part(rootPart);
        var root = new Segment();
        for (ModelObject.Component item : model.items) {
            place(root, item, rootPart, 1);
        }
        List<ModelObject> objects = List.copyOf(definitions.keySet());
        var done = new AtomicInteger();
        building.forEach(objects.size(), index -> {
            objects.get(index).build(job);
            building.report(done.incrementAndGet() / (double) objects.size());
        });
        for (Map.Entry<ModelObject, Segment> entry : definitions.entrySet()) {
            SceneLimits.withinLimits(
                    job, () -> Submesh.addAll(entry.getValue(), entry.getKey().submeshes()));
        }
        return Document.of(root).withUnit(model.unit);
    }

    private void findRoot() throws IOException {
        archive.scan("_rels/.rels", (name, tag) -> {
            String target = tag.getValue("Target");
            if (String.valueOf(tag.getValue("Type")).endsWith("/3dmodel") && target != null && archive.has(target)) {
                rootPart = target;
            }
        });
        if (!archive.has(rootPart)) {
            throw job.failure(
                    ImportStatus.UNSUPPORTED_FORMAT,
                    "this is a zip archive with no 3MF model in it. Unpack it, or export STEP, STL, 3MF, OBJ or glTF.");
        }
    }

    /** Bambu Studio, Orca and PrusaSlicer keep the objects' names in a part of their own. */
    private void readSlicerNames() throws IOException {
        for (String part : List.of("Metadata/model_settings.config", "Metadata/Slic3r_PE_model.config")) {
            try {
                archive.scan(part, (name, tag) -> {
                    if (name.equals("object")) {
                        slicerObject = String.valueOf(tag.getValue("id"));
                    } else if ("name".equals(tag.getValue("key")) && tag.getValue("value") != null) {
                        slicerNames.putIfAbsent(slicerObject, tag.getValue("value"));
                    }
                });
            } catch (ImportException damaged) {
                job.warn("the objects' names could not be read from " + part);
            }
        }
    }

    private ModelXml part(String name) throws IOException {
        ModelXml part = parts.get(Archive.key(name));
        if (part == null) {
            part = new ModelXml(job, archive, images, triangleCount);
            archive.parse(name, part);
            parts.put(Archive.key(name), part);
        }
        return part;
    }

    private void place(Segment owner, ModelObject.Component use, String usingPart, int depth) throws IOException {
        SceneLimits.checkDepth(depth, job);
        String path = Objects.requireNonNullElse(use.path(), usingPart);
        ModelObject object = part(path).objects.get(use.objectId());
        if (object == null) {
            throw job.malformed(path + " has no object " + use.objectId());
        }
        Segment definition = definition(object, path, depth);
        Optional<Segment> instance = SceneLimits.addChild(owner, definition.name(), use.matrix(), job);
        if (instance.isPresent()) {
            SceneLimits.withinLimits(job, () -> instance.get().include(definition));
        }
    }

    private Segment definition(ModelObject object, String path, int depth) throws IOException {
        if (!underWay.add(object)) {
            throw job.malformed(path + ": object " + object.id + " is a component of itself");
        }
        Segment definition = definitions.get(object);
        if (definition == null) {
            String slicerName = path.equals(rootPart) ? slicerNames.get(object.id) : null;
            String fallback = Objects.requireNonNullElse(slicerName, "object " + object.id);
            definition = new Segment(object.name.isEmpty() ? fallback : object.name);
            definitions.put(object, definition);
            for (ModelObject.Component component : object.components) {
                place(definition, component, path, depth + 2);
            }
        }
        underWay.remove(object);
        return definition;
    }
}
