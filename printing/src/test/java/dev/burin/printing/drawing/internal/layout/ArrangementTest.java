package dev.burin.printing.drawing.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static final Rectangle2D ROOM = new Rectangle2D.Double(40, 40, 1100, 760);
    private static final Rectangle2D TITLE_BLOCK = new Rectangle2D.Double(630, 700, 510, 100);

    private static Arrangement.Slot free(double width, double height) {
        return new Arrangement.Slot(
                new Rectangle2D.Double(-width / 2, -height / 2, width, height), -1, Optional.empty(), Optional.empty());
    }

    @Test
    void whatFitsLiesInTheRoomInLineAndClearOfAllElse() {
        var random = new Random(17);
        int fitted = 0;
        for (int trial = 0; trial < 150; trial++) {
            List<Arrangement.Slot> slots = new ArrayList<>();
            for (int count = 1 + random.nextInt(6); slots.size() < count; ) {
                var covers = new Rectangle2D.Double(-random.nextDouble(10, 150), -random.nextDouble(10, 100), 0, 0);
                covers.add(random.nextDouble(10, 150), random.nextDouble(10, 100));
                int parent = random.nextInt(slots.size() + 1) - 1;
                double turn = random.nextBoolean() ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(7);
                var track = new Arrangement.Track(new Vector2d(), new Vector2d(Math.cos(turn), Math.sin(turn)));
                slots.add(new Arrangement.Slot(
                        covers, parent, Optional.of(track).filter(any -> parent >= 0), Optional.empty()));
            }
            List<Vector2d> middles = Arrangement.arrange(slots, ROOM, List.of(TITLE_BLOCK));
            boolean fits = Arrangement.fits(slots, ROOM, List.of(TITLE_BLOCK));
            List<Rectangle2D> taken = new ArrayList<>(List.of(TITLE_BLOCK));
            for (int i = 0; i < slots.size(); i++) {
                Arrangement.Slot slot = slots.get(i);
                Vector2d at = middles.get(i);
                Rectangle2D box = Rectangles.moved(slot.covers(), at.x, at.y);
                assertThat(!fits || (ROOM.contains(box) && taken.stream().noneMatch(box::intersects)))
                        .as("trial " + trial)
                        .isTrue();
                slot.track()
                        .ifPresent(track -> assertThat(at.sub(middles.get(slot.parent()), new Vector2d())
                                        .normalize()
                                        .distance(track.way()))
                                .isLessThan(1e-9));
                taken.add(box);
            }
            fitted += fits ? 1 : 0;
        }
        assertThat(fitted).isGreaterThan(100);
    }

    @Test
    void tallViewStandsBesideTheTitleBlock() {
        assertThat(Arrangement.fits(List.of(free(560, 740), free(480, 630)), ROOM, List.of(TITLE_BLOCK)))
                .isTrue();
        assertThat(Arrangement.fits(List.of(free(600, 740)), ROOM, List.of(TITLE_BLOCK)))
                .isFalse();
    }

    @Test
    void oneViewLiesInTheMiddleOfAnEmptyRoom() {
        assertThat(Arrangement.arrange(List.of(free(100, 50)), ROOM, List.of())
                        .get(0)
                        .distance(590, 420))
                .isLessThan(1);
    }
}
