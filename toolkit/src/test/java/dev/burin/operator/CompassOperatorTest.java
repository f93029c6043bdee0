package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.operator.internal.widget.TextMesh;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.view.MouseInput;
import dev.burin.view.OperatorStack;
import dev.burin.view.TestPictures;
import dev.burin.view.View;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompassOperatorTest extends OperatorRig {
    // The centres of the cube and the triad.
    private static final int CUBE_X = 534;
    private static final int CUBE_Y = 66;
    private static final int TRIAD_X = 60;
    private static final int TRIAD_Y = 340;

    @ParameterizedTest
    @CsvSource({"0,0, 0,-1,0", "34,0, 1,-1,0", "0,-34, 0,-1,1", "-31,31, -1,-1,-1"})
    void clickOnTheCubeGlidesToThatFacetsView(int right, int down, double x, double y, double z) {
        SelectAreaOperator beneath = stack.push(new SelectAreaOperator());
        click(200, 200);
        stack.push(new NavigationCubeOperator(), OperatorStack.Priority.HIGH);
        click(CUBE_X + right, CUBE_Y + down);
        pass(600);

        Vector3d expected = new Vector3d(x, y, z).normalize();
        assertNear(view.camera().towardEye(), expected.x, expected.y, expected.z);
        assertThat(beneath.selection().size()).isEqualTo(1);
    }

    @Test
    void cubeShowsHoverAndLeavesNothingBehind() {
        NavigationCubeOperator operator = stack.push(new NavigationCubeOperator());
        assertThat(TestPictures.hue(TestPictures.of(view), CUBE_X, CUBE_Y + 20)).isEmpty();
        send(MouseInput.move(CUBE_X, CUBE_Y));
        assertThat(TestPictures.hue(TestPictures.of(view), CUBE_X, CUBE_Y + 20)).isEqualTo("b");

        operator.detach();
        assertThat(view.screenOverlay().members()).isEmpty();
    }

    @Test
    void triadTurnsWithTheCameraAndGivesTheViewFromATip() {
        stack.push(new AxisTriadOperator());
        assertThat(TestPictures.hue(TestPictures.of(view), TRIAD_X + 28, TRIAD_Y))
                .isEqualTo("r");
        click(TRIAD_X + 36, TRIAD_Y);
        pass(600);

        assertNear(view.camera().towardEye(), 1, 0, 0);
        assertThat(TestPictures.hue(TestPictures.of(view), TRIAD_X + 28, TRIAD_Y))
                .isEqualTo("g");
    }

    @Test
    void letteringLeavesTheHolesInLettersOpen() {
        var letter = new Segment();
        letter.insert(TextMesh.of("O").orElseThrow());
        var above = new View(letter);
        above.lookFrom(StandardView.TOP);

        assertThat(above.selector().atPoint(400, 300).isEmpty()).isTrue();
        assertThat(above.selector().atPoint(400, 60).isEmpty()).isFalse();
        assertThat(TextMesh.of(" ")).isEmpty();
    }
}
