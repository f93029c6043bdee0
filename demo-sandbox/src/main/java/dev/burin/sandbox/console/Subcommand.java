package dev.burin.sandbox.console;

import dev.burin.io.Importer;
import dev.burin.sandbox.file.ModelFile;
import dev.burin.task.Task;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every subcommand needs: its streams, a way to load a model, and a progress bar. */
public abstract class Subcommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec = CommandSpec.create();

    protected abstract void run() throws Exception;

    @Override
    public final Integer call() throws Exception {
        run();
        return 0;
    }

    public final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    public final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Prints a warning about a file on standard error. */
    public final void warn(Object file, String warning) {
        err().println("burin: " + file + ": warning: " + warning);
    }

    /** Returns the error to throw for exit status 2. */
    public final CommandLine.ParameterException wrongUsage(String complaint) {
        return new CommandLine.ParameterException(spec.commandLine(), complaint);
    }

    /** Loads a FILE argument, and prints its warnings. */
    public final ModelFile load(String file) throws ExecutionException, InterruptedException {
        return load(file, UnaryOperator.identity());
    }

    /** Loads a FILE argument with options, such as {@code importer -> importer.withCreaseAngle(45)}. */
    public final ModelFile load(String file, UnaryOperator<Importer> options)
            throws ExecutionException, InterruptedException {
        ModelFile model = await("Reading", Task.start(context -> ModelFile.read(Path.of(file), options, context)));
        model.warnings().forEach(warning -> warn(file, warning));
        return model;
    }

    /** Waits for a task behind a progress bar with a label such as "Writing", and returns its result. */
    public final <T> T await(String label, Task<T> task) throws ExecutionException, InterruptedException {
        try (var bar = new ProgressBar(label, err())) {
            while (!task.await(ProgressBar.INTERVAL)) {
                bar.show(task.progress());
            }
            return task.future().get();
        }
    }
}
