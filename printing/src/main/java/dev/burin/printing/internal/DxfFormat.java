package dev.burin.printing.internal;

import dev.burin.io.ExportFormat;
import dev.burin.io.ExportJob;
import dev.burin.printing.page.internal.PageSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Drawing Exchange Format, as the toolkit's registry lists it. It lays a page out in its own way. */
public final class DxfFormat implements ExportFormat {
    public DxfFormat() {}

    @Override
    public String name() {
        return "DXF";
    }

    @Override
    public List<String> extensions() {
        return List.of("dxf");
    }

    @Override
    public Kind kind() {
        return Kind.PAGE;
    }

    @Override
    public void write(ExportJob job, OutputStream out) throws IOException {
        DxfPage.write(new SnapshotSource(job.snapshot(), new PageSettings()), out, job.context())
                .forEach(job::warn);
    }
}
