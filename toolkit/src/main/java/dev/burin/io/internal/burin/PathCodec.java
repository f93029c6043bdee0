package dev.burin.io.internal.burin;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stores a key path as its root and each key's place among its owner's members, which holds within one file. */
final class PathCodec {
    private PathCodec() {}

    /** Writes the paths of one document. */
    static final class Writer {
        private final List<Segment> roots;
        private final Map<Key, Integer> places = new HashMap<>();

        Writer(Segment model, Segment annotations) {
            roots = List.of(model, annotations);
        }

        /** Returns a path as it now lies in the document, unless its part is gone. */
        Optional<KeyPath> locate(KeyPath path) {
            return roots.stream().flatMap(root -> path.locateIn(root).stream()).findFirst();
        }

        void write(KeyPath path, Output out) {
            out.optional(locate(path), found -> {
                List<Key> keys = found.keys();
                List<Integer> steps = new ArrayList<>();
                for (int i = keys.size() - 1; i > 0; i--) {
                    steps.add(keys.get(i) instanceof Segment owner ? place(owner, keys.get(i - 1)) : 0);
                }
                out.count(roots.indexOf(found.root())).<Integer>list(steps, out::count);
            });
        }

        private int place(Segment owner, Key member) {
            if (!places.containsKey(member)) {
                List<Key> members = owner.members();
                for (int i = 0; i < members.size(); i++) {
                    places.put(members.get(i), i);
                }
            }
            return places.getOrDefault(member, 0);
        }
    }

    /** Reads the paths of one document, once its segments are linked. */
    static final class Reader {
        private final List<Segment> roots;
        private final Map<Segment, List<Optional<? extends Key>>> members;

        /** Takes each segment's members as the file numbers them, with a gap for a shape of an unknown kind. */
        Reader(Segment model, Segment annotations, Map<Segment, List<Optional<? extends Key>>> members) {
            roots = List.of(model, annotations);
            this.members = members;
        }

        /** Returns the path, or for a part that is gone one that lies in no scene, so that it can be reported. */
        KeyPath read(Input in) {
            Optional<KeyPath> path = in.optional(() -> KeyPath.of(in.choice(roots)));
            for (int step : path.isPresent() ? in.list(in::count) : List.<Integer>of()) {
                path = path.flatMap(above -> below(above.leaf(), step).map(above::descend));
            }
            return path.orElseGet(() -> {
                KeyPath gone = KeyPath.of(new Segment("gone"));
                gone.leaf().delete();
                return gone;
            });
        }

        private Optional<? extends Key> below(Key key, int step) {
            List<Optional<? extends Key>> choices = key instanceof Include include
                    ? List.of(Optional.of(include.target()))
                    : members.getOrDefault(key, List.of());
            return choices.get(Require.index(step, choices.size(), "a step of a key path"));
        }
    }
}
