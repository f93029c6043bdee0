package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.Vertices;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** One or more strips of points joined by straight lines. A closed strip ends with its first point. */
public final class Polyline extends Curve {
    private final PackedLines packed;

    Polyline(List<double[]> strips) {
        var xyz = new DoubleList();
        var starts = new int[strips.size() + 1];
        for (int strip = 0; strip < strips.size(); strip++) {
            Require.that(strips.get(strip).length >= 6, "points must hold at least 2 points for each strip");
            xyz.addAll(Require.tuples(strips.get(strip), 3, "points"));
            starts[strip + 1] = xyz.size() / 3;
        }
        packed = new PackedLines(Vertices.of(xyz.toArray()), starts);
    }

    public int stripCount() {
        return packed.stripCount();
    }

    /** Returns one strip's points. */
    public List<Vector3dc> strip(int index) {
        int[] starts = packed.starts();
        return IntStream.range(starts[Objects.checkIndex(index, stripCount())], starts[index + 1])
                .<Vector3dc>mapToObj(packed.vertices()::point)
                .toList();
    }

    /** Counts the straight pieces of all strips. */
    public int pieceCount() {
        return packed.vertices().count() - stripCount();
    }

    @Override
    public Polyline polyline() {
        return this;
    }

    @Override
    protected Packed packed() {
        return packed;
    }
}
