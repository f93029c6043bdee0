package dev.burin.swing.panel;

import dev.burin.swing.panel.internal.SavedViews;
import dev.burin.swing.panel.internal.ui.Command;
import dev.burin.swing.panel.internal.ui.Icons;
import dev.burin.swing.panel.internal.ui.Looks;
import dev.burin.swing.panel.internal.ui.Signal;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.swing.panel.internal.ui.Widgets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.Box;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** The named views as thumbnails. A click glides to one, and a drag moves it to another place in the order. */
@SuppressWarnings("serial") // A panel is tied to a live canvas, and is never serialized.
public final class NamedViewsPanel extends JPanel {

    private final SavedViews saved;
    private final Thumbnails thumbnails;
    private final DefaultListModel<String> rows = new DefaultListModel<>();
    private final JList<String> list;
    private final JTextArea advice = Widgets.padded(Widgets.paragraph("views.about", true), 6, 12, 6, 12);
    private final Signal chosen = new Signal();

    /** Makes the panel, with a button for each of any further actions, such as one that prints the views. */
    public NamedViewsPanel(Viewer viewer, Action... more) {
        saved = viewer.saved;
        list = Widgets.list("views", rows);
        Widgets.describeRows(list, this::describe);
        thumbnails = new Thumbnails(viewer.session(), list::repaint);
        advice.setFocusable(false);
        advice.setText(Texts.get("views.advice"));
        Widgets.padded(list, 0, 6, 0, 0);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        list.setVisibleRowCount(0);
        list.setFixedCellWidth(Looks.scaled(Thumbnails.WIDTH + 12));
        list.setFixedCellHeight(Looks.scaled(Thumbnails.HEIGHT + 32));
        list.addListSelectionListener(event -> chosen.fire());
        Command update = onChosen("views.update", saved::update).icon(Icons.UPDATE);
        Command rename = onChosen("views.rename", this::rename).icon(Icons.TEXT);
        Command delete = onChosen("views.delete", saved::remove).icon(Icons.DELETE);
        Command earlier = onChosen("views.earlier", name -> saved.move(name, rows.indexOf(name) - 1));
        Command later = onChosen("views.later", name -> saved.move(name, rows.indexOf(name) + 1));
        Widgets.onKey(list, "ENTER", onChosen("edit.goToView", saved::goTo)::run);
        Widgets.onKey(list, "PAGE_DOWN", viewer.commands.action("nextView")::run);
        Widgets.onKey(list, "PAGE_UP", viewer.commands.action("previousView")::run);
        Widgets.onKey(list, "F2", rename::run);
        Widgets.onKey(list, "alt LEFT", earlier::run);
        Widgets.onKey(list, "alt RIGHT", later::run);
        Widgets.onDelete(list, delete::run);
        list.addMouseListener(new Pointer(
                Widgets.fill(new JPopupMenu(), List.of(update, rename), List.of(earlier, later), List.of(delete))));
        JComponent header = Widgets.bar(
                viewer.commands.action("addView").button(),
                update.button(),
                rename.button(),
                delete.button(),
                Box.createHorizontalGlue());
        Arrays.stream(more).map(Widgets::button).forEach(header::add);
        Widgets.layOut(
                this, Widgets.stack(Widgets.padded(header, 6, 6, 2, 6), advice, null), Widgets.scrolling(list), null);
        saved.changed.listen(this::update);
        update();
    }

    private void update() {
        thumbnails.dropUnused();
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
        Widgets.padded(label, 6, 6, 4, 6);
        label.setHorizontalAlignment(SwingConstants.CENTER);
        label.setHorizontalTextPosition(SwingConstants.CENTER);
        label.setVerticalTextPosition(SwingConstants.BOTTOM);
    }

    private Command onChosen(String key, Consumer<String> body) {
        return new Command(
                        key, () -> Optional.ofNullable(list.getSelectedValue()).ifPresent(body))
                .enabledWhen(chosen, () -> !list.isSelectionEmpty());
    }

    private void rename(String name) {
        Widgets.askText(
                getTopLevelAncestor(),
                Texts.get("edit.renameView"),
                Texts.get("views.name"),
                name,
                typed -> saved.rename(name, typed));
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
