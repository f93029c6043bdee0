package dev.burin.io.internal.obj;

import dev.burin.io.ImportFormat;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.NamedFormat;
import dev.burin.io.internal.mesh.FaceGroups;
import dev.burin.io.internal.mesh.LinesAndPoints;
import dev.burin.io.internal.obj.ObjContent.ElementRun;
import dev.burin.io.internal.obj.ObjContent.GroupName;
import dev.burin.io.internal.parse.Encodings;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads OBJ. Objects and their groups become segments; a file with neither is divided into its bodies. */
public final class ObjReader extends NamedFormat implements ImportFormat {
    private static final Pattern FIRST_STATEMENT = Pattern.compile("(?m)^\\s*(v[nt]?\\s+[-+.\\d]|mtllib\\s)");
    private static final double PARSED = 0.5;

    public ObjReader() {
        super("Wavefront OBJ", "obj");
    }

    @Override
    public boolean recognizes(ByteBuffer start, long length) {
        return FIRST_STATEMENT.matcher(Encodings.sniff(start)).find();
    }

    @Override
    public Document read(ImportJob job) throws IOException {
        ObjContent content = ObjContent.read(job, job.context().stage(0, PARSED));
        var materials = new MaterialLibrary(job);
        for (String libraries : content.libraries()) {
            materials.load(libraries);
        }
        List<ObjGroup> groups = new ArrayList<>();
        for (List<ElementRun> runs : content.runsByGroup()) {
            for (ElementRun run : runs) {
                materials.prepare(run.material());
            }
            groups.add(new ObjGroup(content, runs, runs.get(0).groupName(), materials, job));
        }
        TaskContext building = job.context().stage(PARSED, 1);
        var root = new Segment();
        if (groups.isEmpty()) {
            int[] all = IntStream.range(0, content.positions().length / 3).toArray();
            LinesAndPoints.addPoints(root, content.positions(), all, content.colors(), job);
        } else if (groups.size() == 1 && groups.get(0).isNameless()) {
            groups.get(0).addAsBodies(root, building);
        } else {
            addGroups(root, joinFaces(groups, job), building);
        }
        return Document.of(root);
    }

    /** Gathers each group's faces, and makes one group of those that are only the faces of a body. */
    private static List<ObjGroup> joinFaces(List<ObjGroup> groups, ImportJob job) {
        job.context().forEach(groups.size(), index -> groups.get(index).gather());
        int[][] families = FaceGroups.of(
                groups.stream().map(ObjGroup::faces).toList(),
                (one, other) -> groups.get(one).canJoin(groups.get(other)),
                job);
        var joined = new ObjGroup[families.length];
        job.context().forEach(joined.length, i -> {
            List<ObjGroup> family =
                    Arrays.stream(families[i]).mapToObj(groups::get).toList();
            joined[i] = family.size() == 1 ? family.get(0) : ObjGroup.join(family, i + 1);
        });
        return List.of(joined);
    }

    private static void addGroups(Segment root, List<ObjGroup> groups, TaskContext context) {
        var done = new AtomicInteger();
        context.forEach(groups.size(), index -> {
            groups.get(index).build();
            context.report(done.incrementAndGet() / (double) groups.size());
        });
        Map<Integer, Long> sizes = groups.stream()
                .collect(Collectors.groupingBy(group -> group.groupName().objectNumber(), Collectors.counting()));
        Map<Integer, Segment> objects = new HashMap<>();
        for (ObjGroup group : groups) {
            context.checkCancelled();
            GroupName groupName = group.groupName();
            Segment object = groupName.objectNumber() == 0
                    ? root
                    : objects.computeIfAbsent(groupName.objectNumber(), number -> root.addChild(groupName.object()));
            // Geometry beside other groups gets a segment of its own, or they would inherit its material.
            boolean alone = groupName.objectNumber() > 0
                    && groupName.group().isEmpty()
                    && sizes.getOrDefault(groupName.objectNumber(), 0L) == 1;
            group.addTo(alone ? object : object.addChild(groupName.group().isEmpty() ? "default" : groupName.group()));
        }
    }
}
