package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Camera;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.UserData;
import dev.burin.scene.ViewState;
import dev.burin.time.TimerManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StateGlideTest {
    private final Segment model = new Segment("model");
    private final KeyPath lid = part("lid");
    private final KeyPath base = part("base");
    private final View view = new View(model);
    private final TimerManager timer = new TimerManager();
    private final ViewState assembled = view.state();
    private final ViewState apart = assembled
            .withCamera(view.camera().movedBy(new Vector3d(4, 0, 0)))
            .withExplosion(lifted(0, 10))
            .withHiddenParts(List.of(base))
            .withAttachments(Map.of("marks", UserData.of("cloud")));

    @BeforeEach
    void giveTimer() {
        view.setTimerManager(timer);
        view.setTransitionTime(Duration.ofMillis(200));
    }

    @Test
    void aDocumentCarriesTheStateToAnotherView() {
        view.setState(apart);
        assertThat(new View(view.document()).state()).isEqualTo(apart);
        var other = new View();
        other.setDocument(view.document());
        assertThat(other.state()).isEqualTo(apart);
        assertThat(other.bounds().min().z()).isEqualTo(10);
    }

    @Test
    void onePlacementBecomesAMoveThatTheSliderLeavesAlone() {
        view.setExplosion(lifted(0, 10));
        view.instances().setPlacement(lid, new Matrix4d().translation(3, 0, 10));
        view.setExplosion(view.explosion().withAmount(0));
        assertLidAt(3, 0);
    }

    @Test
    void cameraAndPartsArriveTogetherAndTheMarkupLast() {
        view.animateTo(apart);
        tick(100);
        assertLidAt(0, 5);
        assertThat(view.camera().target().x())
                .isCloseTo(assembled.camera().target().x() + 2, within(1e-9));
        assertThat(view.attachments()).isEmpty();
        tick(200);
        assertThat(view.state()).isEqualTo(apart);

        view.animateTo(assembled);
        tick(300);
        assertLidAt(0, 5);
        tick(400);
        assertThat(view.state()).isEqualTo(assembled);
    }

    @Test
    void partsGoStraightFromOneExplosionToAnother() {
        view.setState(apart);
        view.animateTo(apart.withExplosion(lifted(6, 0)));
        tick(100);
        assertLidAt(3, 5);
    }

    @Test
    void aPartTurnsAboutItsMiddle() {
        var turned = new Matrix4d().translation(0.5, 0.5, 0).rotateZ(2).translate(-0.5, -0.5, 0);
        view.animateTo(assembled.withExplosion(Explosion.NONE.withMoves(Map.of(lid, turned))));
        tick(100);
        var half = new Matrix4d().translation(0.5, 0.5, 0).rotateZ(1).translate(-0.5, -0.5, 0);
        assertThat(half.equals(view.instances().placement(lid), 1e-9)).isTrue();
    }

    @Test
    void takingTheCameraLetsTheRestArrive() {
        view.animateTo(apart);
        tick(50);
        view.setCamera(Camera.DEFAULT);
        tick(60);
        assertThat(view.state()).isEqualTo(apart.withCamera(Camera.DEFAULT));
    }

    @Test
    void settingAStateEndsAGlide() {
        view.animateTo(apart);
        view.setState(assembled);
        tick(200);
        assertThat(view.state()).isEqualTo(assembled);
    }

    private void tick(int milliseconds) {
        timer.tick(Duration.ofMillis(milliseconds));
    }

    private void assertLidAt(double x, double z) {
        assertThat(view.instances().bounds(lid).min().distance(x, 0, z)).isLessThan(1e-9);
    }

    private Explosion lifted(double x, double z) {
        return Explosion.of(List.of(Explosion.Step.of(lid, new Vector3d(x, 0, z), new Vector3d())));
    }

    private KeyPath part(String name) {
        model.child(name).insert(Shapes.box(new Vector3d(0), new Vector3d(1)));
        return model.child(name).ownerPath();
    }
}
