package dev.burin.io;

import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.Segment;
import java.util.HashMap;
import java.util.Map;

/** The instances and levels beneath a segment, counted without expanding its includes. */
record SceneSize(long instances, int levels) {
    /** Refuses a model that passes limits which were set below the scene's own. */
    static void check(Segment model, ImportJob job) throws ImportException {
        ImportLimits limits = job.limits();
        if (limits.instances() == Segment.MAX_INSTANCES && limits.nesting() == Segment.MAX_NESTING) {
            return;
        }
        SceneSize size = of(model, new HashMap<>());
        if (size.instances > limits.instances()) {
            throw job.failure(
                    ImportStatus.OVER_LIMIT,
                    "it draws " + size.instances + " instances; the limit is " + limits.instances());
        }
        if (size.levels > limits.nesting()) {
            throw job.failure(
                    ImportStatus.OVER_LIMIT,
                    "it is nested " + size.levels + " levels deep; the limit is " + limits.nesting());
        }
    }

    private static SceneSize of(Segment segment, Map<Segment, SceneSize> known) {
        SceneSize size = known.get(segment);
        if (size == null) {
            long instances = 0;
            int levels = 0;
            for (Key member : segment.members()) {
                Key below = member instanceof Include include ? include.target() : member;
                SceneSize part = below instanceof Segment child ? of(child, known) : new SceneSize(1, -1);
                instances += part.instances;
                levels = Math.max(levels, part.levels + 1);
            }
            size = new SceneSize(instances, levels);
            known.put(segment, size);
        }
        return size;
    }
}
