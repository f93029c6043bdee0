package dev.burin.scene;

import static dev.burin.scene.Scenes.CUBE;
import static dev.burin.scene.Scenes.assertRefused;
import static dev.burin.scene.Scenes.drawn;
import static dev.burin.scene.Scenes.drawnColors;
import static dev.burin.scene.Scenes.netColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.burin.geometry.Bounds;
import dev.burin.view.View;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    private final Segment model = new Segment("model");
    private final Segment assembly = model.child("assembly");
    private final Segment part = assembly.child("part");
    private final Geometry cube = part.insert(CUBE);

    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void childrenAreFoundByAnyNameAmongFewOrMany(int others) {
        IntStream.range(0, others).forEach(i -> model.addChild("other " + i));
        Segment one = model.addChild("a/b * 歯車");
        Segment twin = model.addChild("a/b * 歯車");
        assertThat(model.child("a/b * 歯車")).isSameAs(one);
        one.delete();
        assertThat(model.find("a/b * 歯車")).contains(twin);
        twin.setName("");
        assertThat(model.find("a/b * 歯車")).isEmpty();
        assertThat(model.find("")).contains(twin);
        assertThat(model.find("assembly", "part")).contains(part);
        assertThat(model.find("nothing", "part")).isEmpty();
    }

    @Test
    void movedSegmentComesLastAndInheritsFromItsNewOwner() {
        part.moveTo(model.set(Attribute.FACE_COLOR, Color.RED));
        assembly.set(Attribute.FACE_COLOR, Color.BLUE);
        assertThat(model.members()).containsExactly(assembly, part);
        assertThat(assembly.members()).isEmpty();
        assertThat(netColor(cube)).isEqualTo(Color.RED);
        assertThat(part.detach().owner()).isEmpty();
        assertThat(drawn(part)).hasSize(1);
    }

    @Test
    void copyRedirectsLinksWithinAndSharesThoseWithout() {
        var outside = new Segment();
        assembly.include(part);
        assembly.include(outside);
        assembly.pushStyle(Style.of(part))
                .pushStyle(Style.of(outside))
                .translate(1, 2, 3)
                .addCondition("on");
        cube.setUserData("id", UserData.of("7"));
        cube.setHostObject(this);
        Segment copy = assembly.copyTo(model);
        Segment partCopy = copy.child("part");
        assertThat(copy.includes()).map(Include::target).containsExactly(partCopy, outside);
        assertThat(copy.styles()).containsExactly(Style.of(partCopy), Style.of(outside));
        assertThat(copy.matrix()).isEqualTo(assembly.matrix());
        assertThat(copy.conditions()).containsExactly("on");
        Geometry cubeCopy = partCopy.geometry().get(0);
        assertThat(cubeCopy.shape()).isSameAs(CUBE);
        assertThat(cubeCopy.userData()).isEqualTo(Map.of("id", UserData.of("7")));
        assertThat(cubeCopy.hostObject()).containsSame(this);
    }

    @Test
    void segmentCanBeCopiedIntoItself() {
        assembly.copyTo(part);
        assertThat(drawn(model)).hasSize(2);
    }

    @Test
    void independentCopyIgnoresLaterEditsToAnythingItUsed() {
        var portfolio = new Portfolio();
        Segment paint = portfolio.defineStyle("paint").set(Attribute.FACE_COLOR, Color.RED);
        var root = new Segment().pushPortfolio(portfolio).pushStyle(Style.named("paint"));
        root.include(part);
        root.include(part);
        Segment copy = root.independentCopy();
        paint.set(Attribute.FACE_COLOR, Color.BLUE);
        part.delete();
        assertThat(drawnColors(copy)).containsExactly(Color.RED, Color.RED);
        assertThat(copy.search().ofType(Geometry.class).all()).hasSize(1);
    }

    @Test
    void independentCopyIsARootEvenIfStyledByItsOwner() {
        part.pushStyle(Style.of(assembly.set(Attribute.FACE_COLOR, Color.RED)));
        Segment copy = part.independentCopy();
        assertThat(copy.owner()).isEmpty();
        assertThat(drawnColors(copy)).containsExactly(Color.RED);
    }

    @Test
    void deletingTakesContentsAndTheIncludesOfThem() {
        Include link = model.include(part);
        var outside = new Segment();
        part.include(outside);
        assembly.delete();
        assertThat(List.of(assembly, part, cube, link)).allMatch(Key::isDeleted);
        assertThat(model.members()).isEmpty();
        assertThat(outside.includers()).isEmpty();
    }

    @Test
    void clearCopesWithSiblingsThatIncludeEachOther() {
        assembly.set(Attribute.GLOSS, 1.0).include(part);
        assertThat(assembly.clear().members()).isEmpty();
        assertThat(assembly.get(Attribute.GLOSS)).contains(1.0);
    }

    @Test
    void deletedKeyFailsClearly() {
        part.delete();
        List<Runnable> uses = List.of(
                part::name,
                part::members,
                part::delete,
                part::bounds,
                part::search,
                part::owner,
                part::userData,
                part::independentCopy,
                () -> part.insert(CUBE),
                () -> part.translate(1, 0, 0),
                () -> part.copyTo(model),
                () -> part.moveTo(model),
                () -> model.include(part),
                () -> assembly.moveTo(part),
                () -> model.pushStyle(Style.of(part)),
                () -> KeyPath.of(part));
        for (Runnable use : uses) {
            assertThatIllegalStateException().isThrownBy(use::run).withMessage("segment \"part\" was deleted");
        }
        assertThatIllegalStateException().isThrownBy(() -> cube.replace(CUBE)).withMessage("cuboid was deleted");
    }

    @Test
    void refusalsNameTheCauseAndChangeNothing() {
        Include link = model.include(assembly);
        Segment user = model.child("user").pushStyle(Style.of(part));
        user.include(assembly);
        var view = new View(model);
        List<Key> keys = model.search().all();
        Bounds bounds = view.bounds();
        List<SceneChanges> heard = new ArrayList<>();
        model.addListener(heard::add);
        assertRefused("cycle", () -> part.include(part));
        assertRefused("cycle", () -> part.include(model));
        assertRefused("cycle", () -> assembly.moveTo(part));
        assertRefused("cycle", () -> link.moveTo(part));
        assertRefused("cycle", () -> link.copyTo(part));
        assertRefused("cycle", () -> user.copyTo(part));
        assertRefused("style", () -> part.pushStyle(Style.of(user)));
        assertRefused("style", () -> part.pushStyle(Style.of(part)));
        assertRefused("y must", () -> part.translate(0, Double.NaN, 0));
        assertRefused("z must", () -> part.scale(1, 1, 0));
        assertRefused("axis", () -> part.rotate(10, new Vector3d()));
        assertRefused("degrees", () -> part.rotate(Double.POSITIVE_INFINITY, new Vector3d(1, 0, 0)));
        assertRefused("matrix", () -> part.setMatrix(new Matrix4d().perspective(1, 1, 1, 2)));
        assertRefused("opacity", () -> part.set(Attribute.OPACITY, Double.NaN));
        assertRefused("line-weight", () -> part.set(Attribute.LINE_WEIGHT, -1.0));
        assertThat(heard).isEmpty();
        assertThat(model.search().all()).isEqualTo(keys);
        assertThat(assembly.includers()).hasSize(2);
        assertThat(model.bounds()).isEqualTo(bounds);
    }

    @Test
    void matricesAndBytesAreCopiedInAndOut() {
        var matrix = new Matrix4d().translation(1, 0, 0);
        var bytes = new byte[] {1};
        part.setMatrix(matrix).setUserData("raw", UserData.of(bytes));
        matrix.zero();
        bytes[0] = 2;
        ((Matrix4d) part.matrix()).zero();
        assertThat(part.matrix().m30()).isEqualTo(1);
        assertThat(part.userData()).containsEntry("raw", UserData.of(new byte[] {1}));
    }
}
