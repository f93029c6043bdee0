package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Portfolio;
import dev.burin.scene.SceneChanges;
import dev.burin.scene.Segment;
import dev.burin.scene.UpAxis;
import dev.burin.select.SelectionLevel;
import dev.burin.select.SelectionOptions;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two instances of a cube 40 pixels wide, seen from the front, with their centres at x = 50 and x = 150. */
class HighlightsTest {
    private final Segment model = new Segment("model");
    private final Segment part = new Segment("part");
    private final Geometry cube = part.insert(Shapes.box(new Vector3d(-20), new Vector3d(20)));
    private final Include first = model.child("left").translate(-50, 0, 0).include(part);
    private final Include second = model.child("right").translate(50, 0, 0).include(part);
    private final Portfolio styles = new Portfolio();
    private final View view = new View(model);
    private final Highlights highlights = view.highlights();
    private final KeyPath left = view.keyPath(cube, first);
    private final KeyPath right = view.keyPath(cube, second);

    @BeforeEach
    void setUp() {
        styles.defineStyle("picked")
                .set(Attribute.FACE_COLOR, Color.YELLOW)
                .set(Attribute.EDGE_COLOR, Color.RED)
                .set(Attribute.EDGE_WEIGHT, 3.0);
        model.pushPortfolio(styles);
        view.setSize(200, 100);
        view.setCamera(Camera.of(new Vector3d(0, -500, 0), new Vector3d(), new Vector3d(0, 0, 1))
                .withField(200, 100));
        view.snapshot();
    }

    @Test
    void pathHighlightsOneInstanceEvenOverALockAndLeavesTheModelAlone() {
        model.set(Attribute.FACE_COLOR, Color.BLUE).lock(Attribute.FACE_COLOR);
        List<SceneChanges> heard = new ArrayList<>();
        model.addListener(heard::add);
        Highlight highlight = highlights.add(Highlight.of(left).withStyle("picked"));

        assertThat(huesAt(50, 70, 150)).containsExactly("rg", "r", "b");
        assertThat(left.net(Attribute.FACE_COLOR)).isEqualTo(Color.BLUE);
        assertThat(heard).isEmpty();
        assertThat(highlights.on(left)).containsExactly(highlight);
        assertThat(highlights.isHighlighted(right)).isFalse();

        assertThat(highlights.remove(highlight)).isTrue();
        assertThat(huesAt(50, 150)).containsExactly("b", "b");
        assertThat(highlights.list()).isEmpty();
    }

    @Test
    void keyHighlightsEveryInstanceAndAnInstanceWinsOverIt() {
        highlights.add(Highlight.of(view.keyPath(part, second)).withColor(Color.GREEN));
        highlights.add(Highlight.of(part).withStyle("picked"));
        assertThat(huesAt(50, 150)).containsExactly("rg", "g");

        highlights.removeFrom(part);
        assertThat(huesAt(50, 150)).containsExactly("", "");
    }

    @Test
    void pathThatStopsShortOfTheRootIsCompletedIfItCanBe() {
        highlights.add(Highlight.of(KeyPath.of(second)).withStyle("picked"));

        assertThat(huesAt(50, 150)).containsExactly("", "rg");
        assertThat(highlights.isHighlighted(right)).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> highlights.add(Highlight.of(KeyPath.of(cube))))
                .withMessageContaining("several routes");
    }

    @Test
    void editingTheStyleRestylesTheHighlight() {
        highlights.add(Highlight.of(left).withStyle("picked"));
        view.snapshot();
        styles.defineStyle("picked").set(Attribute.FACE_COLOR, Color.GREEN);

        assertThat(huesAt(50)).containsExactly("g");
    }

    @Test
    void undefinedStyleFallsBackOnTheDefaultLook() {
        highlights.add(Highlight.of(left).withStyle("misspelt"));
        highlights.add(Highlight.of(right));
        BufferedImage picture = TestPictures.of(view);

        assertThat(TestPictures.hue(picture, 50, 50)).startsWith("r");
        assertThat(picture.getRGB(50, 50)).isEqualTo(picture.getRGB(150, 50));
    }

    @Test
    void oneInstanceCanLeaveASelectionsHighlight() {
        highlights.add(Highlight.of(view.selector().inRectangle(new Rectangle(200, 100)))
                .withStyle("picked"));
        assertThat(huesAt(50, 150)).containsExactly("rg", "rg");

        highlights.removeFrom(left);
        assertThat(huesAt(50, 150)).containsExactly("", "rg");
    }

    @Test
    void faceIsRecolouredAloneAndItsBorderIsNotSelectable() {
        int front = idAt(50, SelectionLevel.FACE);
        highlights.add(Highlight.ofFaces(left, front).withStyle("picked"));
        assertThat(huesAt(50, 70, 150)).containsExactly("rg", "r", "");
        assertThat(view.selector().atPoint(70, 50).first().orElseThrow().triangle())
                .isPresent();

        view.setCamera(view.camera().lookingFrom(new Vector3d(0, 0, 1), UpAxis.Z));
        assertThat(huesAt(50)).containsExactly("");
    }

    @Test
    void edgeIsHighlightedAlone() {
        highlights.add(Highlight.ofEdges(left, idAt(70, SelectionLevel.EDGE)).withStyle("picked"));

        assertThat(huesAt(30, 50, 70, 170)).containsExactly("", "", "r", "");
    }

    @Test
    void onTopShowsThroughWhatIsInFront() {
        int front = idAt(150, SelectionLevel.FACE);
        model.insert(Shapes.box(new Vector3d(-90, -60, -40), new Vector3d(90, -50, 40)));
        highlights.add(Highlight.of(left).withStyle("picked"));
        assertThat(huesAt(50)).containsExactly("");

        highlights.add(Highlight.of(left).withStyle("picked").withOnTop(true));
        highlights.add(Highlight.ofFaces(right, front).withColor(Color.GREEN).withOnTop(true));
        assertThat(huesAt(50, 100, 150)).containsExactly("rg", "", "g");
    }

    @Test
    void highlightsAreInWhatPrints() {
        highlights.add(Highlight.of(left).withStyle("picked"));

        assertThat(view.lists.content().printable().model().items())
                .extracting(item -> item.appearance().faceColor == Color.YELLOW.getRGB())
                .containsExactly(true, false);
    }

    @Test
    void deletedThingsAndFormerModelsLoseTheirHighlights() {
        highlights.add(Highlight.of(left));
        Highlight kept = highlights.add(Highlight.of(right));
        first.delete();
        assertThat(highlights.list()).containsExactly(kept);

        view.setModel(new Segment());
        assertThat(highlights.list()).isEmpty();
    }

    @Test
    void unknownFaceIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Highlight.ofFaces(left, 0, 99))
                .withMessageContaining("[99]");
    }

    private int idAt(double x, SelectionLevel level) {
        return view.selector()
                .atPoint(x, 50, SelectionOptions.DEFAULT.withLevel(level))
                .first()
                .orElseThrow()
                .index()
                .orElseThrow();
    }

    private List<String> huesAt(int... xs) {
        BufferedImage picture = TestPictures.of(view);
        return Arrays.stream(xs).mapToObj(x -> TestPictures.hue(picture, x, 50)).toList();
    }
}
