package examples;

import dev.burin.scene.KeyPath;
import dev.burin.swing.panel.Viewer;
import java.util.List;
import javax.swing.JTable;

/** Keeps a host's own table in step with a viewer's selection, both ways. */
public final class SharedSelection {
    private SharedSelection() {}

    /** Links a table to a viewer, given the path of the part that each row stands for. */
    public static void link(JTable table, List<KeyPath> rows, Viewer viewer) {
        List<KeyPath> parts = rows.stream().map(viewer::partOf).toList();
        table.getSelectionModel().addListSelectionListener(event -> {
            int row = table.getSelectedRow();
            if (row >= 0) {
                viewer.select(List.of(parts.get(row)));
            }
        });
        viewer.addSelectionListener(selected -> {
            int row = selected.size() == 1 ? parts.indexOf(selected.get(0)) : -1;
            if (row >= 0) {
                table.setRowSelectionInterval(row, row);
            } else {
                table.clearSelection();
            }
        });
    }
}
