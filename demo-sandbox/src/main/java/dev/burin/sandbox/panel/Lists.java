package dev.burin.sandbox.panel;

import dev.burin.sandbox.ui.Widgets;
import java.util.function.BiConsumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JLabel;
import javax.swing.JList;

/** Makes the sidebar's lists, whose rows may hold a user's text. */
final class Lists {
    private Lists() {}

    /** Returns a list that cuts its rows short at its own width, once a function has filled in their labels. */
    static <T> JList<T> of(String name, DefaultListModel<T> rows, BiConsumer<T, JLabel> describer) {
        JList<T> list = new JList<>(rows) {
            @Override
            public boolean getScrollableTracksViewportWidth() {
                return true;
            }
        };
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer());
        cell.setIconTextGap(8);
        list.setCellRenderer((owner, row, index, selected, focused) -> {
            cell.getListCellRendererComponent(owner, "", index, selected, focused);
            describer.accept(row, cell);
            return cell;
        });
        return Widgets.named(list, name);
    }

    static void onDelete(JList<?> list, Runnable body) {
        Widgets.onKey(list, "DELETE", body);
        Widgets.onKey(list, "BACK_SPACE", body);
    }
}
