package dev.burin.operator.internal.pick;

import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.measure.internal.Instance;
import dev.burin.measure.internal.Topology;
import dev.burin.select.internal.EdgeIndex;
import dev.burin.task.Task;
import dev.burin.task.internal.Derived;
import dev.burin.view.View;

/** The work that a shape's faces and edges need before they can be picked. */
final class Preparation {
    // A mesh that has its faces needs only an index, which is this much quicker.
    private static final int KNOWN_FACTOR = 10;

    private final Task<Boolean> task;

    private Preparation(Shape shape) {
        task = Task.start(context -> {
            Instance.prepare(shape, context);
            if (shape instanceof Surface drawn) {
                EdgeIndex.of(drawn);
            }
            return true;
        });
    }

    /** Tells whether they can be had without stalling a canvas, and if not, starts the work in the background. */
    static boolean isReady(View view, Shape shape) {
        Packed packed = Packing.of(shape);
        return view.timerManager().isEmpty()
                || packed.elementCount() <= Topology.LARGE * (Recognition.isReady(shape) ? KNOWN_FACTOR : 1)
                || Derived.of(packed, Preparation.class, () -> new Preparation(shape))
                        .task
                        .isDone();
    }
}
