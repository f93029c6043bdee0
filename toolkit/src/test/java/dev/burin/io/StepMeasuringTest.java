package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.measure.Inspection;
import dev.burin.measure.Pick;
import dev.burin.measure.Quantity;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import java.io.IOException;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StepMeasuringTest extends StepFixture {
    @ParameterizedTest
    @EnumSource(StepSolids.Seam.class)
    void aRodIsOneFaceWithWholeRimsHoweverItsSeamsWereWritten(StepSolids.Seam seam) throws IOException {
        var step = new StepText();
        var model = new Segment();
        KeyPath rod = KeyPath.of(
                model.insert(mesh(step.withPart(step.solid(StepSolids.turned(step, seam, StepSolids.rod(4, 10)))))),
                model);

        Inspection side = Inspection.of(Pick.face(rod, new Vector3d(0, 5, 4)));
        assertThat(side.measurement().orElseThrow().value()).isCloseTo(8, within(1e-12));
        assertThat(side.reading(Quantity.AREA).orElseThrow().value()).isCloseTo(80 * Math.PI, within(1e-3));
        assertThat(side.reading(Quantity.THICKNESS).orElseThrow().value()).isCloseTo(8, within(1e-9));
        Inspection rim = Inspection.of(Pick.edge(rod, new Vector3d(0, 10, -4)));
        assertThat(rim.reading(Quantity.LENGTH).orElseThrow().value()).isCloseTo(8 * Math.PI, within(1e-9));
    }
}
