package dev.burin.swing.panel;

import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.swing.panel.internal.PartEdits;
import dev.burin.swing.panel.internal.PartNode;
import dev.burin.swing.panel.internal.Session;
import dev.burin.swing.panel.internal.ui.EchoGuard;
import dev.burin.swing.panel.internal.ui.Icons;
import dev.burin.swing.panel.internal.ui.Looks;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.swing.panel.internal.ui.TimeSlicer;
import dev.burin.swing.panel.internal.ui.Widgets;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.BadLocationException;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/**
 * The model's parts as a tree with a search field, in step with a viewer's selection both ways. A click on a part's
 * icon hides or shows it, and a double click on its name zooms to it.
 */
@SuppressWarnings("serial") // A panel is tied to a live canvas, and is never serialized.
public final class ModelTreePanel extends JPanel {
    private static final int MAX_MATCHES = 1000;
    private static final int SHORT_TREE_ROWS = 20;
    // Swing's tree takes time that grows with the square of its selection.
    private static final int MAX_MARKED = 1000;

    private final JTree tree;

    private final Session session;
    private final PartTreeModel model = new PartTreeModel();
    private final JTextField search = Widgets.keepingTypedKeys(Widgets.named(new SearchField(), "search"));
    private final JLabel matchCount = Widgets.padded(Widgets.quietLabel(""), 4, 12, 4, 12);
    private final TimeSlicer searching = new TimeSlicer();
    private final EchoGuard sync = new EchoGuard();

    private final Set<KeyPath> expanded = new HashSet<>();
    private final String hiddenText = Texts.get("tree.hidden");
    private final String shownText = Texts.get("tree.shown");
    private Segment listed;

    public ModelTreePanel(Viewer viewer) {
        session = viewer.session();
        listed = session.view.model();
        var edits = new PartEdits(session);
        tree = Widgets.named(new Tree(), "tree");
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setLargeModel(true);
        tree.setToggleClickCount(0);
        tree.setCellRenderer(new Cell());
        rememberExpansion();
        setMenu(viewer.commands.partMenu());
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
        Widgets.onKey(tree, "ENTER", session::zoomToSelection);
        // The key is left to the host, since the names are of little use on a clipboard.
        tree.getInputMap().put(KeyStroke.getKeyStroke("control C"), "none");
        tree.getInputMap().put(KeyStroke.getKeyStroke("meta C"), "none");
        setUpSearch();
        Widgets.layOut(
                this,
                Widgets.padded(Widgets.stack(null, search, null), 8, 8, 6, 8),
                Widgets.scrolling(tree),
                matchCount);
        session.partsChanged.listen(() -> {
            if (!listed.equals(session.view.model())) {
                listed = session.view.model();
                expanded.clear();
                search.setText("");
            }
            listParts();
        });
        session.selectionChanged.listen(this::selectInTree);
        // A part with a new name has a new width, which the tree would not otherwise ask for.
        session.modelChanged.listen(() -> tree.setCellRenderer(new Cell()));
        session.instancesChanged.listen(tree::repaint);
        session.closing.listen(searching::stop);
        listParts();
    }

    /** Returns the tree, for the host's own menu, keys or drop target. Its model and nodes are not API. */
    public JTree tree() {
        return tree;
    }

    public JTextField searchField() {
        return search;
    }

    private void rememberExpansion() {
        tree.addTreeExpansionListener(new TreeExpansionListener() {
            @Override
            public void treeExpanded(TreeExpansionEvent event) {
                if (event.getPath().getLastPathComponent() instanceof PartNode part) {
                    expanded.add(part.path());
                }
            }

            @Override
            public void treeCollapsed(TreeExpansionEvent event) {
                if (event.getPath().getLastPathComponent() instanceof PartNode part) {
                    expanded.removeIf(path -> path.isWithin(part.path()));
                }
            }
        });
    }

