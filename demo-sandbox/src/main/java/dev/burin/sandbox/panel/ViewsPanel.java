package dev.burin.sandbox.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.burin.sandbox.menu.ReviewActions;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.SavedViews;
import dev.burin.sandbox.workspace.Workspace;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** The named views as thumbnails. A click glides to one, and a drag moves it to another place in the order. */
final class ViewsPanel {
    final JComponent panel;

    private final SavedViews saved;
    private final Thumbnails thumbnails;
    private final DefaultListModel<String> rows = new DefaultListModel<>();
    private final JList<String> list;
    private final JTextArea advice = Widgets.advice(
            "About named views",
            "A named view keeps the camera, style, cuts, hidden parts, explosion and markup. None is saved yet.");
    private final Signal chosen = new Signal();

    ViewsPanel(Workspace workspace, SavedViews saved, ReviewActions actions) {
        this.saved = saved;
        list = Lists.of("Named views", rows, this::describe);
        thumbnails = new Thumbnails(workspace, list::repaint);
        Widgets.styled(
                Widgets.padded(list, 0, 6, 0, 0),
                "background: $Panel.background; cellMargins: 6,6,4,6; selectionArc: 8");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        list.setVisibleRowCount(0);
        list.setFixedCellWidth(UIScale.scale(Thumbnails.WIDTH + 12));
        list.setFixedCellHeight(UIScale.scale(Thumbnails.HEIGHT + 32));
        list.addListSelectionListener(event -> chosen.fire());
        MenuAction update = onChosen("Update View", saved::update).icon(Icons.UPDATE);
        MenuAction rename = onChosen("Rename View…", this::rename).icon(Icons.TEXT);
        MenuAction delete = onChosen("Delete View", saved::remove).icon(Icons.DELETE);
        MenuAction earlier = onChosen("Move Earlier", name -> saved.move(name, rows.indexOf(name) - 1));
        MenuAction later = onChosen("Move Later", name -> saved.move(name, rows.indexOf(name) + 1));
        Widgets.onKey(list, "ENTER", onChosen("Go to View", saved::goTo)::run);
        Widgets.onKey(list, "PAGE_DOWN", onChosen("Next", name -> saved.step(1))::run);
        Widgets.onKey(list, "PAGE_UP", onChosen("Previous", name -> saved.step(-1))::run);
        Widgets.onKey(list, "F2", rename::run);
        Widgets.onKey(list, "alt LEFT", earlier::run);
        Widgets.onKey(list, "alt RIGHT", later::run);
        Lists.onDelete(list, delete::run);
        list.addMouseListener(new Pointer(
                Widgets.fill(new JPopupMenu(), List.of(update, rename), List.of(earlier, later), List.of(delete))));
        JComponent header = Widgets.row(
                actions.addView.button(),
                update.button(),
                rename.button(),
                delete.button(),
                Box.createHorizontalGlue(),
                actions.exportViews.button(),
                actions.printViews.button());
        panel = Widgets.stack(
                Widgets.stack(Widgets.padded(header, 6, 6, 2, 6), advice, null), Widgets.scrolling(list), null);
        saved.changed.listen(this::update);
    }

    void stop() {
        thumbnails.stop();
    }

    private void update() {
        if (!Collections.list(rows.elements()).equals(saved.names())) {
            rows.clear();
            rows.addAll(saved.names());
        }
        advice.setVisible(rows.isEmpty());
        list.setSelectedValue(saved.current().orElse(null), true);
        list.repaint();
    }

    private void describe(String name, JLabel label) {
        label.setText(name);
        label.setIcon(thumbnails.of(name));
        label.setIconTextGap(4);
        label.setHorizontalAlignment(SwingConstants.CENTER);
        label.setHorizontalTextPosition(SwingConstants.CENTER);
        label.setVerticalTextPosition(SwingConstants.BOTTOM);
    }

    private MenuAction onChosen(String label, Consumer<String> body) {
        return new MenuAction(
                        label,
                        () -> Optional.ofNullable(list.getSelectedValue()).ifPresent(body))
                .enabledWhen(chosen, () -> !list.isSelectionEmpty());
    }

    private void rename(String name) {
        Widgets.askText(panel.getTopLevelAncestor(), "Rename View", "Name:", name, typed -> saved.rename(name, typed));
    }

    private final class Pointer extends MouseAdapter {
        private final JPopupMenu menu;
        private int pressed = -1;

        Pointer(JPopupMenu menu) {
            this.menu = menu;
        }

        @Override
        public void mousePressed(MouseEvent event) {
            int index = list.locationToIndex(event.getPoint());
            pressed = index >= 0 && list.getCellBounds(index, index).contains(event.getPoint()) ? index : -1;
            showMenu(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            showMenu(event);
            if (pressed >= 0 && SwingUtilities.isLeftMouseButton(event)) {
                String name = rows.get(pressed);
                int index = list.locationToIndex(event.getPoint());
                if (index != pressed) {
                    saved.move(name, index);
                } else if (event.getClickCount() == 2) {
                    rename(name);
                } else {
                    saved.goTo(name);
                }
            }
        }

        private void showMenu(MouseEvent event) {
            if (event.isPopupTrigger() && pressed >= 0) {
                list.setSelectedIndex(pressed);
                pressed = -1;
                menu.show(list, event.getX(), event.getY());
            }
        }
    }
}
