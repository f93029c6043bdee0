package dev.burin.io;

import static dev.burin.io.StepText.ORIGIN;
import static dev.burin.io.StepText.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.io.StepSolids.Band;
import dev.burin.io.StepSolids.Seam;
import dev.burin.io.StepText.Product;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded damage gives a model or a refusal that was meant, and never a hang or an accident. */
class StepMutationTest extends StepFixture {
    private static final int ROUNDS = 400;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d*(E-?\\d+)?");
    private static final Pattern REFERENCE = Pattern.compile("#\\d+(?=[,)])");
    private static final Pattern FLAG = Pattern.compile("\\.[TF]\\.");
    private static final Pattern LIST = Pattern.compile("(?<=[(,])\\([^()]*\\)");
    private static final Pattern TYPE = Pattern.compile("(?<==)[A-Z_0-9]+");
    private static final Pattern LETTER = Pattern.compile("[^\\d]");
    private static final List<String> NUMBERS =
            List.of("0.", "-1.", "1.", "2.5", "1.E-9", "1.E-300", "1.E6", "1.E15", "-1.E150", "1.E308", "$");
    private static final List<String> SCRAPS =
            List.of("", "'", "(", ")", ";", ",", "#", "$", "/*", "\\X2\\", "=", "()");

    private static List<String> samples() {
        List<String> samples = new ArrayList<>();
        for (List<Band> bands : StepSurfacesTest.solids().values()) {
            for (Seam seam : Seam.values()) {
                var step = new StepText(samples.size());
                samples.add(step.withPart(step.solid(StepSolids.turned(step, seam, bands))));
            }
        }
        for (StepProfile profile : StepCurvesTest.profiles()) {
            var step = new StepText(samples.size());
            String prism = step.solid(StepSolids.extruded(step, StepCurvesTest.closed(profile), 2));
            samples.add(step.withPart(prism, profile.edge(step).edge()));
        }
        for (int seed = 0; seed < 20; seed++) {
            samples.add(assembly(new StepText(seed)));
        }
        return samples;
    }

    private static String assembly(StepText step) {
        String points = step.item("COORDINATES_LIST", 3, List.of(ORIGIN, at(1, 0, 0), at(0, 1, 0)));
        String face =
                step.item("COMPLEX_TRIANGULATED_FACE", points, 3, "((0.,0.,1.))", "$", "(1,2,3)", "((1,2,3))", "()");
        Product flag = step.part("flag", step.item("TESSELLATED_SHELL", List.of(face), "$"));
        String sphere = step.item("SPHERICAL_SURFACE", step.placement(ORIGIN), 2.0);
        String patch = step.item("RECTANGULAR_TRIMMED_SURFACE", sphere, "0.,1.,0.,1.,.T.,.T.");
        String map = step.add("REPRESENTATION_MAP", step.placement(ORIGIN), step.shape(patch));
        Product top = step.part("top", step.item("MAPPED_ITEM", map, step.placement(at(3, 0, 0))));
        List<String> route = List.of(step.place(top, flag, at(0, 3, 0)));
        String style = step.item("STYLED_ITEM", step.paint(step.rgb(1, 0, 0), 0.5), face);
        step.item("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", step.paint(step.rgb(0, 1, 0), 0), face, style, route);
        step.add("INVISIBILITY", List.of(style));
        return step.toString();
    }

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damagedFilesGiveAModelOrARefusalThatWasMeant() throws IOException {
        List<String> samples = samples();
        List<String> accidents = new ArrayList<>();
        int refusals = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                Importer.of(write("mutant.step", mutant(samples, round)))
                        .withFineness(Fineness.of(5e-3, 30))
                        .read();
            } catch (ImportException refusal) {
                refusals++;
                Throwable cause = refusal.getCause();
                if (cause != null && !cause.getClass().getSimpleName().matches("(IllegalArgument|Step)Exception")) {
                    accidents.add("round " + round + ": " + cause);
                }
            }
        }
        assertThat(accidents).isEmpty();
        assertThat(refusals).isBetween(ROUNDS / 20, ROUNDS / 2);
    }

    private static String mutant(List<String> samples, int round) {
        var random = new Random(new Random(round).nextLong());
        String text = pick(samples, random);
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            Pattern kind = pick(
                    List.of(NUMBER, NUMBER, NUMBER, NUMBER, REFERENCE, REFERENCE, FLAG, LIST, TYPE, LETTER), random);
            List<MatchResult> places = kind.matcher(text).results().toList();
            MatchResult place = pick(places, random);
            String replacement = pick(places, random).group();
            if (kind.equals(NUMBER) && random.nextBoolean()) {
                replacement = pick(NUMBERS, random);
            } else if (kind.equals(LETTER) || (kind.equals(LIST) && random.nextBoolean())) {
                replacement = kind.equals(LIST) ? "()" : pick(SCRAPS, random);
            }
            text = text.substring(0, place.start()) + replacement + text.substring(place.end());
        }
        return text;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
