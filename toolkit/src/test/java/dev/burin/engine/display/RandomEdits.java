package dev.burin.engine.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Condition;
import dev.burin.scene.Geometry;
import dev.burin.scene.Key;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import dev.burin.scene.Style;
import dev.burin.scene.Texture;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Makes edits of every kind to a model and to a library that it may include. */
final class RandomEdits {
    // A named style's source uses only names later in this list, so that the naive resolution ends.
    private static final List<String> STYLE_NAMES = List.of("outer", "middle", "inner");
    private static final int CROWDED = 120;

    final Segment model = new Segment("model");
    private final Segment library = new Segment("library");
    private final Random random;
    private final List<Portfolio> portfolios = List.of(new Portfolio(), new Portfolio());
    private final List<Segment> sources =
            new ArrayList<>(Stream.generate(Segment::new).limit(6).toList());
    private final List<Runnable> kinds = new ArrayList<>();

    RandomEdits(long seed) {
        random = new Random(seed);
        addStructureEdits();
        addSettingEdits();
        addStyleEdits();
    }

    void makeOne() {
        try {
            any(kinds).run();
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageContaining("cycle");
        }
    }

    private void addStructureEdits() {
        for (int weight = 0; weight < 3; weight++) {
            kinds.add(() -> segment().addChild("child").insert(shape()));
        }
        kinds.add(() -> segment().insert(shape()));
        kinds.add(() -> ifRoom(() -> segment().include(segment())));
        kinds.add(() -> ifRoom(() -> segment().include(segment(), condition())));
        kinds.add(() -> ifRoom(() -> member(Key.class).ifPresent(key -> key.copyTo(segment()))));
        kinds.add(() -> member(Key.class).ifPresent(key -> key.moveTo(segment())));
        kinds.add(() -> member(Key.class).ifPresent(Key::delete));
        kinds.add(() ->
                member(Segment.class).ifPresent(segment -> segment.detach().moveTo(library)));
        kinds.add(() -> member(Geometry.class).ifPresent(geometry -> geometry.replace(shape())));
        // Many slots, used and given up, take the display list's tree of slots to more levels.
        kinds.add(() -> {
            Segment segment = segment();
            IntStream.range(0, any(List.of(40, 40, 40, 1100)))
                    .forEach(i -> segment.insert(shape()).delete());
        });
    }

    private void addSettingEdits() {
        kinds.add(() -> setValue(segment()));
        kinds.add(() -> setValue(any(sources)));
        kinds.add(() -> segmentOrSource().unset(any(NaiveScene.ATTRIBUTES)));
        kinds.add(() -> segmentOrSource().lock(any(NaiveScene.ATTRIBUTES)));
        kinds.add(() -> segmentOrSource().unlock(any(NaiveScene.ATTRIBUTES)));
        kinds.add(() -> segment().translate(random.nextGaussian(), 1, 0));
        kinds.add(() ->
                segment().rotate(random.nextInt(360), new Vector3d(1, 2, 3)).scale(-1, 1.1, 0.9));
        kinds.add(() -> segment().setMatrix(new Matrix4d()));
        kinds.add(() -> segment().addCondition(conditionName()));
        kinds.add(() -> segment().removeCondition(conditionName()));
    }

    private void addStyleEdits() {
        kinds.add(() -> segment().pushStyle(maybeConditional(Style.named(any(STYLE_NAMES)))));
        kinds.add(() -> segment().pushStyle(maybeConditional(Style.of(segmentOrSource()))));
        kinds.add(() -> segmentOrSource().popStyle());
        kinds.add(() -> segment().pushPortfolio(any(portfolios)));
        kinds.add(() -> segment().popPortfolio());
        kinds.add(() -> any(portfolios).undefineStyle(any(STYLE_NAMES)));
        kinds.add(() ->
                any(portfolios).defineTexture("skin", Texture.of(RasterImage.of(1, 1, new int[] {random.nextInt()}))));
        kinds.add(
                () -> sources.set(random.nextInt(sources.size()), new Segment()).delete());
        for (int i = 0; i < sources.size(); i += 2) {
            int rank = i / 2;
            Supplier<Segment> source = () -> sources.get(2 * rank + random.nextInt(2));
            kinds.add(() -> any(portfolios).defineStyle(STYLE_NAMES.get(rank), source.get()));
            if (rank + 1 < STYLE_NAMES.size()) {
                kinds.add(() -> source.get()
                        .pushStyle(maybeConditional(
                                random.nextBoolean()
                                        ? Style.named(STYLE_NAMES.get(rank + 1))
                                        : Style.of(sources.get(2 * rank + 2)))));
            }
        }
    }

    private void setValue(Segment segment) {
        switch (random.nextInt(6)) {
            case 0 -> segment.set(Attribute.VISIBLE, random.nextInt(3) > 0);
            case 1 -> segment.set(Attribute.LINES_VISIBLE, random.nextBoolean());
            case 2 -> segment.set(Attribute.OPACITY, random.nextDouble());
            case 3 -> segment.set(Attribute.TEXTURE, Texture.named("skin"));
            default -> segment.set(Attribute.FACE_COLOR, new Color(random.nextInt()));
        }
    }

    private void ifRoom(Runnable growth) {
        if (model.search().all().size() < CROWDED
                && DisplayList.of(model).items().size() < CROWDED) {
            growth.run();
        }
    }

    private Style maybeConditional(Style style) {
        return random.nextInt(3) == 0 ? style.when(condition()) : style;
    }

    private Condition condition() {
        Condition one = Condition.of(conditionName());
        Condition other = Condition.of(conditionName());
        return any(List.of(one, one.not(), one.or(other), one.and(other.not())));
    }

    private String conditionName() {
        return any(List.of("x", "y"));
    }

    private Shape shape() {
        return random.nextBoolean()
                ? Shapes.sphere(new Vector3d(1, 0, 0), 2)
                : Shapes.polyline(new Vector3d(), new Vector3d(1));
    }

    private Segment segmentOrSource() {
        return random.nextBoolean() ? segment() : any(sources);
    }

    private Segment segment() {
        return (Segment) any(someRoot().search().ofType(Segment.class).all());
    }

    private <K extends Key> Optional<K> member(Class<K> type) {
        List<Key> keys = someRoot()
                .search()
                .ofType(type)
                .where(key -> key.owner().isPresent())
                .all();
        return keys.isEmpty() ? Optional.empty() : Optional.of(type.cast(any(keys)));
    }

    private Segment someRoot() {
        return random.nextInt(5) == 0 ? library : model;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
