package dev.burin.printing.hiddenline;

import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.printing.hiddenline.internal.LineArt;
import dev.burin.printing.hiddenline.internal.ViewSolver;
import dev.burin.task.TaskContext;
import dev.burin.view.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The lines of a snapshot that would print, solved exactly rather than from pixels. Lines that coincide are given once.
 * Immutable, and safe on any thread.
 */
public final class HiddenLines {
    private final Frame frame;
    private final boolean intersections;

    private HiddenLines(Frame frame, boolean intersections) {
        this.frame = frame;
        this.intersections = intersections;
    }

    public static HiddenLines of(Snapshot snapshot) {
        return new HiddenLines(Frames.of(snapshot), true);
    }

    public boolean hasIntersections() {
        return intersections;
    }

    /** Says whether to find the curves where bodies pass through each other, as is done by default. */
    public HiddenLines withIntersections(boolean wanted) {
        return new HiddenLines(frame, wanted);
    }

    /** Finds the lines of every view, on all cores. Do not call it on the event thread. */
    public List<PageLine> solve() {
        return solve(TaskContext.unattended());
    }

    /** As {@link #solve()}, with progress and cancellation. */
    public List<PageLine> solve(TaskContext context) {
        List<FrameView> views =
                frame.views().stream().map(ViewSolver::printable).toList();
        List<PageLine> lines = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            FrameView view = views.get(i);
            TaskContext stage = context.stage((double) i / views.size(), (i + 1.0) / views.size());
            for (LineArt art : ViewSolver.solve(view, views.subList(i + 1, views.size()), intersections, stage)) {
                art.lines().forEach(line -> lines.add(new PageLine(line, view.x(), view.y())));
            }
        }
        return Collections.unmodifiableList(lines);
    }
}
