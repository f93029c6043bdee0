package dev.burin.io.internal.gltf;

import dev.burin.io.ImportJob;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes accessors for one thread, each once. */
final class Accessors {
    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final List<String> TYPES = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

    private final Container container;
    private final ImportJob job;
    private final Map<String, double[]> decoded = new HashMap<>();

    Accessors(Container container, ImportJob job) {
        this.container = container;
        this.job = job;
    }

    int count(Json index) {
        return accessor(index).get("count").count();
    }

    /** Returns the number of values in each element, or 0 for a matrix. */
    int width(Json index) {
        return TYPES.indexOf(accessor(index).get("type").text("")) + 1;
    }

    /** Returns values that the caller must not change. */
    double[] read(Json index, int width) throws IOException {
        Json accessor = accessor(index);
        if (width(index) != width) {
            throw accessor.wrong("must have the type " + TYPES.get(width - 1) + " to serve as " + index.path());
        }
        double[] values = decoded.get(accessor.path());
        if (values == null) {
            int count = count(index);
            job.checkTriangles(count / 3);
            values = accessor.get("bufferView").exists()
                    ? decode(accessor, accessor, count, width)
                    : new double[Math.multiplyExact(count, width)];
            overwriteSparse(accessor, values, width);
            decoded.put(accessor.path(), values);
        }
        return values;
    }

    private Json accessor(Json index) {
        return container.root().get("accessors").at(index);
    }

    private void overwriteSparse(Json accessor, double[] values, int width) throws IOException {
        Json sparse = accessor.get("sparse");
        if (sparse.exists()) {
            int count = sparse.get("count").count();
            double[] places = decode(sparse.get("indices"), sparse.get("indices"), count, 1);
            double[] replacements = decode(sparse.get("values"), accessor, count, width);
            for (int i = 0; i < count; i++) {
                if (!(places[i] >= 0 && (int) places[i] < values.length / width)) {
                    throw sparse.wrong("has an index out of range");
                }
                System.arraycopy(replacements, width * i, values, width * (int) places[i], width);
            }
        }
    }

    /** Reads from the view and offset of one object, in the component type of another. */
    private double[] decode(Json location, Json layout, int count, int width) throws IOException {
        Json view = container.root().get("bufferViews").at(location.get("bufferView"));
        int type = layout.get("componentType").count();
        int size =
                switch (type) {
                    case BYTE, UNSIGNED_BYTE -> 1;
                    case SHORT, UNSIGNED_SHORT -> 2;
                    case UNSIGNED_INT, FLOAT -> 4;
                    default -> throw layout.get("componentType").wrong("is not one of glTF's");
                };
        int stride = (int) Math.max(
                (long) size * width, Math.min(1 << 16, view.get("byteStride").offset()));
        ByteBuffer bytes = container.read(
                view,
                location.get("byteOffset").offset(),
                count == 0 ? 0 : (count - 1L) * stride + (long) size * width);
        boolean normalized = layout.get("normalized").isTrue() && size < 4;
        double full = (1 << (8 * size - (type == BYTE || type == SHORT ? 1 : 0))) - 1;
        var values = new double[count * width];
        for (int element = 0; element < count; element++) {
            job.context().checkCancelled();
            for (int i = 0; i < width; i++) {
                double value = component(bytes, element * stride + i * size, type);
                values[element * width + i] = normalized ? Math.max(-1, value / full) : value;
            }
        }
        return values;
    }

    private static double component(ByteBuffer bytes, int at, int type) {
        return switch (type) {
            case BYTE -> bytes.get(at);
            case UNSIGNED_BYTE -> bytes.get(at) & 0xFF;
            case SHORT -> bytes.getShort(at);
            case UNSIGNED_SHORT -> bytes.getChar(at);
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getFloat(at);
        };
    }
}
