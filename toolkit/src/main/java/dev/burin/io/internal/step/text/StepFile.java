package dev.burin.io.internal.step.text;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entities of one file, by number and by type. Thread-safe. */
public final class StepFile {
    private static final int MAX_DEPTH = 32;

    final byte[] text;
    private final StepScanner index;
    private final int[] places;
    private final int @Nullable [] sparseIds;
    private final IntList[] placesOfType;
    private final IntList repeatedIds = new IntList(0);

    /** Takes over the text, which it rewrites. */
    public StepFile(byte[] text, TaskContext context) {
        this.text = text;
        index = new StepScanner(text);
        index.scan(context);
        int count = index.ids.size();
        int greatest = 0;
        for (int place = 0; place < count; place++) {
            greatest = Math.max(greatest, index.ids.get(place));
        }
        // Most files number their entities densely, and then a number is its own slot.
        int[] sparse = greatest / 16 > count
                ? Arrays.stream(index.ids.toArray()).sorted().toArray()
                : null;
        sparseIds = sparse;
        places = new int[sparse == null ? greatest + 1 : count];
        placesOfType = new IntList[index.types.names.size()];
        Arrays.setAll(placesOfType, type -> new IntList(1));
        for (int place = 0; place < count; place++) {
            int id = index.ids.get(place);
            int slot = sparse == null ? id : Arrays.binarySearch(sparse, id);
            if (places[slot] == 0) {
                places[slot] = place + 1;
                placesOfType[index.typeNumbers.get(place)].add(place);
            } else {
                repeatedIds.add(id);
            }
        }
    }

    /** Returns the numbers that more than one entity has. The first of each counts. */
    public int[] repeatedIds() {
        return repeatedIds.toArray();
    }

    /** Returns the entities that are of any of some types, or have one as a part, in the file's order. */
    public List<Entity> all(String... types) {
        return all(Arrays.asList(types)::contains);
    }

    public List<Entity> all(Predicate<String> isType) {
        var found = new IntList();
        for (int type = 0; type < placesOfType.length; type++) {
            if (index.types.names.get(type).stream().anyMatch(isType)) {
                found.addAll(placesOfType[type].toArray());
            }
        }
        int[] sorted = found.toArray();
        Arrays.sort(sorted);
        List<Entity> entities = new ArrayList<>(sorted.length);
        for (int place : sorted) {
            entities.add(entityAt(place));
        }
        return entities;
    }

    /** Refuses a chain of references that is longer than any real file's, since it is a cycle. */
    public static void checkDepth(int depth, Entity entity) {
        if (depth > MAX_DEPTH) {
            throw new StepException(entity + " is defined in terms of itself");
        }
    }

    Entity entity(int id, int referrer) {
        int slot = sparseIds == null ? id : Arrays.binarySearch(sparseIds, id);
        if (slot < 0 || slot >= places.length || places[slot] == 0) {
            throw new StepException("#" + referrer + " refers to #" + id + ", which is not in the file");
        }
        return entityAt(places[slot] - 1);
    }

    private Entity entityAt(int place) {
        List<String> type = index.types.names.get(index.typeNumbers.get(place));
        return new Entity(this, index.ids.get(place), type, index.offsets.get(place));
    }
}
