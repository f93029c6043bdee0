package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.scene.Segment;
import java.time.Duration;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SpinnerTest extends OperatorRig {
    private final Segment right = model.child("right");
    private final Spinner spinner = new Spinner(right, new Vector3d(0, 0, 1)).setDegreesPerSecond(90);

    @Test
    void turnsInPlaceAtItsRateAcrossLateTicksAndPauses() {
        timers.register(spinner);
        timers.tick(Duration.ofMillis(700));
        spinner.unregister();
        timers.tick(Duration.ofSeconds(9));
        timers.register(spinner);
        pass(300);

        assertNear(right.matrix().transformPosition(new Vector3d(10, 0, 0)), 100, 10, 0);
    }

    @Test
    void stopsWhenItsSegmentIsDeleted() {
        timers.register(spinner);
        right.delete();
        pass(40);

        assertThat(spinner.isRegistered()).isFalse();
    }
}
