package dev.burin.printing.swing;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.page.internal.PrintingMessages;
import java.awt.Component;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for the file to export a page to. It remembers the folder and the format. */
final class ExportChooser {
    private static final List<String> EXTENSIONS = List.of("pdf", "svg", "emf", "dxf", "png");

    private File folder = new File("").getAbsoluteFile();
    private String extension = EXTENSIONS.get(0);

    void startIn(Path newFolder) {
        folder = newFolder.toAbsolutePath().toFile();
    }

    /** @param severalPages whether to offer only the format that holds them */
    Optional<Path> choose(Component parent, String title, String suggestedName, boolean severalPages) {
        var chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        for (String one : severalPages ? EXTENSIONS.subList(0, 1) : EXTENSIONS) {
            var filter = new FileNameExtensionFilter(PrintingMessages.get("format." + one), one);
            chooser.addChoosableFileFilter(filter);
            if (severalPages || one.equals(extension)) {
                chooser.setFileFilter(filter);
            }
        }
        chooser.setSelectedFile(new File(folder, suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_")));
        // A window that closes takes the question below with it, and must not leave a new modal dialog behind.
        boolean wasOpen = parent.isDisplayable();
        while ((parent.isDisplayable() || !wasOpen) && chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            extension = ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0];
            File file = withExtension(chooser.getSelectedFile());
            try {
                if (!file.exists()
                        || Dialogs.confirm(parent, title, PrintingMessages.get("export.replace", file.getName()))) {
                    return Optional.of(file.toPath());
                }
            } catch (InvalidPathException wrong) {
                Dialogs.tell(parent, title, Diagnostics.causeOf(wrong), JOptionPane.ERROR_MESSAGE);
            }
        }
        return Optional.empty();
    }

    // An extension that the user typed wins over the chosen format.
    private File withExtension(File file) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        return EXTENSIONS.stream().anyMatch(one -> name.endsWith("." + one)) ? file : new File(file + "." + extension);
    }
}