    private void setUpSearch() {
        search.getDocument().addUndoableEditListener(event -> listParts());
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

    private void listParts() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            searching.stop();
            show(List.of(session.root()), false);
            return;
        }
        List<PartNode> matches = new ArrayList<>();
        Deque<Iterator<PartNode>> pending =
                new ArrayDeque<>(List.of(List.of(session.root()).iterator()));
        searching.start(
                () -> {
                    if (session.isStale()) {
                        // Another search starts as soon as the parts are listed again.
                        return true;
                    }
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
                expanded.removeIf(path -> !path.isValid());
                if (expanded.isEmpty()) {
                    expandFirstLevels();
                }
                List.copyOf(expanded)
                        .forEach(path -> model.pathOf(session.root().find(path)).ifPresent(tree::expandPath));
            }
        });
        matchCount.setVisible(flat);
        matchCount.setText(Texts.get(tops.size() == MAX_MATCHES ? "search.first" : "search.matches", tops.size()));
        selectInTree();
    }

    /** Opens the tree down to its first branching, and then level by level while it stays short. */
    private void expandFirstLevels() {
        List<PartNode> level = List.of(session.root());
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
        if (!sync.isBusy()) {
            List<PartNode> parts = Stream.ofNullable(tree.getSelectionPaths())
                    .flatMap(Arrays::stream)
                    .map(path -> (PartNode) path.getLastPathComponent())
                    .toList();
            sync.run(() -> session.select(parts));
            // A host's listener may have answered with a selection of its own.
            if (!session.selection().equals(parts)) {
                selectInTree();
            }
        }
    }

    private void selectInTree() {
        sync.run(() -> {
            TreePath[] paths = session.selection().stream()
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
            session.zoomToSelection();
        }
    }

    /** Gives the tree a context menu, which acts on the row that was clicked. */
    private void setMenu(JPopupMenu menu) {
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

    private final class Tree extends JTree {
        Tree() {
            super(model);
        }

        @Override
        public void updateUI() {
            super.updateUI();
            // Only rows of one height keep a large tree fast.
            setRowHeight(Math.max(
                    Looks.scaled(UIManager.getInt("Tree.rowHeight")),
                    Math.max(
                                    Icons.PART.getIconHeight(),
                                    getFontMetrics(getFont()).getHeight())
                            + 2));
        }

        // Letters may be the host's shortcuts, and the field does the searching.
        @Override
        public @Nullable TreePath getNextMatch(String prefix, int row, javax.swing.text.Position.Bias bias) {
            return null;
        }

        @Override
        protected void processEvent(AWTEvent event) {
            session.catchUp();
            super.processEvent(event);
        }
    }

    private final class Cell extends DefaultTreeCellRenderer {
        @Override
        public Component getTreeCellRendererComponent(
                JTree owner, Object node, boolean chosen, boolean open, boolean leaf, int row, boolean focused) {
            super.getTreeCellRendererComponent(owner, "", chosen, open, leaf, row, focused);
            if (node instanceof PartNode part && !session.isStale() && !session.isClosed()) {
                String place = model.isFlat()
                        ? part.parent().map(parent -> "  –  " + parent.name()).orElse("")
                        : "";
                Widgets.plain(this).setText(part.name() + place);
                boolean hidden = session.isHidden(part);
                setIcon(hidden ? Icons.HIDDEN : part.children().isEmpty() ? Icons.PART : Icons.GROUP);
                if (hidden && !chosen) {
                    setForeground(Looks.quietText());
                }
                getAccessibleContext().setAccessibleDescription(hidden ? hiddenText : shownText);
            }
            return this;
        }
    }

    /** Says what it is for while it is empty. */
    private static final class SearchField extends JTextField {
        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            try {
                Rectangle2D start = getText().isEmpty() ? modelToView2D(0) : null;
                if (start != null) {
                    graphics.setColor(Looks.quietText());
                    BasicGraphicsUtils.drawString(
                            this,
                            (Graphics2D) graphics,
                            getName(),
                            (float) start.getX() + 1,
                            getBaseline(getWidth(), getHeight()));
                }
            } catch (BadLocationException impossible) {
                throw new IllegalStateException("every document has a start", impossible);
            }
        }
    }
}
