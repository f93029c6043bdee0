package dev.burin.operator;

import static dev.burin.view.MouseButton.LEFT;

import dev.burin.geometry.Plane;
import dev.burin.scene.Explosion;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class SectionDragTest extends OperatorRig {
    private final SectionOperator section = stack.push(new SectionOperator());

    @Test
    void arrowMovesItsPlaneAsFarAsTheEndOfWhatIsShown() {
        section.place(Plane.of(new Vector3d(), new Vector3d(1, 0, 0)));
        drag(LEFT, 330, 200, 355, 260);
        assertNear(point(), 25, 0, 0);

        var step = Explosion.Step.of(model.child("right").ownerPath(), new Vector3d(50, 0, 0), new Vector3d());
        view.setExplosion(Explosion.of(List.of(step)));
        drag(LEFT, 355, 200, 595, 200);
        assertNear(point(), 190, 0, 0);
    }

    @Test
    void arrowThatPointsAtTheEyeComesNearerAsThePointerGoesDown() {
        section.place(Plane.of(new Vector3d(), new Vector3d(0, -1, 0)));
        drag(LEFT, 300, 200, 340, 220);
        assertNear(point(), 0, -20, 0);
    }

    private Vector3dc point() {
        return section.planes().list().get(0).point();
    }
}
