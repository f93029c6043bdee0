package dev.burin.io.internal.burin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.io.ImportException;
import dev.burin.io.ImportStatus;
import dev.burin.io.Importer;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.ViewState;
import dev.burin.task.TaskContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damage under a right checksum, as a faulty writer would leave it. */
class DamagedSceneTest {
    @Test
    void anyChangedByteIsReadOrRefusedAsMalformed(@TempDir Path folder) throws IOException {
        var model = new Segment("model");
        var bolt = new Segment("bolt");
        KeyPath part = KeyPath.of(bolt, model.addChild("a").include(bolt), model);
        Explosion apart = Explosion.of(List.of(Explosion.Step.of(part, new Vector3d(1), new Vector3d())))
                .withMoves(Map.of(part, new Matrix4d().translation(1, 2, 3)));
        Document document = Document.of(model)
                .withCurrentState(ViewState.of(Camera.DEFAULT)
                        .withHiddenParts(List.of(part))
                        .withExplosion(apart));
        document.annotations().setReference("anchor", part);
        TaskContext context = TaskContext.unattended();
        byte[] scene = new SceneEncoder(document).encode(context);
        List<String> refusals = new ArrayList<>();
        for (int at = 0; at < scene.length; at++) {
            byte[] changed = scene.clone();
            changed[at] = (byte) (changed[at] + 5);
            var file = new ByteArrayOutputStream();
            file.write(Chunk.fileHeader());
            file.write(Chunk.encode(Chunk.SCENE, changed, context));
            file.write(Chunk.encode(Chunk.END, new byte[0], context));
            try {
                Importer.of(Files.write(folder.resolve("bad.burin"), file.toByteArray()))
                        .read();
            } catch (ImportException refusal) {
                assertThat(refusal.status()).as(refusal.getMessage()).isEqualTo(ImportStatus.MALFORMED);
                refusals.add(refusal.getMessage());
            }
        }
        assertThat(refusals).allMatch(line -> line.contains("is damaged")).anyMatch(line -> line.contains("key path"));
    }
}
