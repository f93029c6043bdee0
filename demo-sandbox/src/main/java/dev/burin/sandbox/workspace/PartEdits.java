package dev.burin.sandbox.workspace;

import dev.burin.scene.Attribute;
import dev.burin.scene.Key;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows, hides and paints the selected parts, as edits that can be undone. */
public final class PartEdits {
    private final Workspace workspace;
    private final Consumer<String> remarks;

    public PartEdits(Workspace workspace, Consumer<String> remarks) {
        this.workspace = workspace;
        this.remarks = remarks;
    }

    public void hide() {
        editSelection("Hide", PartEdits::hide);
    }

    public void show() {
        editSelection("Show", PartEdits::show);
    }

    /** Hides a part that shows, and shows one that is hidden. */
    public void toggle(PartNode part) {
        boolean hidden = part.isHidden();
        edit(hidden ? "Show" : "Hide", List.of(part), hidden ? PartEdits::show : PartEdits::hide);
    }

    /** Shows the selected parts if the first is hidden, and otherwise hides them. */
    public void toggleSelection() {
        if (workspace.selection().stream().limit(1).anyMatch(PartNode::isHidden)) {
            show();
        } else {
            hide();
        }
    }

    public void isolate() {
        List<PartNode> kept = workspace.outermostSelection();
        Set<PartNode> above = new LinkedHashSet<>();
        kept.forEach(part -> part.parent().ifPresent(parent -> above.addAll(parent.lineage())));
        edit("Isolate", List.of(workspace.root()), (edit, root) -> {
            above.forEach(group -> group.children().forEach(child -> hide(edit, child)));
            Stream.concat(above.stream(), kept.stream()).forEach(part -> reveal(edit, part.segment()));
        });
        workspace.zoomToSelection();
        workspace.select(List.of());
    }

    public void showAll() {
        edit("Show All", List.of(workspace.root()), (edit, root) -> revealWithin(edit, root));
    }

    public void setColor(Color color) {
        editSelection("Colour", (edit, part) -> {
            force(edit, part, Attribute.FACE_COLOR, color);
            force(edit, part, Attribute.LINE_COLOR, color);
            force(edit, part, Attribute.MARKER_COLOR, color);
            force(edit, part, Attribute.SHAPE_COLORS, false);
            force(edit, part, Attribute.TEXTURE, Texture.NONE);
        });
        // The highlight would cover the new colour.
        workspace.select(List.of());
    }

    public void setOpacity(double opacity) {
        editSelection("Transparency", (edit, part) -> force(edit, part, Attribute.OPACITY, opacity));
    }

    private void editSelection(String name, BiConsumer<AttributeEdit, PartNode> change) {
        edit(name, workspace.outermostSelection(), change);
    }

    private void edit(String name, List<PartNode> parts, BiConsumer<AttributeEdit, PartNode> change) {
        var edit = new AttributeEdit();
        batch(() -> parts.forEach(part -> change.accept(edit, part)));
        if (!edit.isEmpty()) {
            workspace.history.add(new History.Edit(name, () -> batch(edit::undo), () -> batch(edit::redo)));
            if (parts.size() == 1 && parts.get(0).isShared()) {
                remarks.accept("This part is inside a component that is used several times. Every copy has changed.");
            }
        }
    }

    private void batch(Runnable edits) {
        workspace.root().segment().batch(edits);
    }

    private static void hide(AttributeEdit edit, PartNode part) {
        edit.put(part.segment(), Attribute.VISIBLE, false, true);
    }

    /** Shows a part. Whatever else a hidden group above it holds stays hidden. */
    private static void show(AttributeEdit edit, PartNode part) {
        for (PartNode above : part.lineage()) {
            if (above.isHiddenItself() && !above.equals(part)) {
                reveal(edit, above.segment());
                above.children().forEach(child -> hide(edit, child));
            }
        }
        revealWithin(edit, part);
    }

    private static void revealWithin(AttributeEdit edit, PartNode part) {
        reveal(edit, part.segment());
        for (Key hidden :
                part.segment().search().withAttribute(Attribute.VISIBLE, false).all()) {
            reveal(edit, (Segment) hidden);
        }
    }

    private static void reveal(AttributeEdit edit, Segment segment) {
        edit.put(segment, Attribute.VISIBLE, null, false);
    }

    /** Makes a value hold throughout a part, and for no other instance of what it includes. */
    private static <T> void force(AttributeEdit edit, PartNode part, Attribute<T> attribute, T value) {
        for (Key key : part.path().keys()) {
            if (key instanceof Segment above && above.isLocked(attribute) && !above.equals(part.segment())) {
                edit.put(above, attribute, above.get(attribute).orElse(null), false);
            }
        }
        Deque<Segment> pending = new ArrayDeque<>(List.of(part.segment()));
        while (!pending.isEmpty()) {
            Segment segment = pending.pop();
            boolean includes = !segment.includes().isEmpty();
            if (includes
                    || segment.equals(part.segment())
                    || segment.get(attribute).isPresent()
                    || !segment.styles().isEmpty()) {
                edit.put(segment, attribute, value, includes);
            }
            pending.addAll(segment.children());
        }
    }
}
