package dev.burin.io;

import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;

/** An application's own format, whose behaviour each test chooses through the file's name or content. */
public final class ProbeFormat implements ImportFormat, ExportFormat {
    @Override
    public String name() {
        return "Probe";
    }

    @Override
    public List<String> extensions() {
        return List.of("probe");
    }

    @Override
    public Kind kind() {
        return Kind.MODEL;
    }

    @Override
    public Document read(ImportJob job) throws IOException {
        String order = Files.readString(job.file());
        waitForCancel(order.equals("endless"), job.context());
        if (order.equals("greedy")) {
            throw new OutOfMemoryError("Java heap space");
        }
        var model = new Segment();
        model.addChild(order);
        return Document.of(model);
    }

    @Override
    public void write(ExportJob job, OutputStream out) throws IOException {
        out.write(new byte[200_000]);
        job.openSibling("companion.txt").write('x');
        String order = job.document().model().name();
        waitForCancel(order.equals("endless"), job.context());
        if (order.equals("greedy")) {
            throw new OutOfMemoryError("Java heap space");
        }
        if (order.equals("full")) {
            throw new IOException("No space left on device");
        }
    }

    private static void waitForCancel(boolean waiting, TaskContext context) {
        while (waiting) {
            context.report(0.5);
            java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
        }
    }
}
