package dev.burin.swing.panel;

import dev.burin.swing.panel.internal.PartNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** The parts as a tree under an unseen root, or a search's matches as a flat list. */
@SuppressWarnings("serial") // Models are never serialized.
final class PartTreeModel extends DefaultTreeModel {
    private static final Object TOP = "";

    private List<PartNode> tops = List.of();
    private boolean flat;

    PartTreeModel() {
        super(null);
    }

    void show(List<PartNode> newTops, boolean newFlat) {
        tops = newTops;
        flat = newFlat;
        fireTreeStructureChanged(this, new Object[] {TOP}, null, null);
    }

    boolean isFlat() {
        return flat;
    }

    /** Returns where a part is, if it is listed. */
    Optional<TreePath> pathOf(PartNode part) {
        List<PartNode> parts = flat ? List.of(part) : part.lineage();
        Object[] nodes = Stream.concat(Stream.of(TOP), parts.stream()).toArray();
        return tops.contains(parts.get(0)) ? Optional.of(new TreePath(nodes)) : Optional.empty();
    }

    @Override
    public Object getRoot() {
        return TOP;
    }

    @Override
    public Object getChild(Object parent, int index) {
        return children(parent).get(index);
    }

    @Override
    public int getChildCount(Object parent) {
        return children(parent).size();
    }

    @Override
    public boolean isLeaf(Object node) {
        return node instanceof PartNode && children(node).isEmpty();
    }

    @Override
    public int getIndexOfChild(@Nullable Object parent, @Nullable Object child) {
        if (!(child instanceof PartNode part)) {
            return -1;
        }
        return parent instanceof PartNode ? part.index() : tops.indexOf(part);
    }

    private List<PartNode> children(Object node) {
        if (node instanceof PartNode part) {
            return flat ? List.of() : part.children();
        }
        return tops;
    }
}
