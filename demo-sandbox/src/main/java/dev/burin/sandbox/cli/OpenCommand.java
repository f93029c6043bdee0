package dev.burin.sandbox.cli;

import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.Scale;
import dev.burin.sandbox.SandboxWindow;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.view.View;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** What runs with no subcommand: the sandbox or, where no window can be shown, a PDF of what it would have shown. */
@Command(
        name = "burin",
        description = "Views, describes, converts and prints 3D engineering models.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
final class OpenCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Models to show in the sandbox. With none, it shows a sample. With no display, it writes a PDF.")
    private List<String> files = List.of();

    @Override
    protected void run() throws IOException, ExecutionException, InterruptedException {
        for (String file : files) {
            if (Files.notExists(Path.of(file)) && BuiltInModels.named(file).isEmpty()) {
                if (file.matches("\\w+")) {
                    throw wrongUsage(file + " is neither a command nor a file");
                }
                throw new IOException(file + ": there is no such file");
            }
        }
        if (hasDisplay()) {
            SandboxWindow.open(files.stream().map(Path::of).toList());
        } else {
            writePages(files.isEmpty() ? List.of("sample") : files);
        }
    }

    /** Tells whether windows can be shown. A display may be named and yet not answer. */
    static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            return false;
        }
    }

    private void writePages(List<String> models) throws IOException, ExecutionException, InterruptedException {
        List<Hardcopy> pages = new ArrayList<>();
        for (String model : models) {
            pages.add(Hardcopy.of(new View(load(model).document())).withScale(Scale.FIT));
        }
        String stem = String.valueOf(Path.of(models.get(0)).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path pdf = Path.of(stem + ".pdf");
        for (int number = 2; Files.exists(pdf, LinkOption.NOFOLLOW_LINKS); number++) {
            pdf = Path.of(stem + "-" + number + ".pdf");
        }
        Hardcopy all = pages.stream().reduce(Hardcopy::followedBy).orElseThrow();
        for (String warning : await("Writing", all.start(pdf)).warnings()) {
            warn(pdf, warning);
        }
        out().println("There is no display, so the page was written to " + pdf + " instead.");
    }
}
