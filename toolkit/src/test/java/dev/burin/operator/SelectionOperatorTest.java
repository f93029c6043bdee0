package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Plane;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.view.Highlight;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.OperatorStack;
import dev.burin.view.TestPictures;
import dev.burin.view.TouchInput;
import dev.burin.view.Trigger;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SelectionOperatorTest extends OperatorRig {
    private final KeyPath left = view.keyPath(cube, first);
    private final KeyPath right = view.keyPath(cube, second);

    @Test
    void clickReplacesShiftAddsShortcutTogglesAndEscapeClears() {
        List<List<KeyPath>> heard = new ArrayList<>();
        stack.push(new SelectOperator()).addSelectionListener(selection -> heard.add(selection.paths()));
        click(200, 200);
        click(210, 210);
        click(400, 200);
        click(200, 200, ModifierKey.SHIFT);
        click(300, 200, ModifierKey.SHIFT);
        click(400, 200, ModifierKey.SHORTCUT);

        assertThat(stack.dispatch(KeyInput.down(KeyCode.ESCAPE))).isTrue();
        assertThat(stack.dispatch(KeyInput.down(KeyCode.ESCAPE))).isFalse();
        assertThat(heard)
                .containsExactly(List.of(left), List.of(right), List.of(right, left), List.of(left), List.of());
        assertThat(view.highlights().list()).isEmpty();
    }

    @Test
    void dragGoesThroughToTheCameraAndSelectsNothing() {
        HighlightOperator operator = stack.push(new HighlightOperator());
        drag(MouseButton.LEFT, 200, 200, 230, 200);

        assertThat(operator.selection().isEmpty()).isTrue();
        assertThat(view.camera()).isNotEqualTo(front);
    }

    @Test
    void areaOperatorTakesTheLeftDragAndDrawsABandMeanwhile() {
        HighlightAreaOperator operator = stack.push(new HighlightAreaOperator());
        send(MouseInput.down(MouseButton.LEFT, 100, 100), MouseInput.drag(MouseButton.LEFT, 300, 180));
        assertThat(TestPictures.hue(TestPictures.of(view), 200, 100)).contains("b");
        send(MouseInput.up(MouseButton.LEFT, 300, 180));

        assertThat(operator.selection().paths()).containsExactly(left);
        assertThat(view.highlights().isHighlighted(left)).isTrue();
        assertThat(view.screenOverlay().members()).isEmpty();
        assertThat(view.camera()).isEqualTo(front);

        drag(MouseButton.LEFT, 590, 390, 10, 10, ModifierKey.SHORTCUT);
        assertThat(operator.selection().paths()).containsExactly(right);
        assertThat(view.highlights().isHighlighted(left)).isFalse();
    }

    @Test
    void escapeCancelsTheBandAndKeepsTheSelection() {
        SelectAreaOperator operator = stack.push(new SelectAreaOperator());
        click(400, 200);
        send(
                MouseInput.down(MouseButton.LEFT, 100, 100),
                MouseInput.drag(MouseButton.LEFT, 300, 180),
                KeyInput.down(KeyCode.ESCAPE));
        send(MouseInput.drag(MouseButton.LEFT, 310, 190), MouseInput.up(MouseButton.LEFT, 310, 190));

        assertThat(operator.selection().paths()).containsExactly(right);
        assertThat(view.screenOverlay().members()).isEmpty();
        assertThat(view.camera()).isEqualTo(front);
    }

    @Test
    void lassoTakesWhatItGoesAround() {
        SelectAreaOperator operator = stack.push(new SelectAreaOperator());
        operator.setLasso(true);
        send(
                TouchInput.down(1, 100, 100),
                TouchInput.move(1, 500, 100),
                TouchInput.move(1, 300, 140),
                TouchInput.up(1, 100, 390));

        assertThat(operator.selection().paths()).containsExactly(left);
    }

    @Test
    void tapSelectsWithAFingersToleranceAndLeavesNoFingerBehind() {
        SelectOperator operator = stack.push(new SelectOperator());
        send(TouchInput.down(1, 248, 200), TouchInput.move(1, 247, 203), TouchInput.up(1, 247, 203));
        assertThat(operator.selection().paths()).containsExactly(left);

        send(TouchInput.down(2, 400, 200), TouchInput.move(2, 450, 200), TouchInput.up(2, 450, 200));
        assertThat(view.camera().towardEye().x()).isLessThan(-0.1);
    }

    @Test
    void hoverHighlightsWhatAClickWouldSelect() {
        stack.push(new SelectOperator()).setHoverHighlighting(true);
        send(MouseInput.move(200, 200), MouseInput.move(400, 200));
        assertThat(view.highlights().list()).flatMap(Highlight::paths).containsExactly(right);

        send(MouseInput.leave(600, 200));
        assertThat(view.highlights().list()).isEmpty();
    }

    @Test
    void selectionOutlastsDetachingButNotItsModel() {
        HighlightOperator operator = stack.push(new HighlightOperator());
        click(200, 200);
        operator.detach();
        assertThat(view.highlights().list()).isEmpty();
        stack.push(operator);
        assertThat(view.highlights().isHighlighted(left)).isTrue();

        view.setModel(new Segment());
        assertThat(operator.selection().isEmpty()).isTrue();
    }

    @Test
    void aTapIsALeftClickAndNoOther() {
        SelectOperator byRight = stack.push(new SelectOperator());
        byRight.setTrigger(Trigger.of(MouseButton.RIGHT));
        SelectOperator byLeft = stack.push(new SelectOperator(), OperatorStack.Priority.LOW);
        send(TouchInput.down(1, 200, 200), TouchInput.up(1, 200, 200));

        assertThat(byRight.selection().paths()).isEmpty();
        assertThat(byLeft.selection().paths()).containsExactly(left);
    }

    @Test
    void aFailingListenerDoesNotLeaveAChangeOfDocumentHalfDone() {
        HighlightOperator operator = stack.push(new HighlightOperator());
        click(200, 200);
        view.addCuttingPlanesListener(planes -> {
            throw new IllegalStateException("a host's mistake");
        });
        var aside = CuttingPlanes.of(Plane.of(new Vector3d(500, 0, 0), new Vector3d(1, 0, 0)));
        view.setDocument(Document.of(new Segment()).withCuttingPlanes(aside));

        assertThat(operator.selection().paths()).isEmpty();
    }
}
