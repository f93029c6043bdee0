package dev.burin.sandbox.cli;

import dev.burin.printing.Hardcopy;
import dev.burin.task.Task;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.attribute.HashPrintRequestAttributeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "print", description = "Sends the page to a printer.", sortOptions = false, abbreviateSynopsis = true)
final class PrintCommand extends PageCommand {

    @Parameters(paramLabel = "FILE", description = "A model, or the word sample.")
    private String input = "";

    @Option(names = "--printer", paramLabel = "NAME", description = "The default is the system's.")
    private @Nullable String printer;

    @Override
    protected void run() throws IOException, ExecutionException, PrinterException, InterruptedException {
        checkOptions();
        file = input;
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(findPrinter());
        Hardcopy hardcopy = pagesOf(open(input, false), false);
        try {
            await("Printing", Task.start(context -> hardcopy.print(job, new HashPrintRequestAttributeSet(), context)))
                    .warnings()
                    .forEach(warning -> warn(file, warning));
        } catch (ExecutionException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw new IOException(file + ": cannot print: " + cause.getMessage(), cause);
        }
    }

    private PrintService findPrinter() throws IOException {
        List<PrintService> all = List.of(PrintServiceLookup.lookupPrintServices(null, null));
        Optional<PrintService> found = printer == null
                ? Optional.ofNullable(PrintServiceLookup.lookupDefaultPrintService())
                : all.stream()
                        .filter(service -> service.getName().equalsIgnoreCase(printer))
                        .findFirst();
        String missing =
                printer == null ? "there is no default printer" : "there is no printer named \"" + printer + "\"";
        String advice = all.isEmpty()
                ? "; add one to the system, or use \"burin export\""
                : "; choose --printer from: "
                        + all.stream().map(PrintService::getName).collect(Collectors.joining(", "));
        return found.orElseThrow(() -> new IOException(file + ": " + missing + advice));
    }
}
