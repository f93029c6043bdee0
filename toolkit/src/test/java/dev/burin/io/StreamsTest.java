package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.view.View;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    private final View view = new View();

    @TempDir
    Path folder;

    private static final class Sink extends ByteArrayOutputStream {
        @Override
        public void close() {
            throw new AssertionError("the host's stream was closed");
        }
    }

    private static InputStream streamOf(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public void close() {
                throw new AssertionError("the host's stream was closed");
            }
        };
    }

    @BeforeEach
    void makeBox() {
        view.model().set(Attribute.FACE_COLOR, Color.RED).insert(Shapes.box(new Vector3d(), new Vector3d(1, 2, 3)));
        view.setSize(40, 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"burin", "stl", "png", "jpg", "tga", "bmp", "gif"})
    void streamGetsWhatAFileWould(String extension) throws IOException {
        var out = new Sink();
        Exporter.of(view).write(out, extension);

        assertThat(Exporter.of(view)
                        .write(folder.resolve("export." + extension))
                        .file())
                .hasBinaryContent(out.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"burin", "stl", "obj"})
    void modelComesBackFromAStreamOnce(String extension) throws IOException {
        var out = new Sink();
        List<String> warnings = Exporter.of(view).write(out, "box." + extension).warnings();
        Importer importer = Importer.of(streamOf(out.toByteArray()), "C:\\uploads\\box." + extension);

        ImportResult result = importer.read();
        assertThat(result.segment().bounds().max()).isEqualTo(new Vector3d(1, 2, 3));
        assertThat(result.segment().name()).isIn("box", "model");
        assertThat(result.warnings()).isEmpty();
        assertThat(warnings.toString().contains("materials")).isEqualTo(extension.equals("obj"));
        assertThatThrownBy(importer::read).hasMessage("box." + extension + ": the stream has been read already");
    }

    @Test
    void streamFindsSiblingsOnlyInItsReferenceRoot() throws IOException {
        byte[] obj = Files.readAllBytes(
                Exporter.of(view).write(folder.resolve("box.obj")).file());

        assertThat(Importer.of(streamOf(obj), folder.resolve("box.obj").toString())
                        .read()
                        .warnings()
                        .toString())
                .contains("box.mtl");
        assertThat(Importer.of(streamOf(obj), "upload.obj")
                        .withReferenceRoot(folder)
                        .read()
                        .warnings())
                .isEmpty();
    }

    @Test
    void imageGoesThroughStreams() throws IOException {
        RasterImage image =
                RasterImage.of(2, 1, new int[] {0x80FF0000, 0xFF0000FF}).withName("dots.png");
        var out = new Sink();
        ImageFiles.write(image, out, "png");

        assertThat(ImageFiles.read(streamOf(out.toByteArray()), "dots.png", ImportLimits.DEFAULT))
                .isEqualTo(image);
    }

    @Test
    void errorsNameTheStreamAndTheCause() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        InputStream dropped = InputStream.nullInputStream();
        dropped.close();

        assertThatThrownBy(() -> Exporter.of(view).write(closed, "a.png")).hasMessage("a.png: Stream closed");
        assertThatThrownBy(() -> Exporter.of(view).write(new Sink(), "doc")).hasMessageContaining("extension must be");
        assertThatThrownBy(() -> Importer.of(dropped, "..")).hasMessageContaining("name must be");
        assertThatThrownBy(Importer.of(dropped, "a.stl")::read).hasMessage("a.stl: Stream closed");
        assertThatThrownBy(Importer.of(streamOf(new byte[0]), "a.stl")::read).hasMessage("a.stl: the file is empty");
        assertThatThrownBy(Importer.of(streamOf(new byte[101]), "a.stl")
                        .withLimits(ImportLimits.DEFAULT.withUnpackedBytes(100))::read)
                .hasMessage("a.stl: the stream is longer than the limit of 100 bytes");
    }
}
