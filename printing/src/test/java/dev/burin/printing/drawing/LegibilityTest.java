package dev.burin.printing.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.Mesh;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random plates, crowded with every kind of item, and checked against the ink that a device is given. */
class LegibilityTest {
    private static final List<Tolerance> TOLERANCES = List.of(
            Tolerance.NONE,
            Tolerance.NONE,
            Tolerance.NONE,
            Tolerance.BASIC,
            Tolerance.symmetric(0.05),
            Tolerance.deviations(0.2, -0.1),
            Tolerance.limits(0.1, 0));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
    void noTextLiesOnTextOrOnALineAndNothingIsDropped(int seed) {
        var random = new Random(seed);
        int width = 60 + random.nextInt(80);
        int height = 40 + random.nextInt(50);
        List<Vector3dc> centres = new ArrayList<>();
        for (int tried = 0; tried < 9; tried++) {
            var centre = new Vector3d(8 + random.nextInt(width - 16), 8 + random.nextInt(height - 20), 6);
            if (centres.stream().allMatch(other -> other.distance(centre) > 9)) {
                centres.add(centre);
            }
        }
        List<Vector3dc> corners =
                TurnedAndBored.corners(0, 0, width, 0, width, height - 8, width - 8, height, 0, height);
        var model = new Segment("plate");
        Mesh mesh = TurnedAndBored.prism(
                corners,
                centres.stream()
                        .map(at -> TurnedAndBored.circle(at.x(), at.y(), 1.5 + random.nextInt(5) / 2.0))
                        .toList(),
                6);
        KeyPath plate = KeyPath.of(model.child("plate").insert(mesh), model);
        SheetView top = SheetView.base(StandardView.TOP, UpAxis.Z);
        List<Anchor> holes = centres.stream().map(at -> Anchor.of(plate, at)).toList();
        List<Anchor> points = Stream.concat(corners.stream().map(at -> Anchor.of(plate, at)), holes.stream())
                .toList();
        List<SheetItem> items = new ArrayList<>();
        for (Anchor hole : holes) {
            Anchor corner = points.get(random.nextInt(corners.size()));
            boolean ordinates = seed % 3 == 0;
            Stream.of(
                            ordinates
                                    ? SheetDimension.horizontalOrdinate(top, hole, points.get(0))
                                    : SheetDimension.horizontal(top, hole, points.get(random.nextInt(2))),
                            SheetDimension.vertical(top, hole, corner),
                            random.nextInt(3) > 0
                                    ? SheetDimension.hole(top, hole)
                                    : SheetDimension.aligned(top, hole, corner))
                    .forEach(size -> items.add(size.withTolerance(TOLERANCES.get(random.nextInt(TOLERANCES.size())))));
        }
        items.add(DatumSymbol.of(top, points.get(1), "A"));
        items.add(SurfaceFinish.of(top, points.get(4), "Ra 3.2"));
        items.add(SheetNote.of(top, points.get(3), "BREAK EDGE 0.3\n2 PLACES"));
        items.add(SheetBalloon.of(top, holes.get(0)));
        items.add(ToleranceFrame.of(
                top,
                points.get(2),
                List.of(ToleranceFrame.Characteristic.values()).get(seed),
                0.05));
        items.add(SheetTable.holes(top, points.get(0), holes));

        var sheet = new InkedSheet(
                model,
                Sheet.of(Paper.A2)
                        .withScale(Scale.of(1, 1))
                        .withStandard(seed % 2 == 0 ? DraftingStandard.ISO : DraftingStandard.ASME)
                        .with(top)
                        .with(items));

        assertThat(sheet.layout.warnings()).isEmpty();
        assertThat(sheet.layout.items().stream().flatMap(item -> item.id().stream()))
                .containsAll(items.stream().map(SheetItem::id).toList());
        assertThat(sheet.collisions()).isEmpty();
    }
}
