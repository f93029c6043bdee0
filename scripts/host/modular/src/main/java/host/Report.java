package host;

import dev.burin.io.ExportFormat;
import dev.burin.io.ExportJob;
import dev.burin.io.Exporter;
import dev.burin.io.ImageFiles;
import dev.burin.io.Importer;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.view.View;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Uses what a module can lose: the font, strings, services and image readers. Arguments: MODEL NAME */
public final class Report {
    /** A format of the host's own, in a package that it does not export. */
    public static final class Greeting implements ExportFormat {
        @Override
        public String name() {
            return "Greeting";
        }

        @Override
        public List<String> extensions() {
            return List.of("txt");
        }

        @Override
        public Kind kind() {
            return Kind.MODEL;
        }

        @Override
        public void write(ExportJob job, OutputStream out) throws IOException {
            out.write("hello".getBytes(StandardCharsets.UTF_8));
        }
    }

    private Report() {}

    public static void main(String[] arguments) throws IOException {
        if (!View.class.getModule().isNamed()) {
            throw new IllegalStateException("Burin is on the class path");
        }
        String name = arguments[1];
        var view = new View(Importer.of(Path.of(arguments[0])).read().document());
        Hardcopy.of(view).withSheet(DrawingSheet.THIRD_ANGLE).write(Path.of(name + ".pdf"));
        for (String extension : List.of(".txt", ".svg", ".jpg")) {
            Exporter.of(view).write(Path.of(name + extension));
        }
        ImageFiles.read(Path.of(name + ".jpg"));

        // One red pixel, in a format that the JDK cannot read.
        byte[] tga = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, 0, (byte) 0xFF};
        int pixel = ImageFiles.read(Files.write(Path.of(name + ".tga"), tga))
                .pixels()
                .get(0);
        System.out.println(Integer.toHexString(pixel));
    }
}
