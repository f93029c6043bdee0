package dev.burin.annotation;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.UserData;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The redlining of one view. It is part of the view's {@linkplain View#state state}, so a named view keeps its own, and
 * no other view of the model shows it. It is drawn over the model, and prints. This object holds nothing itself, and
 * belongs to the view's thread.
 */
public final class Markup {
    static final String ATTACHMENT = "burin.markup";

    private static final double REACH = 4;

    private final View view;

    private Markup(View view) {
        this.view = Objects.requireNonNull(view, "view");
    }

    public static Markup of(View view) {
        return new Markup(view);
    }

    /** Returns the marks from the bottom up, whichever way the camera looks. */
    public List<Mark> list() {
        return lines().stream().flatMap(line -> Mark.read(line).stream()).toList();
    }

    /** Returns those that show through the view's camera. */
    public List<Mark> shown() {
        return list().stream().filter(mark -> mark.showsThrough(view.camera())).toList();
    }

    /** Puts a mark on top of the others, and returns it. */
    public Mark add(Mark mark) {
        List<String> lines = lines();
        lines.add(mark.write());
        store(lines);
        return mark;
    }

    /**
     * Puts a mark in the place of another, and returns it.
     *
     * @throws IllegalArgumentException if the old one is not in this view
     */
    public Mark replace(Mark old, Mark changed) {
        List<String> lines = lines();
        int index = indexOf(old, lines);
        Require.that(index >= 0, "the mark to replace is not in this view: " + old);
        lines.set(index, changed.write());
        store(lines);
        return changed;
    }

    /** Removes a mark, and tells whether it was there. */
    public boolean remove(Mark mark) {
        List<String> lines = lines();
        int index = indexOf(mark, lines);
        if (index >= 0) {
            lines.remove(index);
            store(lines);
        }
        return index >= 0;
    }

    public boolean contains(Mark mark) {
        return indexOf(mark, lines()) >= 0;
    }

    public void clear() {
        store(List.of());
    }

    /** Returns the topmost mark whose line or text shows at a place in the view's logical pixels. */
    public Optional<Mark> at(double x, double y) {
        return shown().stream()
                .filter(mark -> mark.distanceIn(view.viewport(), x, y) <= REACH)
                .reduce((below, above) -> above);
    }

    // Lines that this version cannot read are carried along as they are.
    List<String> lines() {
        UserData data = view.attachments().get(ATTACHMENT);
        return data == null
                ? new ArrayList<>()
                : new ArrayList<>(data.text().lines().toList());
    }

    void store(List<String> lines) {
        Map<String, UserData> attachments = new LinkedHashMap<>(view.attachments());
        attachments.compute(ATTACHMENT, (name, old) -> lines.isEmpty() ? null : UserData.of(String.join("\n", lines)));
        view.setAttachments(attachments);
    }

    private static int indexOf(Mark mark, List<String> lines) {
        int index = lines.lastIndexOf(mark.write());
        // Another version of Java may have spelled the same numbers in another way.
        return index >= 0 ? index : lines.stream().map(Mark::read).toList().lastIndexOf(Optional.of(mark));
    }
}
