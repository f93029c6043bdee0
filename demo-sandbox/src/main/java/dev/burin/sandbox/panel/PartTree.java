package dev.burin.sandbox.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import dev.burin.sandbox.ui.EchoGuard;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Theme;
import dev.burin.sandbox.ui.TimeSlicer;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.PartEdits;
import dev.burin.sandbox.workspace.PartNode;
import dev.burin.sandbox.workspace.Workspace;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.tree.TreeCellRenderer;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** The model tree with its search field, in step with the selection both ways. */
public final class PartTree {
    private static final int MAX_MATCHES = 1000;
    private static final int SHORT_TREE_ROWS = 20;
    // Swing's tree takes time that grows with the square of its selection.
    private static final int MAX_MARKED = 1000;

    final JPanel panel;
    public final JTree tree;

    private final Workspace workspace;
    private final PartTreeModel model = new PartTreeModel();
    private final JTextField search = Widgets.keepingTypedKeys(Widgets.named(new JTextField(), "Search parts"));
    private final JLabel matchCount = Widgets.padded(Widgets.quietLabel(""), 4, 12, 4, 12);
    private final TimeSlicer searching = new TimeSlicer();
    private final EchoGuard sync = new EchoGuard();

    PartTree(Workspace workspace, PartEdits edits) {
        this.workspace = workspace;
        tree = new JTree(model) {
            // Letters are the window's shortcuts, and the field does the searching.
            @Override
            public @Nullable TreePath getNextMatch(String prefix, int row, javax.swing.text.Position.Bias bias) {
                return null;
            }
        };
        Widgets.named(tree, "Model tree");
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setLargeModel(true);
        tree.setToggleClickCount(0);
        tree.setCellRenderer(renderer());
        tree.addTreeSelectionListener(event -> selectInModel());
        tree.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event)) {
                    click(event, edits);
                }
            }
        });
        Widgets.onKey(tree, "SPACE", edits::toggleSelection);
        Widgets.onKey(tree, "ENTER", workspace::zoomToSelection);
        // The key is left to Copy Picture.
        tree.getInputMap().put(MenuAction.stroke("menu C"), "none");
        setUpSearch();
        panel = Widgets.stack(Widgets.padded(Widgets.row(search), 8, 8, 6, 8), Widgets.scrolling(tree), matchCount);
        workspace.partsChanged.listen(() -> {
            search.setText("");
            list();
        });
        workspace.selectionChanged.listen(this::selectInTree);
        workspace.history.changed.listen(tree::repaint);
        workspace.views.instancesChanged.listen(tree::repaint);
        list();
    }

    void focusSearch() {
        search.requestFocusInWindow();
        search.selectAll();
    }

    private TreeCellRenderer renderer() {
        JLabel label = Widgets.padded(Widgets.label(""), 0, 0, 0, 6);
        return (owner, node, selected, expanded, leaf, row, focused) -> {
            label.setFont(owner.getFont());
            if (node instanceof PartNode part) {
                String place = model.isFlat()
                        ? part.parent().map(parent -> "  –  " + parent.name()).orElse("")
                        : "";
                label.setText(part.name() + place);
                boolean hidden = workspace.isHidden(part);
                label.setIcon(hidden ? Icons.HIDDEN : part.children().isEmpty() ? Icons.PART : Icons.GROUP);
                label.setForeground(hidden ? Theme.color("quietText") : owner.getForeground());
                label.getAccessibleContext().setAccessibleDescription(hidden ? "hidden" : "shown");
            }
            return label;
        };
    }

    private void setUpSearch() {
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search parts");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        search.getDocument().addUndoableEditListener(event -> list());
        Widgets.onKey(search, "ESCAPE", () -> search.setText(""));
        Widgets.onKey(search, "DOWN", () -> {
            tree.setSelectionRow(0);
            tree.requestFocusInWindow();
        });
        search.addActionListener(event -> {
            if (model.isFlat()) {
                tree.setSelectionInterval(0, tree.getRowCount() - 1);
                tree.requestFocusInWindow();
            }
        });
    }

    private void list() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            searching.stop();
            show(List.of(workspace.root()), false);
            return;
        }
        List<PartNode> matches = new ArrayList<>();
        Deque<Iterator<PartNode>> pending =
                new ArrayDeque<>(List.of(List.of(workspace.root()).iterator()));
        searching.start(
                () -> {
                    if (pending.element().hasNext()) {
                        PartNode part = pending.element().next();
                        // The whole model is no match for a search among its parts, and Enter would select them all.
                        boolean holdsAll =
                                part.parent().isEmpty() && !part.children().isEmpty();
                        if (!holdsAll && part.name().toLowerCase(Locale.ROOT).contains(wanted)) {
                            matches.add(part);
                        }
                        pending.push(part.children().iterator());
                    } else {
                        pending.pop();
                    }
                    return !pending.isEmpty() && matches.size() < MAX_MATCHES;
                },
                () -> show(matches, true));
    }

    private void show(List<PartNode> tops, boolean flat) {
        sync.run(() -> {
            model.show(tops, flat);
            if (!flat) {
                expandFirstLevels();
            }
        });
        matchCount.setVisible(flat);
        matchCount.setText(
                switch (tops.size()) {
                    case 0 -> "No part has that name";
                    case 1 -> "1 match";
                    case MAX_MATCHES -> "The first " + MAX_MATCHES + " matches";
                    default -> tops.size() + " matches. Enter selects them all.";
                });
        selectInTree();
    }

    /** Opens the tree down to its first branching, and then level by level while it stays short. */
    private void expandFirstLevels() {
        List<PartNode> level = List.of(workspace.root());
        while (!level.isEmpty()) {
            int more = level.stream().mapToInt(part -> part.children().size()).sum();
            if (level.size() > 1 && tree.getRowCount() + more > SHORT_TREE_ROWS) {
                return;
            }
            level.forEach(part -> model.pathOf(part).ifPresent(tree::expandPath));
            level = more > SHORT_TREE_ROWS
                    ? List.of()
                    : level.stream().flatMap(part -> part.children().stream()).toList();
        }
    }

    private void selectInModel() {
        sync.run(() -> workspace.select(Stream.ofNullable(tree.getSelectionPaths())
                .flatMap(Arrays::stream)
                .map(path -> (PartNode) path.getLastPathComponent())
                .toList()));
    }

    private void selectInTree() {
        sync.run(() -> {
            TreePath[] paths = workspace.selection().stream()
                    .limit(MAX_MARKED)
                    .flatMap(part -> model.pathOf(part).stream())
                    .toArray(TreePath[]::new);
            tree.setSelectionPaths(paths);
            Rectangle last = paths.length == 0 ? null : tree.getPathBounds(paths[paths.length - 1]);
            if (last != null) {
                tree.scrollRectToVisible(new Rectangle(0, last.y, 1, last.height));
            }
        });
    }

    /** A click on a part's icon shows or hides it, and a double click on its name zooms to it. */
    private void click(MouseEvent event, PartEdits edits) {
        TreePath path = tree.getClosestPathForLocation(event.getX(), event.getY());
        Rectangle row = tree.getPathBounds(path);
        if (row == null || event.getX() < row.x || event.getY() > row.getMaxY()) {
            return;
        }
        if (event.getX() < row.x + Icons.PART.getIconWidth()) {
            edits.toggle((PartNode) path.getLastPathComponent());
        } else if (event.getClickCount() == 2) {
            workspace.zoomToSelection();
        }
    }

    /** Gives the tree a context menu, which acts on the row that was clicked. */
    public void setMenu(JPopupMenu menu) {
        tree.setComponentPopupMenu(menu);
        menu.addPropertyChangeListener("visible", event -> {
            if (EventQueue.getCurrentEvent() instanceof MouseEvent click && click.isPopupTrigger()) {
                Point at = SwingUtilities.convertPoint(click.getComponent(), click.getPoint(), tree);
                TreePath path = tree.getClosestPathForLocation(at.x, at.y);
                if (path != null && !tree.isPathSelected(path)) {
                    tree.setSelectionPath(path);
                }
            }
        });
    }
}
