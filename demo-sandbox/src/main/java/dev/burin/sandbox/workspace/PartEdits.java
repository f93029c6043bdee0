package dev.burin.sandbox.workspace;

import dev.burin.scene.Attribute;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.view.Instances;
import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Shows, hides and paints the selected parts, as edits that can be undone. Hiding belongs to the view, so that a named
 * view keeps it. Showing also changes the model, where a file has hidden a part there.
 */
public final class PartEdits {
    private final Workspace workspace;
    private final Consumer<String> remarks;

    public PartEdits(Workspace workspace, Consumer<String> remarks) {
        this.workspace = workspace;
        this.remarks = remarks;
    }

    public void hide() {
        List<KeyPath> paths = workspace.selectedPaths();
        editVisibility("Hide", List.of(), instances -> instances.hide(paths));
    }

    public void show() {
        show(workspace.outermostSelection());
    }

    /** Hides a part that shows, and shows one that is hidden. */
    public void toggle(PartNode part) {
        if (workspace.isHidden(part)) {
            show(List.of(part));
        } else {
            editVisibility("Hide", List.of(), instances -> instances.hide(List.of(part.path())));
        }
    }

    /** Shows the selected parts if the first is hidden, and otherwise hides them. */
    public void toggleSelection() {
        if (workspace.selection().stream().limit(1).anyMatch(workspace::isHidden)) {
            show();
        } else {
            hide();
        }
    }

    public void isolate() {
        List<PartNode> hidden = workspace.outermostSelection().stream()
                .filter(PartNode::isHiddenInModel)
                .toList();
        editVisibility("Isolate", hidden, instances -> instances.isolate(workspace.selectedPaths()));
        workspace.zoomToSelection();
        workspace.outlineSelection();
    }

    public void showAll() {
        editVisibility("Show All", List.of(workspace.root()), instances -> instances.setHidden(List.of()));
    }

    public void setColor(Color color) {
        editSelection("Colour", (edit, part) -> {
            force(edit, part, Attribute.FACE_COLOR, color);
            force(edit, part, Attribute.LINE_COLOR, color);
            force(edit, part, Attribute.MARKER_COLOR, color);
            force(edit, part, Attribute.SHAPE_COLORS, false);
            force(edit, part, Attribute.TEXTURE, Texture.NONE);
        });
        workspace.outlineSelection();
    }

    public void setOpacity(double opacity) {
        editSelection("Transparency", (edit, part) -> force(edit, part, Attribute.OPACITY, opacity));
    }

    /** Sets the density, in kg/m³, of the selection or with none of the whole model. It is 0 if it is not known. */
    public void setDensity(double density) {
        setDensity(
                workspace.selection().isEmpty() ? List.of(workspace.root()) : workspace.outermostSelection(), density);
    }

    public void setDensity(List<PartNode> parts, double density) {
        edit("Density", parts, (edit, part) -> {
            // No lock, as for a colour: what a part within is made of holds wherever it is used.
            part.segment()
                    .search()
                    .withAttribute(Attribute.DENSITY)
                    .all()
                    .forEach(inner -> edit.put((Segment) inner, Attribute.DENSITY, density, false));
            edit.put(part.segment(), Attribute.DENSITY, density, false);
        });
    }

    private void show(List<PartNode> parts) {
        editVisibility(
                "Show",
                parts,
                instances -> instances.show(parts.stream().map(PartNode::path).toList()));
    }

    private void editVisibility(String name, List<PartNode> revealed, Consumer<Instances> change) {
        Instances instances = workspace.views.main.instances();
        Set<KeyPath> before = instances.hidden();
        var edit = new AttributeEdit();
        workspace.root().segment().batch(() -> revealed.forEach(part -> show(edit, part)));
        change.accept(instances);
        Set<KeyPath> after = instances.hidden();
        BiConsumer<Runnable, Set<KeyPath>> restore = (attributes, hidden) -> {
            if (!edit.isEmpty()) {
                batch(attributes);
            }
            instances.setHidden(hidden);
        };
        if (!edit.isEmpty()) {
            workspace.attributesChanged.fire();
        }
        if (!edit.isEmpty() || !after.equals(before)) {
            workspace.history.add(new History.Edit(
                    name, () -> restore.accept(edit::undo, before), () -> restore.accept(edit::redo, after)));
        }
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
        workspace.attributesChanged.fire();
    }

    /** Shows a part. Whatever else a hidden group above it holds stays hidden. */
    private static void show(AttributeEdit edit, PartNode part) {
        for (PartNode above : part.lineage()) {
            if (above.isHiddenItself() && !above.equals(part)) {
                reveal(edit, above.segment());
                above.children().forEach(child -> edit.put(child.segment(), Attribute.VISIBLE, false, true));
            }
        }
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
