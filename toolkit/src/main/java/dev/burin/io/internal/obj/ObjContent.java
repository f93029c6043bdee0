package dev.burin.io.internal.obj;

import dev.burin.io.ImportJob;
import dev.burin.io.internal.parse.TextFile;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an OBJ file says, with its indices counted from 0. Vertex indices are checked; the others may be absent or
 * out of range, and their arrays may end early.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of bulk data that is never compared.
record ObjContent(
        double[] positions,
        int @Nullable [] colors,
        float[] uvs,
        float[] normals,
        int[] elements,
        int[] vertexIndices,
        int[] uvIndices,
        int[] normalIndices,
        Collection<List<ElementRun>> runsByGroup,
        Set<String> libraries) {

    /** The smoothing group of faces before any "s" statement, which are smooth up to the crease angle. */
    static final int UNSTATED = -1;

    static final int FLAT = 0;

    /** An object and a group in it. Objects are numbered from 1, since two may have one name. */
    record GroupName(int objectNumber, String object, String group) {}

    /** Elements in a row that share all their state. */
    record ElementRun(
            int firstElement, int endElement, int firstCorner, GroupName groupName, String material, int smoothing) {}

    static ObjContent read(ImportJob job, TaskContext context) throws IOException {
        try (var file = TextFile.open(job, job.file())) {
            var collector = new ObjCollector(job, file);
            file.parse(context, 0, "", ObjChunk::new, collector::take);
            return collector.finish();
        }
    }
}
