package dev.burin.engine.display;

import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.scene.Attribute;
import dev.burin.scene.Condition;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import dev.burin.scene.Style;
import dev.burin.scene.Texture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Resolves a scene straight from the rules, one attribute of one instance at a time, through public getters alone. */
final class NaiveScene {
    /** What one instance should look like. The keys run from leaf to root. */
    record Instance(List<Key> keys, Shape shape, Matrix4dc matrix, List<Object> values, Optional<Texture> texture) {}

    static final List<Attribute<?>> ATTRIBUTES = List.of(
            Attribute.VISIBLE, Attribute.LINES_VISIBLE, Attribute.FACE_COLOR, Attribute.OPACITY, Attribute.TEXTURE);

    private NaiveScene() {}

    static List<Instance> resolve(Segment root) {
        List<Instance> found = new ArrayList<>();
        walk(List.of(root), found);
        return found;
    }

    private static void walk(List<Key> fromRoot, List<Instance> found) {
        List<Segment> chain = fromRoot.stream()
                .filter(Segment.class::isInstance)
                .map(Segment.class::cast)
                .toList();
        Key leaf = fromRoot.get(fromRoot.size() - 1);
        List<? extends Key> below = List.of();
        if (leaf instanceof Segment segment) {
            below = segment.members();
        } else if (leaf instanceof Include include && holds(include.condition(), chain)) {
            below = List.of(include.target());
        } else if (leaf instanceof Geometry geometry
                && net(Attribute.VISIBLE, chain)
                && (geometry.shape() instanceof Surface || net(Attribute.LINES_VISIBLE, chain))) {
            var matrix = new Matrix4d();
            chain.forEach(segment -> matrix.mul(segment.matrix()));
            List<Key> keys = new ArrayList<>(fromRoot);
            Collections.reverse(keys);
            List<Object> values = ATTRIBUTES.stream()
                    .<Object>map(attribute -> net(attribute, chain))
                    .toList();
            Optional<Texture> texture = net(Attribute.TEXTURE, chain)
                    .name()
                    .flatMap(name -> lookUp(chain, one -> one.textures().get(name)));
            found.add(new Instance(keys, geometry.shape(), matrix, values, texture));
        }
        for (Key key : below) {
            walk(Stream.concat(fromRoot.stream(), Stream.of(key)).toList(), found);
        }
    }

    private static <T> T net(Attribute<T> attribute, List<Segment> chain) {
        T value = attribute.defaultValue();
        for (int depth = 1; depth <= chain.size(); depth++) {
            List<Segment> sources = strongestFirst(chain.get(depth - 1), chain.subList(0, depth));
            value = sources.stream()
                    .flatMap(source -> source.get(attribute).stream())
                    .findFirst()
                    .orElse(value);
            if (sources.stream().anyMatch(source -> source.isLocked(attribute))) {
                break;
            }
        }
        return value;
    }

    private static List<Segment> strongestFirst(Segment segment, List<Segment> chain) {
        List<Segment> sources = new ArrayList<>();
        for (Style style : segment.styles()) {
            if (holds(style.condition(), chain)) {
                style.source()
                        .or(() -> lookUp(
                                chain, one -> one.styles().get(style.name().orElseThrow())))
                        .ifPresent(source -> sources.addAll(0, strongestFirst(source, chain)));
            }
        }
        sources.add(0, segment);
        return sources;
    }

    private static <T> Optional<T> lookUp(List<Segment> chain, Function<Portfolio, @Nullable T> definition) {
        Optional<T> last = Optional.empty();
        for (Segment segment : chain) {
            for (Portfolio portfolio : segment.portfolios()) {
                T defined = definition.apply(portfolio);
                last = defined == null ? last : Optional.of(defined);
            }
        }
        return last;
    }

    private static boolean holds(Optional<Condition> test, List<Segment> chain) {
        return test.isEmpty()
                || test.get()
                        .holdsFor(chain.stream()
                                .flatMap(one -> one.conditions().stream())
                                .toList());
    }
}
