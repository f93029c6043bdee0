package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.scene.Segment;
import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ImportTaskTest extends FolderFixture {
    private static final Duration PATIENCE = Duration.ofSeconds(50);

    @Test
    void applicationsFormatIsListedFirstAndUsed() throws Exception {
        assertThat(Importer.formats())
                .extracting(FileFormat::name)
                .startsWith("Probe")
                .contains("STL", "glTF", "3MF");
        assertThat(childNames(
                        Importer.of(write("a.probe", "hello")).start().await().segment()))
                .containsExactly("hello");
    }

    @Test
    void progressRisesToOneAndListenersHearTheEnd() throws Exception {
        var pending = new ArrayDeque<Runnable>();
        ImportTask task = Importer.of(write("a.stl", Samples.binaryStl(Samples.sheet(120))))
                .start(pending::add);
        List<Double> fractions = new ArrayList<>();
        List<ImportStatus> statuses = new ArrayList<>();
        task.addProgressListener(fractions::add);
        task.addStatusListener(statuses::add);
        assertThat(task.status()).isEqualTo(ImportStatus.RUNNING);
        assertThat(task.await(Duration.ofMillis(1))).isFalse();
        pending.remove().run();
        assertThat(fractions).isSorted().hasSizeGreaterThan(3).endsWith(1.0);
        assertThat(statuses).containsExactly(ImportStatus.SUCCEEDED);
        assertThat(task.await().camera().target().distance(new Vector3d(60, 60, 0)))
                .isLessThan(1e-9);
    }

    @Test
    void waitingOnTheEventThreadAttachesThere() throws Exception {
        Importer importer = Importer.of(write("a.probe", "part"));
        var waits = new FutureTask<>(() -> {
            var scene = new Segment();
            List<Boolean> editsOnEventThread = new ArrayList<>();
            scene.addListener(changes -> editsOnEventThread.add(EventQueue.isDispatchThread()));
            Importer into = importer.withDestination(scene);
            assertThat(into.start().await().segment()).isSameAs(scene);
            assertThat(into.start().await(PATIENCE)).isTrue();
            into.start().future().get();
            into.start().future().thenApply(ImportResult::segment).join();
            assertThat(childNames(scene)).containsExactly("a", "a", "a", "a");
            return editsOnEventThread;
        });
        EventQueue.invokeLater(waits);
        assertThat(waits.get()).containsExactly(true, true, true, true);
    }

    @Test
    void cancelLeavesTheSceneAsItWas() throws Exception {
        var scene = new Segment();
        ImportTask task =
                Importer.of(write("a.probe", "endless")).withDestination(scene).start();
        task.future().cancel(true);
        assertThatThrownBy(task::await).isInstanceOf(CancellationException.class);
        assertThat(task.status()).isEqualTo(ImportStatus.CANCELLED);
        assertThat(scene.members()).isEmpty();
    }

    @Test
    void cancelAfterReadingButBeforeAttachingStillCounts() throws Exception {
        var scene = new Segment();
        Importer importer = Importer.of(write("a.probe", "part")).withDestination(scene);
        var started = new FutureTask<>(() -> {
            ImportTask task = importer.start(Runnable::run);
            task.cancel();
            return task;
        });
        EventQueue.invokeLater(started);
        started.get().await(PATIENCE);
        assertThat(started.get().status()).isEqualTo(ImportStatus.CANCELLED);
        assertThat(scene.members()).isEmpty();
    }

    @Test
    void statusTellsFailuresApart() throws Exception {
        Map<Path, ImportStatus> expected = Map.of(
                folder.resolve("absent.stl"),
                ImportStatus.FILE_NOT_FOUND,
                folder,
                ImportStatus.UNREADABLE,
                write("a.iges", "not a model"),
                ImportStatus.UNSUPPORTED_FORMAT,
                write("a.stl", "solid\nvertex 1 2"),
                ImportStatus.MALFORMED,
                write("a.probe", "greedy"),
                ImportStatus.OVER_LIMIT);
        var scene = new Segment();
        for (Map.Entry<Path, ImportStatus> entry : expected.entrySet()) {
            ImportTask task = Importer.of(entry.getKey()).withDestination(scene).start();
            assertThatThrownBy(task.future()::get).hasCauseInstanceOf(ImportException.class);
            assertThat(task.status()).isEqualTo(entry.getValue());
        }
        assertThat(scene.members()).isEmpty();
    }

    @Test
    void everyFileIsClosedWhereverACancelFalls() throws Exception {
        Path descriptors = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(descriptors), "listing open files needs Linux");
        write("t.png", Samples.png());
        write("a.mtl", "newmtl m\nmap_Kd t.png");
        write("a.bin", Samples.gltfBuffer());
        List<Path> files = List.of(
                write("a.obj", "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"),
                write(
                        "a.gltf",
                        Samples.gltf(
                                "a.bin",
                                "\"nodes\": [{\"mesh\": 0}], "
                                        + "\"meshes\": [{\"primitives\": [{\"attributes\": {\"POSITION\": 0}}]}]")),
                write("a.3mf", Samples.zip("3D/3dmodel.model", Samples.model3mf("", "", ""))),
                write("a.stl", Samples.binaryStl(Samples.sheet(2))));
        for (Path file : files) {
            for (double when : new double[] {0, 0.6, 2}) {
                var pending = new ArrayDeque<Runnable>();
                ImportTask task = Importer.of(file).start(pending::add);
                task.addProgressListener(fraction ->
                        Stream.of(task).filter(unused -> fraction > when).forEach(ImportTask::cancel));
                pending.remove().run();
                assertThat(task.status()).isEqualTo(when < 1 ? ImportStatus.CANCELLED : ImportStatus.SUCCEEDED);
            }
        }
        String real = folder.toRealPath().toString();
        for (File open : descriptors.toFile().listFiles()) {
            assertThat(open.getCanonicalPath()).doesNotStartWith(real);
        }
    }

    @Test
    void aDeletedDestinationIsAFailureAndNotACancel() throws Exception {
        var pending = new ArrayDeque<Runnable>();
        Segment destination = new Segment().addChild("soon gone");
        ImportTask task = Importer.of(write("a.probe", "part"))
                .withDestination(destination)
                .start(pending::add);
        destination.delete();
        pending.remove().run();

        assertThat(task.status()).isEqualTo(ImportStatus.FAILED);
    }
}
