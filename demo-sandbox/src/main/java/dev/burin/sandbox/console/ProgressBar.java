package dev.burin.sandbox.console;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** One line that a terminal redraws, and that is wiped at the end. It prints nothing into a pipe or a file. */
final class ProgressBar implements AutoCloseable {
    /** The time between redraws, and before the first, so that quick work shows no bar. */
    static final Duration INTERVAL = Duration.ofMillis(200);

    private static final int CELLS = 30;
    private static final boolean ON_TERMINAL = isTerminal();

    private final String label;
    private final PrintWriter err;
    private int shownLength;

    ProgressBar(String label, PrintWriter err) {
        this.label = label;
        this.err = err;
    }

    void show(double fraction) {
        if (ON_TERMINAL) {
            int filled = (int) (fraction * CELLS);
            String line = label + " [" + "#".repeat(filled) + " ".repeat(CELLS - filled) + "] " + (int) (100 * fraction)
                    + "%";
            shownLength = line.length();
            err.append('\r').append(line).flush();
        }
    }

    @Override
    public void close() {
        if (shownLength > 0) {
            err.append('\r').append(" ".repeat(shownLength)).append('\r').flush();
        }
    }

    private static boolean isTerminal() {
        try {
            // Linux can tell about standard error itself. The console speaks only for input and output.
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException otherSystem) {
            return hasConsole();
        }
    }

    // JDK 22 to 24 give a console even in a pipe, and have a method that tells the difference.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}
