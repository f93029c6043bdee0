package dev.burin.scene;

import static dev.burin.scene.Scenes.CUBE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Cuboid;
import dev.burin.geometry.Curve;
import dev.burin.geometry.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private final Segment model = new Segment("model");
    private final Geometry plate = model.insert(CUBE);
    private final Segment arm = model.child("arm 𝟙").set(Attribute.OPACITY, 0.5);
    private final Geometry wire = arm.insert(Shapes.circle(new Vector3d(), new Vector3d(0, 0, 1), 1));
    private final Segment bolt = new Segment("bolt M8").set(Attribute.OPACITY, 1.0);
    private final Geometry head = bolt.insert(CUBE);
    private final Include first = arm.include(bolt, Condition.of("never"));
    private final Include second = model.include(bolt);

    @Test
    void scopesWidenAndEachKeyComesOnce() {
        assertThat(model.search().in(Search.Scope.SEGMENT).all()).containsExactly(model, plate, arm, second);
        assertThat(model.search().in(Search.Scope.SUBSEGMENTS).all())
                .containsExactly(model, plate, arm, wire, first, second);
        assertThat(model.search().all()).containsExactly(model, plate, arm, wire, first, bolt, head, second);
    }

    @Test
    void filtersCombine() {
        head.setUserData("maker", UserData.of("Müller"));
        plate.setUserData("maker", UserData.of(new byte[] {1}));
        assertThat(model.search().ofType(Include.class).all()).containsExactly(first, second);
        assertThat(model.search().ofShape(Curve.class).all()).containsExactly(wire);
        assertThat(model.search().withAttribute(Attribute.OPACITY).all()).containsExactly(arm, bolt);
        assertThat(model.search().withAttribute(Attribute.OPACITY, 1.0).all()).containsExactly(bolt);
        assertThat(model.search().withUserData("maker").all()).containsExactly(plate, head);
        assertThat(model.search()
                        .ofShape(Cuboid.class)
                        .withUserData("maker", UserData.of("Müller"))
                        .all())
                .containsExactly(head);
    }

    @ParameterizedTest
    @CsvSource({"*,3", "arm ?,1", "*m*,2", "bolt,0", "b*t*8,1", "mod.l,0", "MODEL,0", "model**,1"})
    void patternMustFitTheWholeName(String pattern, int count) {
        assertThat(model.search().named(pattern).all()).hasSize(count);
    }

    @Test
    void firstStopsAtTheFirstMatch() {
        List<Key> tried = new ArrayList<>();
        assertThat(model.search().where(tried::add).ofType(Geometry.class).first())
                .contains(plate);
        assertThat(tried).containsExactly(model, plate);
    }
}
