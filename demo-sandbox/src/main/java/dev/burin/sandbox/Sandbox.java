package dev.burin.sandbox;

import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.sandbox.ui.Settings;
import java.awt.Desktop;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Starts the viewer. */
public final class Sandbox {
    private Sandbox() {}

    /**
     * Shows a window, and starts to load files into it: the built-in sample if there are none. It returns once the
     * window is up. Call it off the event thread.
     */
    public static void open(List<Path> files) throws InterruptedException, ExecutionException {

        var settings = new Settings(Settings.usualFile());
        Runnable start = () -> {
            var window = new SandboxWindow(settings);
            window.files.open(files.isEmpty() ? List.of(BuiltInModels.SAMPLE) : files);
            window.frame.setVisible(true);
            joinDesktop(window);
        };
        CompletableFuture.runAsync(start, EventQueue::invokeLater).get();
    }

    // On macOS, Quit in the application's menu would otherwise end the program with no prompt.
    private static void joinDesktop(SandboxWindow window) {
        if (System.getProperty("os.name", "").startsWith("Mac")
                && Desktop.getDesktop().isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
            Desktop.getDesktop().setQuitHandler((event, response) -> {
                response.cancelQuit();
                window.quit();
            });
        }
    }
}
