package dev.burin.sandbox.menu;

import dev.burin.printing.swing.HardcopyActions;
import dev.burin.sandbox.file.DocumentFiles;
import dev.burin.sandbox.file.Exports;
import dev.burin.sandbox.file.FileDialogs;
import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Widgets;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuItem;

/** The File menu. */
public final class FileActions {
    final MenuAction open;
    final MenuAction save;
    final MenuAction export;
    final MenuAction preview;
    public final MenuAction copy;

    private final DocumentFiles files;
    private final HardcopyActions hardcopy;
    private final Settings settings;
    private final FileDialogs dialogs;

    public FileActions(DocumentFiles files, Exports output, Settings settings, FileDialogs dialogs) {
        this.files = files;
        this.settings = settings;
        this.dialogs = dialogs;
        open = new MenuAction("_Open…", () -> files.open(dialogs.toOpen("Open")))
                .key("menu O")
                .icon(Icons.OPEN);
        save = new MenuAction("_Save", () -> files.save(() -> {})).key("menu S").icon(Icons.SAVE);
        export = new MenuAction("_Export…", output::export).key("menu E").icon(Icons.EXPORT);
        hardcopy = output.hardcopy;
        preview = MenuAction.of("Print Pre_view…", hardcopy.preview()).icon(Icons.PRINT);
        copy = MenuAction.of("_Copy Picture", hardcopy.copy()).icon(Icons.COPY);
    }

    public JMenu menu(Runnable quit) {
        return menu(
                export,
                List.of(
                        MenuAction.of("Page Set_up…", hardcopy.pageSetup()),
                        preview,
                        MenuAction.of("_Print…", hardcopy.print())),
                quit);
    }

    JMenu menu(MenuAction exporting, List<MenuAction> printing, Runnable quit) {
        return Widgets.menu(
                "_File",
                List.of(
                        open,
                        recentMenu(),
                        new MenuAction("Open Sa_mple", () -> files.open(List.of(BuiltInModels.SAMPLE))),
                        new MenuAction("A_dd to Scene…", () -> files.add(dialogs.toOpen("Add to Scene")))
                                .key("menu shift O")),
                List.of(save, new MenuAction("Save _As…", () -> files.saveAs(() -> {})).key("menu shift S"), exporting),
                printing,
                List.of(new MenuAction("_Quit", quit).key("menu Q")));
    }

    private JMenu recentMenu() {
        JMenu menu = Widgets.menu("Open _Recent");
        Runnable fill = () -> {
            menu.removeAll();
            for (Path file : settings.recentFiles()) {
                int number = menu.getItemCount() + 1;
                JMenuItem item = Widgets.plain(new JMenuItem());
                item.setText(number + "  " + file.getFileName());
                item.setName("Recent " + number);
                item.setMnemonic(KeyEvent.VK_0 + number);
                item.setToolTipText(file.toAbsolutePath().toString());
                item.addActionListener(event -> files.open(List.of(file)));
                menu.add(item);
            }
            menu.setEnabled(menu.getItemCount() > 0);
            menu.addSeparator();
            menu.add(new MenuAction("_Clear List", () -> {
                        settings.clearRecentFiles();
                        files.changed.fire();
                    })
                    .menuItem());
        };
        files.changed.listen(fill);
        fill.run();
        return menu;
    }
}
