package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.lod.LodController;
import dev.burin.engine.lod.Workload;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Screen;
import dev.burin.engine.render.ViewContent;
import dev.burin.field.ColorMap;
import dev.burin.field.ColorScale;
import dev.burin.field.FieldPlot;
import dev.burin.field.ScalarField;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Viewport;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class FramePacerTest {
    private static final class FakeScreen implements Screen {
        final JComponent panel = new JPanel();
        final List<Frame> drawnAtOnce = new ArrayList<>();
        final AtomicInteger preparations = new AtomicInteger();
        volatile Runnable onPrepare = () -> {};
        Runnable onAdvance = () -> {};
        final List<Frame> interactive = new ArrayList<>();
        Outcome outcome = Outcome.SHOWN;
        int slowFrames;
        int timesForgotten;

        @Override
        public JComponent component() {
            return panel;
        }

        @Override
        public void prepare(Frame frame, TaskContext context) {
            preparations.incrementAndGet();
            onPrepare.run();
        }

        @Override
        public boolean uploadsGeometry() {
            return true;
        }

        @Override
        public void forgetInteractive() {
            timesForgotten++;
        }

        @Override
        public void draw(Frame frame, Raster raster) {
            drawnAtOnce.add(frame);
        }

        @Override
        public Outcome drawInteractive(Frame frame, Raster raster, Duration patience) {
            interactive.add(frame);
            return outcome;
        }

        @Override
        public void startInBackground(Frame frame, Raster raster) {
            slowFrames++;
        }

        @Override
        public boolean advance(Duration slice) {
            onAdvance.run();
            return true;
        }

        @Override
        public void abandon() {}

        @Override
        public Duration lastCost() {
            return Duration.ofMillis(20);
        }

        @Override
        public boolean hasImage() {
            return true;
        }

        @Override
        public void release() {}
    }

    private final FakeScreen screen = new FakeScreen();
    private final FramePacer pacer = new FramePacer(screen);
    private String subject = "first";

    private static DisplayList cloud(int points) {
        var model = new Segment();
        model.insert(Shapes.points(new Random(1).doubles(3L * points).toArray()));
        return DisplayList.of(model);
    }

    /** Looks at the unit cube from a place along X. From far along, it is out of sight. */
    private static Frame frame(double x, DisplayList... models) {
        Camera camera = Camera.of(new Vector3d(x, 0, 20), new Vector3d(x, 0, 0), new Vector3d(0, 1, 0));
        Viewport viewport = Viewport.of(camera.withField(4, 4), 100, 100);
        return new Frame(
                Stream.of(models)
                        .map(model ->
                                FrameView.of(ViewContent.of(model), viewport, RenderStyle.SHADED, Background.WHITE))
                        .toList(),
                100,
                100,
                Color.WHITE);
    }

    private static void until(BooleanSupplier done) throws InterruptedException {
        while (!done.getAsBoolean()) {
            Thread.sleep(2);
        }
    }

    private boolean paint(Frame frame, int side) {
        return pacer.update(frame, List.of(subject), side, side, Duration.ofMillis(50), System.nanoTime());
    }

    private void finish(Frame frame) throws InterruptedException {
        until(() -> paint(frame, 100));
    }

    @AfterEach
    void release() {
        pacer.release();
    }

    @Test
    void cheapFrameVouchesOnlyForFramesLikeIt() throws InterruptedException {
        DisplayList model = cloud(90_000);
        finish(frame(50, model));
        paint(frame(51, model), 100);
        paint(frame(0, model), 100);
        assertThat(screen.drawnAtOnce).containsExactly(frame(51, model));
    }

    @Test
    void smallWindowDoesNotVouchForALargeOne() throws InterruptedException {
        Frame frame = frame(0, cloud(90_000));
        finish(frame);
        paint(frame, 1000);
        assertThat(screen.drawnAtOnce).isEmpty();
    }

    @Test
    void changedHeavyModelIsUploadedInSlices() throws InterruptedException {
        finish(frame(0, cloud(90_000)));
        finish(frame(0, cloud(90_000)));
        assertThat(screen.drawnAtOnce).isEmpty();
    }

    @Test
    void failedPreparationIsTriedAgainOnlyForAChangedModel() throws InterruptedException {
        screen.onPrepare = () -> {
            throw new OutOfMemoryError("no room to cut");
        };
        DisplayList model = cloud(10);
        until(() -> !paint(frame(0, model), 100) && pacer.failure().isPresent());
        assertThat(paint(frame(1, model), 100)).isFalse();
        assertThat(pacer.failure()).containsInstanceOf(OutOfMemoryError.class);
        assertThat(screen.preparations).hasValue(1);

        screen.onPrepare = () -> {};
        finish(frame(0, cloud(10)));
        assertThat(pacer.failure()).isEmpty();
    }

    @Test
    void failedSlowFrameIsTriedAgainOnlyForAChangedModel() throws InterruptedException {
        screen.onAdvance = () -> {
            throw new CompletionException(new OutOfMemoryError("no room to draw"));
        };
        Frame frame = frame(0, cloud(90_000));
        until(() -> !paint(frame, 100) && pacer.failure().isPresent());
        assertThat(paint(frame, 100)).isFalse();
        assertThat(screen.slowFrames).isOne();

        screen.onAdvance = () -> {};
        finish(frame(0, cloud(90_000)));
        assertThat(pacer.failure()).isEmpty();
    }

    @Test
    void cameraMovesOverTheOldStateOfAModelButNotOverAnotherModel() throws InterruptedException {
        DisplayList before = cloud(10);
        finish(frame(0, before));
        var gate = new CompletableFuture<Boolean>();
        screen.onPrepare = gate::join;
        try {
            assertThat(paint(frame(1, cloud(20)), 100)).isFalse();
            int forgotten = screen.timesForgotten;
            subject = "second";
            assertThat(paint(frame(2, cloud(30)), 100)).isFalse();
            assertThat(screen.drawnAtOnce).containsExactly(frame(0, before), frame(1, before));
            assertThat(screen.timesForgotten).isGreaterThan(forgotten);
        } finally {
            gate.complete(true);
        }
    }

    @Test
    void viewsOfOneModelEachSettleOnTheirOwnLevels() throws InterruptedException {
        DisplayList model = cloud(200_000);
        Frame frame = frame(0, model, DisplayList.of(model.items()));
        var built = new Semaphore(0);
        var lod = new LodController(built::release);
        assertThat(lod.choose(frame)).isEmpty();
        built.acquire();
        Optional<LodController.Choice> interactive = lod.choose(frame);
        if (interactive.isEmpty()) {
            built.acquire();
            interactive = lod.choose(frame);
        }
        assertThat(interactive.orElseThrow().current()).isTrue();
        assertThat(interactive.orElseThrow().frame().models()).allMatch(list -> Workload.of(list) < 60_000);
    }

    @Test
    void levelsOutliveAChangeOfLayoutAndServeEveryViewOfTheirList() throws InterruptedException {
        DisplayList model = cloud(400_000);
        var built = new Semaphore(0);
        var lod = new LodController(built::release);
        assertThat(lod.choose(frame(0, model))).isEmpty();
        built.acquire();

        lod.keepOnly(List.of(model, model));
        assertThat(lod.choose(frame(0, model, model)).orElseThrow().current()).isTrue();
        assertThat(built.availablePermits()).isZero();
    }

    @Test
    void stepOfAFieldGetsLevelsOnlyIfItIsNotFleeting() throws InterruptedException {
        ScalarField field = ScalarField.on(
                Shapes.heightGrid(400, 0.002, 0.002, new double[400 * 400]).mesh());
        var model = new Segment();
        FieldPlot plot = FieldPlot.in(model, field, ColorScale.of(ColorMap.GRAY, 0, 1));
        Frame passed = frame(0, DisplayList.of(model));
        plot.setField(field.withVertexValues(new double[field.vertexCount()]));
        Frame last = frame(0, DisplayList.of(model));
        var built = new Semaphore(0);
        var lod = new LodController(built::release);

        assertThat(lod.choose(passed, true)).isEmpty();
        assertThat(lod.choose(last, false)).isEmpty();
        built.acquire();
        assertThat(lod.choose(last, false).orElseThrow().current()).isTrue();
    }

    @Test
    void droppedInteractiveFrameIsDrawnAtTheNextPaint() throws InterruptedException {
        DisplayList model = cloud(90_000);
        finish(frame(50, model));
        screen.interactive.clear();
        screen.outcome = Screen.Outcome.DROPPED;
        paint(frame(0, model), 100);
        screen.outcome = Screen.Outcome.SHOWN;
        paint(frame(0, model), 100);
        paint(frame(0, model), 100);
        assertThat(screen.interactive).containsExactly(frame(0, model), frame(0, model));
    }

    @Test
    void modestModelIsDrawnAsItIsHoweverSlowTheMachine() {
        Frame frame = frame(0, cloud(95_000));
        var lod = new LodController(() -> {});
        lod.learn(new LodController.Choice(frame, 0, true), Duration.ofSeconds(1), Duration.ofMillis(30));
        assertThat(lod.choose(frame).map(LodController.Choice::frame)).contains(frame);
    }
}
