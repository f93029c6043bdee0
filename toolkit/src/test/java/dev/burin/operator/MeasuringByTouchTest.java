package dev.burin.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.view.TouchInput;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class MeasuringByTouchTest extends InjectedMeasuring {
    @Override
    void click(double x, double y, int count) {
        for (int tap = 1; tap <= count; tap++) {
            send(
                    TouchInput.down(7, x, y).withTapCount(tap),
                    TouchInput.up(7, x, y).withTapCount(tap));
        }
    }

    @Override
    void drag(double x, double y, double toX, double toY) {
        send(TouchInput.down(7, x, y), TouchInput.move(7, toX, toY), TouchInput.up(7, toX, toY));
    }

    @Test
    void aSlipOrASecondFingerPlacesNothing() {
        Vector3dc at = shapes.pixel(view, 20, 0, 10);
        drag(at.x(), at.y(), at.x() + 3.5, at.y());
        send(
                TouchInput.down(1, at.x(), at.y()),
                TouchInput.down(2, 9, 9),
                TouchInput.up(2, 9, 9),
                TouchInput.up(1, at.x(), at.y()));
        assertThat(operator.points()).isEmpty();

        drag(at.x(), at.y(), at.x() + 2.9, at.y());
        assertThat(operator.points()).hasSize(1);
    }
}
