package examples;

import dev.burin.io.ImportException;
import dev.burin.io.ImportResult;
import dev.burin.io.ImportTask;
import dev.burin.io.Importer;
import dev.burin.view.View;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Reads a model in the background, with its progress, its warnings and any error. Argument: MODEL */
public final class Importing {
    private Importing() {}

    public static void main(String[] arguments) throws InterruptedException {
        Path file = Path.of(arguments[0]);
        var view = new View();

        ImportTask task = Importer.of(file).withDestination(view.model()).start();
        task.addProgressListener(fraction -> System.err.printf("\r%3.0f%%", 100 * fraction)); // on a worker thread
        try {
            ImportResult result = task.await(); // or future(), cancel(), status()
            result.warnings().forEach(System.out::println);
            System.out.println(result.format().name() + ", " + view.bounds().diagonal() + " across");
        } catch (ImportException failure) {
            System.out.println(failure.status() + ": " + failure.getMessage());
        } catch (CancellationException cancelled) {
            System.out.println("cancelled"); // something called task.cancel()
        }
    }
}
