package dev.burin.annotation;

import dev.burin.annotation.internal.Figures;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.UserData;
import dev.burin.scene.internal.Nodes;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A change to a view's annotations and markup that has been made, and that an undo history can take back and make
 * again. The operators report one for each gesture, and {@link #begin} records one from code. Edits must be undone in
 * the reverse of their order. It belongs to the view's thread.
 */
public final class AnnotationEdit {
    /** A change that is still being made. */
    public static final class Recording {
        private final View view;
        private final State before;

        private Recording(View view) {
            this.view = view;
            before = State.of(view);
        }

        /** Returns all that has changed since the recording began as one edit, unless nothing has. */
        public Optional<AnnotationEdit> finish(String name) {
            var edit = new AnnotationEdit(view, Objects.requireNonNull(name, "name"), before, State.of(view));
            return edit.changed.isEmpty() && edit.before.markup.equals(edit.after.markup)
                    ? Optional.empty()
                    : Optional.of(edit);
        }

        /** Takes all of that back. */
        public void cancel() {
            finish("").ifPresent(AnnotationEdit::undo);
        }
    }

    /** One annotation as it was, with copies of its members in a segment of their own. */
    private record Saved(Segment owner, Map<String, UserData> data, Map<String, KeyPath> references, Segment members) {
        static Saved of(Segment segment) {
            var members = new Segment();
            segment.members().forEach(member -> member.copyTo(members));
            return new Saved(segment.owner().orElseThrow(), segment.userData(), segment.references(), members);
        }

        boolean isLike(@Nullable Saved other) {
            return other != null
                    && owner.equals(other.owner)
                    && data.equals(other.data)
                    && references.equals(other.references);
        }

        void restore(Segment segment) {
            segment.userData().keySet().forEach(segment::removeUserData);
            data.forEach(segment::setUserData);
            segment.references().keySet().forEach(segment::removeReference);
            references.forEach(segment::setReference);
            segment.clear();
            members.members().forEach(member -> member.copyTo(segment));
        }
    }

    private record State(Map<Segment, Saved> annotations, List<Segment> order, List<String> markup) {
        static State of(View view) {
            Nodes.domain(view.annotations()).checkThread();
            List<Segment> order =
                    List.copyOf(Figures.beneath(view.annotations()).keySet());
            return new State(
                    order.stream().collect(Collectors.toMap(segment -> segment, Saved::of)),
                    order,
                    Markup.of(view).lines());
        }

        State only(Set<Segment> kept) {
            Map<Segment, Saved> few = new HashMap<>(annotations);
            few.keySet().retainAll(kept);
            return new State(Map.copyOf(few), order, markup);
        }
    }

    private final View view;
    private final Segment root;
    private final String name;
    private final Set<Segment> changed = new HashSet<>();
    private final State before;
    private final State after;

    private AnnotationEdit(View view, String name, State was, State is) {
        this.view = view;
        this.name = name;
        root = view.annotations();
        changed.addAll(was.order);
        changed.addAll(is.order);
        changed.removeIf(segment -> Optional.ofNullable(was.annotations.get(segment))
                .filter(saved -> saved.isLike(is.annotations.get(segment)))
                .isPresent());
        before = was.only(changed);
        after = is.only(changed);
    }

    /**
     * Starts to record what is done to a view's markup and to its document's annotations. It does not cover their
     * segments' own attributes, nor bring back a segment on which {@code delete} was called.
     */
    public static Recording begin(View view) {
        return new Recording(view);
    }

    /** Returns what the edit is called in a menu, such as "Move Label". */
    public String name() {
        return name;
    }

    public void undo() {
        restore(before, after);
    }

    public void redo() {
        restore(after, before);
    }

    private void restore(State wanted, State left) {
        if (!wanted.markup.equals(left.markup)) {
            Markup.of(view).store(wanted.markup);
        }
        root.batch(() -> {
            changed.stream()
                    .filter(segment -> !segment.isDeleted())
                    .forEach(segment -> restore(segment, wanted.annotations.get(segment)));
            if (!wanted.order.equals(left.order)) {
                // The order says which label gives way, and a segment that comes back comes last.
                wanted.order.stream()
                        .filter(segment -> !segment.isDeleted())
                        .forEach(segment -> segment.owner().ifPresent(segment::moveTo));
            }
        });
    }

    private static void restore(Segment segment, @Nullable Saved saved) {
        if (saved == null) {
            segment.detach();
        } else if (!saved.owner.isDeleted()) {
            saved.restore(segment);
            if (!segment.owner().equals(Optional.of(saved.owner))) {
                segment.moveTo(saved.owner);
            }
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
