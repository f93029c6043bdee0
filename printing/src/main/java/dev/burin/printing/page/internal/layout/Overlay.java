package dev.burin.printing.page.internal.layout;

import dev.burin.printing.device.Device;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;

/** Marks that go over the shading, moved by so much, and seen through a window of the page. */
public record Overlay(VectorGroup marks, double dx, double dy, Rectangle2D window) {
    /** Returns marks that are in their place, and clip themselves. */
    public static Overlay of(VectorGroup marks) {
        return new Overlay(marks, 0, 0, Rectangles.centred(0, 0, 1e7, 1e7));
    }

    /** Sends what lies in a part of the page, moved on by so much. */
    public void draw(Device device, Rectangle2D part, double moreX, double moreY, TaskContext context)
            throws IOException {
        marks.draw(
                device, Rectangles.moved(window.createIntersection(part), -dx, -dy), dx + moreX, dy + moreY, context);
    }
}
