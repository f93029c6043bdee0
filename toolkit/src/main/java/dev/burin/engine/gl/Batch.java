package dev.burin.engine.gl;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.packed.Packed;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What one call draws: either ranges of several items, merged and moved into place on the way to their buffers; or one
 * range of a mesh, placed by the GPU for each of its instances. Immutable.
 */
final class Batch {
    /** What the buffers of an instanced batch depend on. The colours are compared by identity. */
    private record SharedKey(
            Packed packed, int start, @Nullable Object colors, boolean textured) {}

    final RenderState state;
    final List<ElementRange> ranges;
    /** Empty if the batch is merged. */
    final List<DisplayItem> instances;

    /** How many triangles, lines or points one instance has. */
    final int size;

    final Bounds bounds;
    /** Equal for batches whose vertex buffers are the same. */
    final Object geometryKey;

    Batch(RenderState state, List<ElementRange> ranges, List<DisplayItem> instances) {
        this.state = state;
        this.ranges = List.copyOf(ranges);
        this.instances = List.copyOf(instances);
        size = ranges.stream().mapToInt(ElementRange::size).sum();
        ElementRange first = ranges.get(0);
        Stream<DisplayItem> items =
                isInstanced() ? instances.stream() : ranges.stream().map(ElementRange::item);
        bounds = items.map(DisplayItem::bounds).reduce(Bounds.EMPTY, Bounds::union);
        geometryKey = isInstanced()
                ? new SharedKey(
                        first.item().packed(), first.start(), first.item().colors(), state.texture() != null)
                : this.ranges;
    }

    boolean isInstanced() {
        return !instances.isEmpty();
    }

    boolean isMirrored() {
        return isInstanced() && instances.get(0).isMirrored();
    }

    Vector3dc origin() {
        return bounds.center();
    }

    /** Returns the matrix that takes a range's packed floats to what its buffer holds. */
    Matrix4d bufferFromPacked(ElementRange range) {
        return isInstanced()
                ? new Matrix4d().translation(middleOf(range.item()).negate())
                : batchFromPacked(range.item());
    }

    /** Returns the matrix that the GPU applies for one instance. */
    Matrix4d batchFromBuffer(DisplayItem instance) {
        return batchFromPacked(instance).translate(middleOf(instance));
    }

    private Matrix4d batchFromPacked(DisplayItem item) {
        return new Matrix4d().translation(origin().negate(new Vector3d())).mul(item.worldFromPacked());
    }

    private static Vector3d middleOf(DisplayItem item) {
        float[] box = item.packed().vertices().box();
        return new Vector3d(box[0], box[1], box[2]).add(box[3], box[4], box[5]).mul(0.5);
    }
}
