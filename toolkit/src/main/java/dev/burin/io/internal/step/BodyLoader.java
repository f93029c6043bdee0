package dev.burin.io.internal.step;

import dev.burin.geometry.Mesh;
import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.parse.SceneLimits;
import dev.burin.io.internal.step.brep.Brep;
import dev.burin.io.internal.step.brep.BrepReader;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.mesh.BodyMesh;
import dev.burin.io.internal.step.mesh.BodyMesher;
import dev.burin.io.internal.step.mesh.TessellatedBody;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Meshes each distinct body once, on every core, and puts it in the segments that asked for it. */
final class BodyLoader {
    private record Key(ExchangeFile file, int id, Units units) {}

    /** One segment's wish for a body, and in time its answer. */
    private static final class Request {
        final Product.Item item;
        final InstanceStyles styles;
        final Segment holder;

        @Nullable
        Mesh mesh;

        @Nullable
        Color color;

        Request(Product.Item item, InstanceStyles styles, Segment holder) {
            this.item = item;
            this.styles = styles;
            this.holder = holder;
        }
    }

    private record Body(
            Product product, Product.Item item, int faceCount, List<Request> requests, List<String> warnings) {}

    private final ImportJob job;
    private final Map<Key, Body> bodies = new LinkedHashMap<>();
    private final AtomicLong facesDone = new AtomicLong();
    private final AtomicLong triangleCount = new AtomicLong();

    BodyLoader(ImportJob job) {
        this.job = job;
    }

    void request(Product product, Product.Item item, InstanceStyles styles, Segment holder) {
        bodies.computeIfAbsent(
                        new Key(product.file, item.entity().id(), item.units()),
                        key -> new Body(
                                product,
                                item,
                                BrepReader.faceCount(item.entity()),
                                new ArrayList<>(),
                                new ArrayList<>()))
                .requests
                .add(new Request(item, styles, holder));
    }

    void load(TaskContext context) throws ImportException {
        // The largest go first, so that no core is left with one of them at the end.
        List<Body> bySize = new ArrayList<>(bodies.values());
        bySize.sort(Comparator.comparingInt(body -> -body.faceCount));
        double total = bySize.stream().mapToInt(Body::faceCount).sum();
        context.forEach(bySize.size(), index -> load(bySize.get(index), total, context));
        for (Body body : bodies.values()) {
            body.warnings.forEach(body.product.file::warn);
            for (Request request : body.requests) {
                Mesh mesh = request.mesh;
                if (mesh != null) {
                    SceneLimits.withinLimits(job, () -> request.holder.insert(mesh));
                }
                if (request.color != null) {
                    paint(request.holder, request.color);
                }
            }
        }
    }

    /** Sets a colour whose alpha is an opacity. */
    static void paint(Segment segment, Color color) {
        segment.set(Attribute.FACE_COLOR, new Color(color.getRGB()));
        if (color.getAlpha() < 255) {
            segment.set(Attribute.OPACITY, color.getAlpha() / 255.0);
        }
    }

    private void load(Body body, double totalFaces, TaskContext context) {
        Entity entity = body.item.entity();
        String place = " of " + Diagnostics.quote(body.product.name) + " is left out: ";
        Runnable onFace = () -> context.report(facesDone.incrementAndGet() / totalFaces);
        try {
            BodyMesh mesh;
            if (TessellatedBody.is(entity)) {
                mesh = TessellatedBody.read(entity, body.item.units(), context);
                for (BodyMesh.Face face : mesh.faces) {
                    onFace.run();
                    countTriangles(face.triangleCount());
                }
            } else {
                Brep brep = BrepReader.read(entity, body.item.units(), context);
                mesh = BodyMesher.mesh(brep, job.fineness(), onFace, this::countTriangles, context);
            }
            mesh.faults.forEach((id, cause) -> body.warnings.add("face #" + id + place + cause));
            if (!mesh.faces.isEmpty()) {
                answer(body, mesh, context);
            }
        } catch (IllegalArgumentException unreadable) {
            body.warnings.add("body #" + entity.id() + place + Diagnostics.causeOf(unreadable));
        } catch (StepException damaged) {
            throw new StepException(body.product.file.located(Diagnostics.causeOf(damaged)));
        }
    }

    private void countTriangles(int more) {
        try {
            job.checkTriangles(triangleCount.addAndGet(more));
        } catch (ImportException tooMany) {
            throw new UncheckedIOException(tooMany);
        }
    }

    /** A body of one colour takes it as an attribute, so that its uses share a mesh and a user can change it. */
    private void answer(Body body, BodyMesh mesh, TaskContext context) {
        double creaseAngle = job.creaseAngle().orElse(Mesh.DEFAULT_CREASE_ANGLE);
        Map<List<Integer>, Mesh> built = new HashMap<>();
        for (Request request : body.requests) {
            List<Optional<Color>> colors = new ArrayList<>();
            mesh.faces.forEach(face -> colors.add(colorOf(face, request, body.product.file.styles)));
            boolean uniform = Collections.frequency(colors, colors.get(0)) == colors.size();
            List<Integer> argb = uniform
                    ? List.of()
                    : colors.stream()
                            .map(color -> color.orElse(Attribute.FACE_COLOR.defaultValue())
                                    .getRGB())
                            .toList();
            request.color = uniform ? colors.get(0).orElse(null) : null;
            request.mesh = built.computeIfAbsent(argb, key -> mesh.build(key, creaseAngle, context));
        }
    }

    /** A face's own colour wins, then its shell's, the instance's, the body's and the part's. */
    private static Optional<Color> colorOf(BodyMesh.Face face, Request request, Styles own) {
        InstanceStyles instance = request.styles;
        int bodyId = request.item.entity().id();
        if (face.id() != bodyId && (own.isHidden(face.id()) || instance.hidden().contains(face.id()))) {
            return Optional.of(new Color(0, true));
        }
        for (int id : new int[] {face.id(), face.shellId()}) {
            Color color = instance.items().get(id);
            color = color == null && id != bodyId ? own.surfaceColor(id) : color;
            if (color != null) {
                return Optional.of(color);
            }
        }
        Color color = instance.items().containsKey(bodyId) ? instance.items().get(bodyId) : instance.whole();
        return Optional.ofNullable(color != null ? color : own.colorOf(request.item, false));
    }
}
