package dev.burin.printing.hiddenline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.view.View;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SliversTest {
    private static final int SLIVERS = 150_000;
    private static final double RADIUS = 250;

    @Test
    void aFanOfSliversHidesJustWhatItsDiscWould() {
        var view = new View();
        view.setSize(800, 600);
        view.setCamera(Camera.of(new Vector3d(0, 0, 1000), new Vector3d(), new Vector3d(0, 1, 0))
                .withField(800, 600));
        view.model().addChild("fan").set(Attribute.EDGES_VISIBLE, false).insert(fan());
        var random = new Random(4);
        double expected = 0;
        // Level lines, each wholly beneath the disc or wholly above it, and one straight through its middle.
        for (int row = -120; row <= 120; row++) {
            double y = 2.0 * row;
            boolean beneath = row == 0 || random.nextInt(4) > 0;
            double z = beneath ? -5 : 5;
            view.model().insert(Shapes.polyline(new Vector3d(-300, y, z), new Vector3d(300, y, z)));
            expected += 600 - (beneath ? 2 * Math.sqrt(RADIUS * RADIUS - y * y) : 0);
        }

        List<PageLine> lines = HiddenLines.of(view.snapshot()).solve();

        assertThat(lines)
                .allSatisfy(line -> assertThat(Math.abs(line.points()[0] - line.points()[2]))
                        .isGreaterThan(49));
        assertThat(lines.stream()
                        .mapToDouble(line -> Math.abs(line.points()[0] - line.points()[2]))
                        .sum())
                .isCloseTo(expected, within(0.05));
    }

    private static Mesh fan() {
        var positions = new double[3 * (SLIVERS + 1)];
        var corners = new int[3 * SLIVERS];
        for (int i = 0; i < SLIVERS; i++) {
            positions[3 * i] = RADIUS * Math.cos(2 * Math.PI * i / SLIVERS);
            positions[3 * i + 1] = RADIUS * Math.sin(2 * Math.PI * i / SLIVERS);
            corners[3 * i] = SLIVERS;
            corners[3 * i + 1] = i;
            corners[3 * i + 2] = (i + 1) % SLIVERS;
        }
        return Mesh.builder().positions(positions).triangles(corners).build();
    }
}
