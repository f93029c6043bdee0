package dev.burin.printing.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContourTest {
    @Test
    void arcKeepsItsPointsOnItsAxesAndWithinItsBounds() {
        var random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            double[] v = random.doubles(8, -6, 6).toArray();
            var arc = new EllipticArc(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
            EllipticArc onAxes = arc.onAxes();
            var sampled = new Rectangle2D.Double(arc.xAt(v[6]), arc.yAt(v[6]), 0, 0);
            for (int i = 0; i <= 1000; i++) {
                double t = arc.start() + arc.sweep() * i / 1000;
                double same = onAxes.start() + onAxes.sweep() * i / 1000;
                sampled.add(arc.xAt(t), arc.yAt(t));
                assertThat(Point2D.distance(arc.xAt(t), arc.yAt(t), onAxes.xAt(same), onAxes.yAt(same)))
                        .isLessThan(1e-9);
            }
            assertThat(onAxes.ux() * onAxes.vx() + onAxes.uy() * onAxes.vy()).isCloseTo(0, within(1e-9));
            assertThat(Contour.of(arc).bounds().getWidth()).isCloseTo(sampled.width, within(1e-3));
            assertThat(Contour.of(arc).bounds().getMinY()).isCloseTo(sampled.y, within(1e-3));
        }
    }

    @Test
    void cubicsStayOnACircleOfAnySize() {
        for (double radius : new double[] {0.01, 1, 100, 10_000}) {
            var point = new double[6];
            PathIterator steps = Contour.circle(0, 0, radius).toPath().getPathIterator(null, radius * 1e-5);
            for (; !steps.isDone(); steps.next()) {
                steps.currentSegment(point);
                assertThat(Math.hypot(point[0], point[1])).isCloseTo(radius, within(Math.min(1e-3, radius * 3e-4)));
            }
        }
    }

    @Test
    void clippingToACircleKeepsTheArcAndTheChordWithinIt() {
        var detail = new Ellipse2D.Double(1, -5, 10, 10);

        assertThat(Contour.circle(0, 0, 5).within(detail))
                .singleElement()
                .satisfies(arc -> assertThat(arc.length()).isCloseTo(10 * Math.atan2(4, 3), within(1e-9)));
        assertThat(Contour.of(-100, 3, 100, 3).within(detail))
                .singleElement()
                .satisfies(chord -> assertThat(chord.length()).isCloseTo(8, within(1e-9)));
        assertThat(Contour.of(-100, 6, 100, 6).within(detail)).isEmpty();
    }

    @Test
    void hatchCoversTheAreaBetweenItsLoops() {
        List<Contour> loops = Contour.loops(
                List.of(
                        Contour.arc(0, 0, 20, 0, Math.PI),
                        Contour.of(50, 50, 60, 60),
                        Contour.of(20, 0, -20, 0),
                        Contour.circle(0, 10, 5)),
                1e-6);

        List<Contour> lines = new Hatch(Pen.solid(Color.BLACK, 1), loops, 45, 0.05).lines();

        assertThat(0.05 * lines.stream().mapToDouble(Contour::length).sum())
                .isCloseTo(Math.PI * (200 - 25), within(1.0));
        assertThat(lines).allMatch(line -> Math.abs(line.x(1) - line.x(0) + line.y(1) - line.y(0)) < 1e-9);
    }
}
