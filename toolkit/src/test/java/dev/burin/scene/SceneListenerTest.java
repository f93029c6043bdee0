package dev.burin.scene;

import static dev.burin.scene.Scenes.CUBE;
import static dev.burin.scene.Scenes.assertRefused;
import static dev.burin.scene.Scenes.faces;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SceneListenerTest {
    private final Segment model = new Segment("model");
    private final Segment part = model.child("part");
    private final List<SceneChanges> heard = new ArrayList<>();
    private final SceneListener listener = heard::add;

    @Test
    void nestedBatchesAreHeardOnceAtTheEnd() {
        model.addListener(listener);
        model.batch(() -> {
            model.batch(() -> part.setName("renamed"));
            part.insert(CUBE);
            assertThat(heard).isEmpty();
        });
        assertThat(heard).hasSize(1);
        assertThat(heard.get(0).modified()).containsExactly(part);
        assertThat(heard.get(0).added()).isEqualTo(Set.copyOf(part.geometry()));
        model.removeListener(listener);
        part.clear();
        assertThat(heard).hasSize(1);
    }

    @Test
    void batchThatFailsStillReportsWhatItDid() {
        model.addListener(listener);
        assertRefused("cycle", () -> model.batch(() -> part.translate(1, 0, 0).include(model)));
        part.translate(1, 0, 0);
        assertThat(heard).hasSize(2);
    }

    @Test
    void batchSurvivesJoiningAnotherScene() {
        var other = new Segment();
        other.addListener(listener);
        model.batch(() -> {
            other.include(part);
            part.insert(CUBE);
        });
        assertThat(heard)
                .singleElement()
                .satisfies(changes -> assertThat(changes.added()).hasSize(2));
    }

    @Test
    void editsAreHeardThroughIncludesAndStylesButNotFromSiblings() {
        Segment shared = model.child("shared");
        Segment source = faces(Color.RED);
        part.pushStyle(Style.of(source)).include(shared);
        part.addListener(listener);
        model.child("sibling").insert(CUBE);
        shared.detach();
        assertThat(heard).isEmpty();
        shared.setUserData("note", UserData.of("x"));
        source.set(Attribute.GLOSS, 1.0);
        assertThat(heard).map(SceneChanges::modified).containsExactly(Set.of(shared), Set.of(part));
    }

    @Test
    void moveIsOneBatchThatRemovesAndAdds() {
        Geometry cube = model.insert(CUBE);
        model.addListener(listener);
        cube.moveTo(part);
        assertThat(heard).map(SceneChanges::removed).containsExactly(Set.of(cube));
        assertThat(heard).map(SceneChanges::added).containsExactly(Set.of(cube));
    }

    @Test
    void listenerHearsOfItsSegmentGoingWithAnAncestor() {
        part.addListener(listener);
        model.delete();
        assertThat(heard).map(SceneChanges::removed).containsExactly(Set.of(part));
    }

    @Test
    void listenersMayEditOrFailWithoutSilencingOthers() {
        model.addListener(changes -> {
            if (!changes.added().isEmpty()) {
                part.setName("filled");
                throw new IllegalStateException("a listener's own fault");
            }
        });
        model.addListener(listener);
        Geometry cube = part.insert(CUBE);
        assertThat(heard).flatMap(SceneChanges::added).containsExactly(cube);
        assertThat(heard).flatMap(SceneChanges::modified).containsExactly(part);
    }
}
