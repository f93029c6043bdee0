package dev.burin.view;

import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.ViewState;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** What moves with the camera on the way to a view state. It gives way to anything else that moves the parts. */
final class StateBlend {
    private static final Matrix4dc IDENTITY = new Matrix4d();

    private final View view;
    private final ViewState to;
    private final DoubleFunction<Explosion> between;
    private Explosion shown;

    StateBlend(View view, ViewState to) {
        this.view = view;
        this.to = to;
        shown = view.explosion();
        between = route(shown, to.explosion());
    }

    void show(double fraction) {
        if (view.explosion().equals(shown)) {
            shown = between.apply(fraction);
            view.setExplosion(shown);
        }
    }

    void finish() {
        if (view.explosion().equals(shown)) {
            view.setExplosion(to.explosion());
        }
        if (view.attachments().isEmpty()) {
            view.setAttachments(to.attachments());
        }
    }

    /** Keeps to the steps where it can, so that parts leave in their order and do not pass through each other. */
    private static DoubleFunction<Explosion> route(Explosion from, Explosion to) {
        boolean fromAssembled = from.steps().isEmpty() || from.amount() == 0;
        boolean toAssembled = to.steps().isEmpty() || to.amount() == 0;
        if (!fromAssembled && !toAssembled && !from.steps().equals(to.steps())) {
            Map<KeyPath, Matrix4dc> before = from.placements();
            Map<KeyPath, Matrix4dc> after = to.placements();
            return fraction -> Explosion.NONE.withTrails(false).withMoves(blend(before, after, fraction));
        }
        double start = fromAssembled ? 0 : from.amount();
        double end = toAssembled ? 0 : to.amount();
        return fraction -> (toAssembled ? from : to)
                .withAmount(Math.min(1, start + fraction * (end - start)))
                .withMoves(blend(from.moves(), to.moves(), fraction));
    }

    private static Map<KeyPath, Matrix4dc> blend(
            Map<KeyPath, Matrix4dc> from, Map<KeyPath, Matrix4dc> to, double fraction) {
        Map<KeyPath, Matrix4dc> blended = new HashMap<>();
        Stream.concat(from.keySet().stream(), to.keySet().stream())
                .distinct()
                .filter(KeyPath::isValid)
                .forEach(path -> blended.put(
                        path,
                        blend(path, from.getOrDefault(path, IDENTITY), to.getOrDefault(path, IDENTITY), fraction)));
        return blended;
    }

    /** The part's middle goes straight while it turns. Any scaling waits for the end. */
    private static Matrix4dc blend(KeyPath part, Matrix4dc from, Matrix4dc to, double fraction) {
        Matrix4d change = to.mul(from.invertAffine(new Matrix4d()), new Matrix4d());
        if (change.determinant3x3() < 0) {
            return from;
        }
        Quaterniond turn = change.getUnnormalizedRotation(new Quaterniond()).normalize();
        // Bounds are slow to find, and a part that does not turn can go by any point.
        Vector3d middle = Math.abs(turn.w) > 1 - 1e-12
                ? new Vector3d()
                : from.transformPosition(part.bounds().center(), new Vector3d());
        return new Matrix4d()
                .translation(middle.lerp(change.transformPosition(middle, new Vector3d()), fraction, new Vector3d()))
                .rotate(new Quaterniond().slerp(turn, fraction).normalize())
                .translate(middle.negate())
                .mul(from);
    }
}
