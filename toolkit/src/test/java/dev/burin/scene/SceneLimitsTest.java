package dev.burin.scene;

import static dev.burin.scene.Scenes.CUBE;
import static dev.burin.scene.Scenes.assertRefused;
import static dev.burin.scene.Scenes.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.burin.view.View;
import dev.burin.view.internal.ViewNodes;
import java.awt.EventQueue;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneLimitsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void deepestSceneWorksOnAnOrdinaryStack(boolean byIncludes) throws Exception {
        var task = new FutureTask<>(() -> exerciseDeepest(byIncludes), true);
        new Thread(task).start();
        assertThat(task.get()).isTrue();
    }

    private static void exerciseDeepest(boolean byIncludes) {
        var root = new Segment("root");
        Segment deepest = root;
        for (int level = 0; level < Segment.MAX_NESTING; level++) {
            deepest = (byIncludes ? deepest.include(new Segment()).target() : deepest.addChild("")).translate(1, 0, 0);
        }
        Segment last = deepest;
        Geometry cube = last.insert(CUBE);
        assertRefused("1000 levels", () -> last.addChild("one more"));
        assertRefused("1000 levels", () -> new Segment().include(root));

        var view = new View(root);
        last.translate(1, 0, 0);
        assertThat(view.bounds().min().x()).isEqualTo(1001);
        assertThat(root.bounds()).isEqualTo(view.bounds());
        assertThat(root.independentCopy().bounds()).isEqualTo(view.bounds());
        assertThat(root.search().ofType(Geometry.class).all()).containsExactly(cube);
        assertThat(KeyPath.all(root, cube)).containsExactly(view.keyPath(cube));
        root.members().get(0).copyTo(root);
        assertThat(drawn(root)).hasSize(2);
        root.clear();
        assertThat(view.bounds().isEmpty()).isTrue();
        assertThat(new Segment().include(root).target()).isSameAs(root);
    }

    @Test
    void doublingIncludesAreRefusedWithoutBeingExpanded() {
        Segment full = doubled(24);
        var top = new Segment("top");
        top.include(full);
        assertRefused("33554432 instances", () -> top.include(full));
        assertThat(top.members()).hasSize(1);
        assertThat(top.search().ofType(Geometry.class).all()).hasSize(1);
        Key cube = top.search().ofType(Geometry.class).first().orElseThrow();
        assertRefused("and more", () -> KeyPath.of(cube, top));
    }

    @Test
    void growthAtTheBottomCountsForEveryInstanceAndDeletingMakesRoom() {
        Segment top = doubled(24);
        Segment bottom =
                top.search().named("bottom").first().map(Segment.class::cast).orElseThrow();
        assertRefused("instances", () -> bottom.insert(CUBE));
        top.includes().get(0).delete();
        bottom.insert(CUBE);
        assertRefused("instances", () -> bottom.insert(CUBE));
        assertThat(bottom.geometry()).hasSize(2);
    }

    @Test
    void shownSceneBelongsToTheEventThread() throws Exception {
        var model = new Segment("model");
        var portfolio = new Portfolio();
        var shared = new Segment();
        Segment paint = portfolio.defineStyle("paint");
        model.pushPortfolio(portfolio).include(shared);
        var view = new View(model);
        EventQueue.invokeAndWait(() -> ViewNodes.setOnScreen(view, true));
        List<Runnable> edits = List.of(
                () -> model.addChild("x"),
                () -> shared.insert(CUBE),
                () -> paint.set(Attribute.GLOSS, 1.0),
                () -> portfolio.defineStyle("new"),
                () -> new Segment().include(shared),
                () -> new Segment().moveTo(model),
                view::fit);
        for (Runnable edit : edits) {
            assertThatIllegalStateException().isThrownBy(edit::run).withMessageContaining("event thread");
        }
        assertThat(model.search().all()).hasSize(3);

        var copy = new AtomicReference<Segment>(model);
        EventQueue.invokeAndWait(() -> {
            edits.forEach(Runnable::run);
            copy.set(model.independentCopy());
        });
        assertThat(Objects.requireNonNull(copy.get()).clear().members()).isEmpty();
        EventQueue.invokeAndWait(() -> ViewNodes.setOnScreen(view, false));
        assertThat(model.clear().members()).isEmpty();
    }

    private static Segment doubled(int times) {
        var top = new Segment("bottom");
        top.insert(CUBE);
        for (int i = 0; i < times; i++) {
            Segment below = top;
            top = new Segment();
            top.include(below);
            top.include(below);
        }
        return top;
    }
}
