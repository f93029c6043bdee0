package dev.burin.sandbox.file;

import com.formdev.flatlaf.util.UIScale;
import dev.burin.io.FileFormat;
import dev.burin.io.ImportFormat;
import dev.burin.io.Importer;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Widgets;
import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks which files to read or write. The dialogs start in the folder that was last used. */
public final class FileDialogs {
    private static final Pattern EXTENSION = Pattern.compile("\\.\\d?[A-Za-z][A-Za-z_]{1,5}$");

    private final Component owner;
    private final Settings settings;

    public FileDialogs(Component owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    /** Returns the chosen files, which are none if the user cancelled. */
    public List<Path> toOpen(String title) {
        JFileChooser chooser = chooser(title);
        List<ImportFormat> formats = Importer.formats();
        chooser.setFileFilter(new FileNameExtensionFilter(
                "All models",
                formats.stream().flatMap(format -> format.extensions().stream()).toArray(String[]::new)));
        formats.forEach(format -> chooser.addChoosableFileFilter(filter(format)));
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        settings.put("folder", chooser.getCurrentDirectory());
        File[] several = chooser.getSelectedFiles();
        return (several.length > 0 ? Arrays.stream(several) : Stream.ofNullable(chooser.getSelectedFile()))
                .map(File::toPath)
                .toList();
    }

    /** Returns a file with the extension of one of some formats: the one that was typed, or else the chosen type's. */
    Optional<Path> toWrite(String title, String name, List<? extends FileFormat> formats) {
        return choose(title, name, formats.stream().map(FileDialogs::filter).toList());
    }

    /** Does the same for one type, such as "csv". */
    Optional<Path> toWrite(String title, String name, String extension) {
        String description = extension.toUpperCase(Locale.ROOT) + " (." + extension + ")";
        return choose(title, name, List.of(new FileNameExtensionFilter(description, extension)));
    }

    private Optional<Path> choose(String title, String name, List<FileNameExtensionFilter> filters) {
        JFileChooser chooser = chooser(title);
        chooser.setAcceptAllFileFilterUsed(false);
        filters.forEach(chooser::addChoosableFileFilter);
        String typeKey = "type." + title;
        chooser.setFileFilter(filters.stream()
                .filter(filter -> filter.getExtensions()[0].equals(settings.text(typeKey, "")))
                .findFirst()
                .orElse(filters.get(0)));
        chooser.setSelectedFile(
                new File(chooser.getCurrentDirectory(), name.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]", "_")));
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            File typed = chooser.getSelectedFile();
            int type = Math.max(0, filters.indexOf(chooser.getFileFilter()));
            String extension = filters.get(type).getExtensions()[0];
            boolean known = !typed.isDirectory() && filters.stream().anyMatch(filter -> filter.accept(typed));
            File file = known ? typed : new File(typed.getPath() + "." + extension);
            if ((known || confirmsType(typed, file)) && (!file.exists() || confirmsReplacing(file))) {
                settings.put("folder", chooser.getCurrentDirectory());
                settings.put(typeKey, extension);
                return Optional.of(file.toPath());
            }
        }
        return Optional.empty();
    }

    /** Asks a question that may hold a user's text, and returns the place of the answer, or -1 for none. */
    int ask(String title, String question, String... answers) {
        return JOptionPane.showOptionDialog(
                owner,
                Widgets.label(question),
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    // A name such as "part.step" asks for a format that is not on offer, though "part.left" may not.
    private boolean confirmsType(File typed, File completed) {
        Matcher ending = EXTENSION.matcher(typed.getName());
        if (!ending.find()) {
            return true;
        }
        String question =
                "“" + ending.group() + "” is not among the file types. Write “" + completed.getName() + "” instead?";
        return ask("Unknown File Type", question, "Write", "Cancel") == 0;
    }

    private boolean confirmsReplacing(File file) {
        return ask("Replace File", "“" + file.getName() + "” already exists. Replace it?", "Replace", "Cancel") == 0;
    }

    private JFileChooser chooser(String title) {
        var chooser = new JFileChooser(
                settings.path("folder").orElse(Path.of("")).toAbsolutePath().toFile());
        chooser.setDialogTitle(title);
        chooser.setPreferredSize(UIScale.scale(new Dimension(720, 460)));
        return chooser;
    }

    private static FileNameExtensionFilter filter(FileFormat format) {
        return new FileNameExtensionFilter(
                format.name() + " (." + String.join(", .", format.extensions()) + ")",
                format.extensions().toArray(String[]::new));
    }
}
