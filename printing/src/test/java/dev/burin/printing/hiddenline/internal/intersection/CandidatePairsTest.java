package dev.burin.printing.hiddenline.internal.intersection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.task.TaskContext;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatePairsTest {
    /** Returns the pairs among unit cubes with the given least corners. */
    private static Set<List<Integer>> pairsAmong(float[] corners) {
        float[] boxes = Boxes.empty(corners.length / 3);
        for (int at = 0; at < corners.length; at += 3) {
            Boxes.addPoint(boxes, at / 3, corners[at], corners[at + 1], corners[at + 2]);
            Boxes.addPoint(boxes, at / 3, corners[at] + 1, corners[at + 1] + 1, corners[at + 2] + 1);
        }
        var candidates = new CandidatePairs(boxes, TaskContext.unattended());
        Set<List<Integer>> pairs = new HashSet<>();
        IntStream.range(0, corners.length / 3)
                .forEach(body -> candidates.forEachPartner(body, other -> pairs.add(List.of(body, other))));
        return pairs;
    }

    private static float[] corners(int count, double spread) {
        var random = new Random(2);
        var corners = new float[3 * count];
        for (int at = 0; at < corners.length; at++) {
            corners[at] = (float) (spread * random.nextDouble());
        }
        return corners;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4, 0.02, 0.1})
    void pairsInACrowdGrowWithItsSizeAndNotItsSquare(double spread) {
        assertThat(pairsAmong(corners(600, spread))).hasSizeBetween(600 * 3, 600 * 8);
    }

    @ParameterizedTest
    @CsvSource({"17, 0.001", "200, 0.5", "200, 5"})
    void outsideACrowdEveryTwoThatMeetArePaired(int count, double spread) {
        float[] corners = corners(count, spread);
        Set<List<Integer>> meeting = new HashSet<>();
        for (int pair = 0; pair < count * count; pair++) {
            int one = pair / count;
            int other = pair % count;
            if (one < other
                    && IntStream.range(0, 3)
                            .allMatch(axis -> Math.abs(corners[3 * one + axis] - corners[3 * other + axis]) <= 1)) {
                meeting.add(List.of(one, other));
            }
        }

        assertThat(pairsAmong(corners)).isNotEmpty().isEqualTo(meeting);
    }
}
