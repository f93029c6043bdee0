package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.engine.render.Frames;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Document;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.internal.Nodes;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class PmiFollowerTest {
    private final Document document = Document.of(new Segment("model"));
    private final KeyPath left = part(0);
    private final KeyPath right = part(10);
    private final View view = new View(document);

    @Test
    void dimensionsMoveHideAndGoWithTheirParts() {
        dimension(left);
        dimension(right);
        assertThat(places()).containsExactly(0.0, 10.0);

        view.instances().setPlacement(right, new Matrix4d().translation(5, 0, 0));
        ((Segment) left.leaf()).translate(-2, 0, 0);
        assertThat(places()).containsExactly(-2.0, 15.0);

        view.instances().hide(List.of(left));
        assertThat(places()).containsExactly(15.0);
        view.lookFrom(StandardView.FRONT);
        assertThat(view.camera().target().distance(15.5, 0.5, 2.5)).isLessThan(1e-6);

        ((Segment) right.leaf()).detach();
        assertThat(places()).isEmpty();
    }

    @Test
    void thoseOfAnAssemblyAreLeftOutWhileItIsApart() {
        dimension(KeyPath.of(view.model()));
        view.instances().setPlacement(right, new Matrix4d().translation(5, 0, 0));
        assertThat(places()).isEmpty();
        view.setExplosion(Explosion.NONE);
        assertThat(places()).containsExactly(0.0);
    }

    private KeyPath part(double x) {
        Segment part = document.model().addChild("part").translate(x, 0, 0);
        part.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        return part.ownerPath();
    }

    private void dimension(KeyPath part) {
        view.annotations()
                .child(Document.PMI)
                .addChild("holder")
                .setMatrix(part.netMatrix())
                .setReference(Nodes.PMI_PART, part)
                .insert(Shapes.polyline(new Vector3d(0, 0, 5), new Vector3d(1, 0, 5)));
    }

    private List<Double> places() {
        return Frames.of(view.snapshot()).views().get(0).content().annotations().items().stream()
                .map(item -> item.bounds().min().x())
                .toList();
    }
}
