package dev.burin.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.assembly.Assembly;
import dev.burin.assembly.PartsList;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.measure.Measurement;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.operator.NavigationCubeOperator;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Geometry;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import dev.burin.view.View;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LabelLayoutTest extends AnnotationRig {
    private static void assertApartAndInside(View view, List<Rectangle2D> labels) {
        var window = new Rectangle2D.Double(
                0, 0, view.viewport().width(), view.viewport().height());
        for (int i = 0; i < labels.size(); i++) {
            assertThat(window.contains(labels.get(i)))
                    .as("%s is inside", labels.get(i))
                    .isTrue();
            assertThat(labels.subList(0, i)).noneMatch(labels.get(i)::intersects);
        }
    }

    private void orbit(double degrees) {
        view.setCamera(view.camera().turnedAbout(new Vector3d(), new Vector3d(0.2, 0, 1), degrees));
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void crowdedLabelsKeepApartAndInsideFromEverySide(Projection projection) {
        var random = new Random(7);
        view.setCamera(front.withProjection(projection));
        for (int i = 0; i < 20; i++) {
            var point = new Vector3d(random.nextInt(80) - 40, -40, random.nextInt(80) - 40);
            Note note = annotations.addNote(Anchor.of(cubes.get(i % 3), point), "Note " + i + "\nmore".repeat(i % 2));
            if (i % 5 == 0) {
                note.moveLabel(random.nextInt(600), random.nextInt(400));
            }
        }
        for (int step = 0; step < 24; step++) {
            orbit(15);
            assertApartAndInside(
                    view,
                    annotations.notes().stream()
                            .map(note -> note.labelBounds().orElseThrow())
                            .toList());
        }
    }

    @Test
    void placedLabelStaysWhileAnOlderOneGivesWay() {
        Note free = noteOn(1, "free");
        Note placed = noteOn(0, "placed");
        Point2D home = middleOf(free);

        placed.moveLabel(home.getX(), home.getY());

        assertThat(middleOf(placed).distance(home)).isLessThan(1e-6);
        assertApartAndInside(
                view,
                List.of(free.labelBounds().orElseThrow(), placed.labelBounds().orElseThrow()));
        placed.delete();
        assertThat(middleOf(free)).isEqualTo(home);
    }

    @Test
    void labelDoesNotFlickerWhileAnotherTremblesOverIt() {
        Note free = noteOn(1, "free");
        Note placed = noteOn(0, "free");
        Point2D home = middleOf(free);
        placed.moveLabel(home.getX(), home.getY() + 1);
        Point2D first = middleOf(free);

        for (int i = 0; i < 6; i++) {
            placed.moveLabel(home.getX(), home.getY() + (i % 2 == 0 ? -1 : 1));
            assertThat(middleOf(free).distance(first)).isLessThan(3);
        }
    }

    @Test
    void loneLabelGlidesRoundAWholeOrbitButForTheModelsCorners() {
        Note note = noteOn(2, "glides");
        List<Double> moves = new ArrayList<>();
        for (int step = 0; step < 360; step++) {
            Point2D before = middleOf(note);
            orbit(1);
            moves.add(middleOf(note).distance(before));
        }
        assertThat(moves).filteredOn(move -> move > 20).hasSizeLessThan(3).allMatch(move -> move < 100);
    }

    @Test
    void labelLeavesTheViewOnlyWithItsAnchor() {
        Note note = noteOn(2, "at the very edge");
        view.setCamera(front.movedBy(new Vector3d(-149, 0, 0)));
        assertApartAndInside(view, List.of(note.labelBounds().orElseThrow()));

        view.setCamera(front.movedBy(new Vector3d(-400, 0, 0)));
        assertThat(note.labelBounds().orElseThrow().getMinX()).isGreaterThan(600);
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void balloonsPointAtTheirPartsWithoutCrossing(Projection projection) {
        var random = new Random(3);
        model.clear();
        for (int i = 0; i < 30; i++) {
            var at = new Vector3d(random.nextInt(240) - 120, random.nextInt(240) - 120, random.nextInt(160) - 80);
            model.addChild("block " + i).insert(Shapes.box(at, at.add(20 + i, 30, 25, new Vector3d())));
        }
        view.setCamera(front.withProjection(projection));
        PartsList parts = Assembly.of(view.document()).partsList(TaskContext.unattended());
        annotations.placeBalloons(parts);
        List<Balloon> balloons = annotations.placeBalloons(parts);
        assertThat(annotations.balloons()).isEqualTo(balloons).hasSize(30);

        for (int step = 0; step < 6; step++) {
            List<Line2D> leaders = new ArrayList<>();
            for (Balloon balloon : balloons.stream()
                    .filter(one -> one.labelBounds().isPresent())
                    .toList()) {
                Point2D tip = tipOf(balloon);
                KeyPath hit = view.selector()
                        .atPoint(tip.getX(), tip.getY())
                        .first()
                        .orElseThrow()
                        .path();
                assertThat(balloon.text())
                        .isEqualTo("" + parts.itemOf(hit).orElseThrow().number());
                var leader = new Line2D.Double(middleOf(balloon), tip);
                double size = balloon.labelBounds().orElseThrow().getWidth();
                assertThat(leaders)
                        .noneMatch(leader::intersectsLine)
                        .noneMatch(other -> other.getP1().distance(leader.getP1()) < size);
                assertApartAndInside(view, List.of(balloon.labelBounds().orElseThrow()));
                leaders.add(leader);
            }
            assertThat(leaders).hasSizeGreaterThan(20);
            orbit(50);
            view.instances().setPlacement(model.children().get(step).ownerPath(), new Matrix4d().translation(0, 0, 60));
        }
    }

    @Test
    void moreBalloonsThanTheRingHoldsNeitherCrossNorOverlap() {
        var random = new Random(5);
        view.setSize(900, 600);
        view.setCamera(front.withField(900, 600));
        List<Balloon> balloons = IntStream.range(0, 110)
                .mapToObj(i -> annotations.addBalloon(
                        Anchor.fixed(new Vector3d(random.nextDouble(-250, 250), 0, random.nextDouble(-150, 150))),
                        "" + i))
                .toList();
        List<Line2D> leaders = new ArrayList<>();
        for (Balloon balloon : balloons) {
            Vector3dc tip = balloon.anchor().point();
            var leader = new Line2D.Double(middleOf(balloon), new Point2D.Double(450 + tip.x(), 300 - tip.z()));
            assertThat(leaders)
                    .noneMatch(leader::intersectsLine)
                    .noneMatch(other -> other.getP1().distance(leader.getP1()) < 26);
            leaders.add(leader);
        }
    }

    @Test
    void labelKeepsOffTheNavigationCubeForAsLongAsThatIsThere() {
        Note note = noteOn(2, "corner");
        note.moveLabel(550, 50);
        NavigationCubeOperator compass = view.operators().push(new NavigationCubeOperator());
        compass.setSize(100);
        assertThat(note.labelBounds().orElseThrow().intersects(492, 8, 100, 100))
                .isFalse();
        compass.detach();
        assertThat(middleOf(note).distance(550, 50)).isLessThan(1e-6);
    }

    @Test
    void dimensionSeenEndOnKeepsItsLabelBehindItsArrowhead() {
        PlacedMeasurement depth =
                Measurements.of(view).add(Measurement.pointToPoint(new Vector3d(0, -40, 40), new Vector3d(0, 40, 40)));
        depth.moveLabel(new Vector3d(0, 0, 100));
        assertThat(Measurements.of(view).labelAt(300, 100)).contains(depth);
    }

    @Test
    void balloonOfAnEnclosedPartShowsOnceThatIsExplodedOrCutOpen() {
        Segment core = model.addChild("core");
        core.insert(Shapes.box(new Vector3d(-10), new Vector3d(10)));
        Balloon balloon = annotations
                .placeBalloons(Assembly.of(view.document()).partsList(TaskContext.unattended()))
                .get(1);
        assertThat(balloon.labelBounds()).isEmpty();

        view.instances().setPlacement(core.ownerPath(), new Matrix4d().translation(0, 0, 100));
        assertThat(tipOf(balloon).distance(300, 100)).isLessThan(10);

        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(-2, 0, 0), new Vector3d(1, 0, 0))));
        assertThat(tipOf(balloon).getX()).isBetween(290.0, 298.0);
        assertThat(balloon.status()).isEqualTo(Anchor.Status.SHOWN);
    }

    @Test
    void noteStandsOffTheModelWhileThereIsRoom() {
        Note note = annotations.addNote(Anchor.of(cubes.get(1), new Vector3d(30, -40, 0)), "not over\nthe cubes");
        var cubesInView = new Rectangle2D.Double(110, 160, 380, 80);
        assertThat(note.labelBounds().orElseThrow().intersects(cubesInView)).isFalse();

        view.setCamera(front.movedBy(new Vector3d(30, 0, 0)).withField(15, 10));
        assertThat(middleOf(note).distance(300, 200)).isLessThan(120);
    }

    @Test
    void balloonPointsAtAnotherInstanceWhileItsOwnCannotBeSeen() {
        Balloon balloon = annotations
                .placeBalloons(Assembly.of(view.document()).partsList(TaskContext.unattended()))
                .get(0);
        assertThat(tipOf(balloon).getX()).isBetween(110.0, 190.0);

        Geometry screen = model.insert(Shapes.box(new Vector3d(-200, -100, -50), new Vector3d(50, -90, 50)));
        assertThat(tipOf(balloon).getX()).isBetween(410.0, 490.0);
        screen.delete();
        holders.get(0).detach();
        view.instances().hide(List.of(cubes.get(2)));
        assertThat(tipOf(balloon).getX()).isBetween(260.0, 340.0);
        assertThat(balloon.status()).isEqualTo(Anchor.Status.SHOWN);

        view.instances().hide(cubes);
        assertThat(balloon.labelBounds()).isEmpty();
        assertThat(balloon.status()).isEqualTo(Anchor.Status.HIDDEN);
    }
}
