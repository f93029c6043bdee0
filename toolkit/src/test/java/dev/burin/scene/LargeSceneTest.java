package dev.burin.scene;

import static dev.burin.scene.Scenes.CUBE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sizes are such that work which grew as their square, or recursion as deep as they are, would not finish. */
class LargeSceneTest {
    private static final int MANY = 100_000;

    @Test
    void siblingsAreRenamedFoundAndDeletedOneByOne() {
        var root = new Segment();
        List<Segment> parts =
                IntStream.range(0, MANY).mapToObj(i -> root.addChild("part")).toList();

        for (int i = 0; i < MANY; i++) {
            root.child("part").setName("pair " + i / 2);
        }
        assertThat(parts.get(MANY - 1).name()).isEqualTo("pair " + (MANY / 2 - 1));
        for (int i = 0; i < MANY; i += 2) {
            root.child("pair " + i / 2).delete();
        }
        assertThat(root.children()
                        .equals(IntStream.range(0, MANY / 2)
                                .mapToObj(i -> parts.get(2 * i + 1))
                                .toList()))
                .isTrue();
    }

    @Test
    void theFirstOfANameIsFoundAfterAnyEdits() {
        var random = new Random(1);
        var root = new Segment();
        IntStream.range(0, 40).forEach(i -> root.addChild("0"));
        for (int step = 0; step < 3000; step++) {
            Segment child = root.children().get(random.nextInt(root.children().size()));
            String name = String.valueOf(random.nextInt(20));
            switch (step % 4) {
                case 0 -> root.addChild(name);
                case 1 -> child.setName(name);
                case 2 -> child.moveTo(root);
                default -> child.delete();
            }
            String sought = String.valueOf(random.nextInt(20));
            assertThat(root.find(sought))
                    .isEqualTo(root.children().stream()
                            .filter(each -> each.name().equals(sought))
                            .findFirst());
        }
    }

    @Test
    void eachOfManyInstancesIsReachedWithoutNamingItsInclude() {
        var part = new Segment();
        Geometry cube = part.insert(CUBE);
        var root = new Segment();
        List<Include> includes = IntStream.range(0, MANY)
                .mapToObj(i -> root.addChild("").include(part))
                .toList();

        assertThat(includes)
                .allMatch(include -> KeyPath.of(cube, include.owner().orElseThrow(), root)
                        .keys()
                        .contains(include));
        includes.forEach(Key::delete);
        assertThat(part.includers()).isEmpty();
    }

    @Test
    void conditionsAndUserDataAreAddedOneByOneAndEarlierReadingsStand() {
        var segment = new Segment().addCondition("0");
        segment.setUserData("0", UserData.of(""));
        List<String> conditions = segment.conditions();
        Map<String, UserData> data = segment.userData();
        Segment copy = segment.independentCopy();

        for (int i = 0; i < MANY; i++) {
            segment.addCondition(String.valueOf(i)).setUserData(String.valueOf(i), UserData.of(""));
        }

        assertThat(List.of(segment.conditions().size(), segment.userData().size()))
                .containsOnly(MANY);
        assertThat(conditions).containsExactly("0").isEqualTo(copy.conditions());
        assertThat(data).containsOnlyKeys("0").isEqualTo(copy.userData());
    }

    @Test
    void aDeepConditionIsEvaluatedComparedPrintedAndSaved(@TempDir Path folder) throws Exception {
        Condition deep = deepCondition("core");
        var root = new Segment().addCondition("core").addCondition("all");
        root.include(new Segment(), deep).target().insert(CUBE);

        assertThat(deep.holdsFor(Set.of("all"))).isFalse();
        assertThat(Scenes.drawn(root)).hasSize(1);
        assertThat(deep.equals(deepCondition("other"))).isFalse();
        assertThat(deep.hashCode()).isEqualTo(deepCondition("core").hashCode());
        assertThat(deep.toString()).startsWith("Not[operand=Not[operand=And[left=Named[name=all], right=Or[left=Not[");
        Exporter.of(Document.of(root)).write(folder.resolve("deep.burin"));
        Segment read = Importer.of(folder.resolve("deep.burin")).read().segment();
        assertThat(read.includes().get(0).condition().equals(Optional.of(deep))).isTrue();
    }

    @Test
    void conditionsOfTheSameNamesDifferByTheirShape() {
        Condition a = Condition.of("a");
        Condition b = Condition.of("b");

        assertThat(List.of(a.and(b), b.and(a), a.or(b), a.and(b).not(), a.not().and(b), a.and(b.not())))
                .doesNotHaveDuplicates();
        assertThat(a.and(b.not()).holdsFor(Set.of("a"))).isTrue();
        assertThat(a.or(b.not()).holdsFor(Set.of("b"))).isFalse();
    }

    @Test
    void aSearchIsNarrowedManyTimes() {
        var root = new Segment("root");
        Search search = root.search();
        for (int i = 0; i < 20_000; i++) {
            search = search.ofType(Segment.class);
        }

        assertThat(search.all()).containsExactly(root);
    }

    /** Holds where both the core and "all" are set. */
    private static Condition deepCondition(String core) {
        Condition condition = Condition.of(core);
        for (int i = 0; i < 20_000; i++) {
            condition = Condition.of("all")
                    .and(condition.or(Condition.of("term " + i)))
                    .not()
                    .not();
        }
        return condition;
    }
}
