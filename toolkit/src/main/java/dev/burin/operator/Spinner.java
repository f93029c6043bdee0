package dev.burin.operator;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;
import dev.burin.scene.internal.Nodes;
import dev.burin.time.Tick;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerStyle;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A timer client that turns a segment at a steady rate for as long as it is registered, however late the ticks come. It
 * unregisters itself if the segment is deleted. Its manager must tick on the segment's thread.
 */
public final class Spinner extends TimerClient {
    private static final Duration FRAME = Duration.ofNanos(1_000_000_000 / 60);

    private final Segment segment;
    private final Vector3dc axis;
    private final Vector3dc pivot;
    private double degreesPerSecond = 30;
    private Duration lastTick = Duration.ZERO;

    /** Makes a spinner about an axis through the middle of the segment's bounds, as they are now. */
    public Spinner(Segment segment, Vector3dc axis) {
        this(segment, axis, segment.bounds().center());
    }

    /** Makes a spinner about an axis through a point, both in the space of the segment's owner. */
    public Spinner(Segment segment, Vector3dc axis, Vector3dc pivot) {
        this.segment = Objects.requireNonNull(segment, "segment");
        this.axis = Require.direction(axis, "axis");
        this.pivot = Require.point(pivot, "pivot");
        setInterval(FRAME).setStyle(TimerStyle.PERIODIC_SKIP);
    }

    public double degreesPerSecond() {
        return degreesPerSecond;
    }

    /** Sets the rate, which is 30 at first. A positive one is anticlockwise, seen from the axis's tip. */
    public Spinner setDegreesPerSecond(double rate) {
        Nodes.domain(segment).checkThread();
        degreesPerSecond = Require.finite(rate, "rate");
        return this;
    }

    @Override
    protected void onTick(Tick tick) {
        if (segment.isDeleted()) {
            unregister();
            return;
        }
        // After a pause, the turn counts from the new registration.
        Duration since = Collections.max(List.of(lastTick, tick.requestedTime().minus(interval())));
        lastTick = tick.actualTime();
        double radians = Math.toRadians(degreesPerSecond * lastTick.minus(since).toNanos() / 1e9);
        segment.setMatrix(new Matrix4d()
                .translation(pivot)
                .rotate(radians, axis)
                .translate(pivot.negate(new Vector3d()))
                .mul(segment.matrix()));
    }
}
