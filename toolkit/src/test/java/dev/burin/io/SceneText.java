package dev.burin.io;

import dev.burin.geometry.PointSet;
import dev.burin.geometry.Polyline;
import dev.burin.geometry.Shape;
import dev.burin.scene.Attribute;
import dev.burin.scene.Condition;
import dev.burin.scene.Document;
import dev.burin.scene.Key;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import java.awt.Color;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * Spells out everything that the public API says of a document, sharing included. It finds the getters by reflection,
 * so that a property which the file format forgets shows as a difference.
 */
final class SceneText {
    // These are derived, or lead away from what is saved.
    private static final Set<String> SKIPPED = Set.of(
            "hashCode",
            "toString",
            "independentCopy",
            "search",
            "owner",
            "ownerPath",
            "includers",
            "children",
            "includes",
            "geometry",
            "mesh",
            "polyline",
            "toBufferedImage",
            "not");

    private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
    private final StringBuilder text = new StringBuilder();

    static String of(Document document) {
        var writer = new SceneText();
        writer.write(document);
        return writer.text.toString();
    }

    private void write(Object value) {
        if (value instanceof Optional<?> optional) {
            write(optional.orElse(null));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> write(List.of(key, item)));
        } else if (value instanceof Collection<?> items) {
            items.forEach(this::write);
            text.append(';');
        } else if (value instanceof Color color) {
            text.append(color.getRGB());
        } else if (value instanceof Vector3dc point) {
            write(new double[] {point.x(), point.y(), point.z()});
        } else if (value instanceof Matrix4dc matrix) {
            write(matrix.get(new double[16]));
        } else if (value instanceof IntBuffer || value instanceof Enum || value instanceof Condition) {
            text.append(value instanceof IntBuffer ? value.hashCode() : value);
        } else if (value != null && value.getClass().getName().startsWith("dev.burin")) {
            writeObject(value);
        } else {
            text.append(Arrays.deepToString(new Object[] {value}));
        }
    }

    private void writeObject(Object value) {
        if (value instanceof Key || value instanceof Shape || value instanceof Portfolio) {
            Integer earlier = seen.putIfAbsent(value, seen.size());
            if (earlier != null) {
                text.append('@').append(earlier);
                return;
            }
        }
        text.append('\n').append(value.getClass().getSimpleName());
        Stream.of(value.getClass().getMethods())
                .filter(method -> isGetter(method, value))
                .sorted(Comparator.comparing(Method::getName))
                .forEach(method -> {
                    text.append(' ').append(method.getName()).append('=');
                    try {
                        write(method.invoke(value));
                    } catch (ReflectiveOperationException failure) {
                        throw new LinkageError(method.toString(), failure);
                    }
                });
        if (value instanceof Segment segment) {
            Attribute.all().stream()
                    .filter(attribute -> segment.get(attribute).isPresent() || segment.isLocked(attribute))
                    .forEach(attribute ->
                            write(List.of(attribute.name(), segment.get(attribute), segment.isLocked(attribute))));
        } else if (value instanceof Polyline polyline) {
            IntStream.range(0, polyline.stripCount()).forEach(strip -> write(polyline.strip(strip)));
        } else if (value instanceof PointSet points) {
            IntStream.range(0, points.size()).forEach(point -> write(points.point(point)));
        }
    }

    private static boolean isGetter(Method method, Object owner) {
        boolean makesAnother = method.getReturnType() == owner.getClass()
                || (owner instanceof Segment && method.getName().equals("bounds"));
        return method.getParameterCount() == 0
                && !Modifier.isStatic(method.getModifiers())
                && method.getDeclaringClass() != Object.class
                && method.getReturnType() != void.class
                && !makesAnother
                && !SKIPPED.contains(method.getName());
    }
}
