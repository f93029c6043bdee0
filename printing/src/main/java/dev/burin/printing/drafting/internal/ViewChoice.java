package dev.burin.printing.drafting.internal;

import dev.burin.feature.Hole;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drafting.internal.size.Outlook;
import dev.burin.printing.drafting.internal.size.Size;
import dev.burin.printing.drafting.internal.size.Sizes;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Chooses the few views in which all of a part's sizes can be seen. */
final class ViewChoice {
    private static final int MAX_CUTS_TRIED = 20;
    // The weight of the sizes that make a fourth view, or a section, worth its room. Each later one must bring more.
    private static final double WORTH_A_VIEW = 3.5;

    private final Sizes sizes;
    private final Survey survey;
    private final List<Outlook> usual;
    private final List<Outlook> chosen;
    private final int fixed;

    /**
     * @param given the front, and any other views that must be there
     * @param usual the views that are preferred to those opposite
     */
    ViewChoice(Sizes sizes, List<Outlook> given, List<Outlook> usual) {
        this.sizes = sizes;
        this.usual = usual;
        survey = sizes.survey();
        chosen = new ArrayList<>(given);
        fixed = given.size();
    }

    static List<Outlook> outerViews(Survey survey) {
        return survey.axes().directions().stream()
                .flatMap(axis -> Stream.of(axis, axis.negate(new Vector3d())))
                .map(eye -> Outlook.from(survey, eye))
                .toList();
    }

    /** Returns the given views, and after them up to so many in all. */
    List<Outlook> choose(int most, boolean sections, TaskContext context) {
        List<Size> left = unseenIn(chosen);
        while (!left.isEmpty()) {
            context.checkCancelled();
            List<Size> wanted = left;
            Optional<Outlook> next = Stream.concat(
                            outerViews(survey).stream(), sections ? cutsThrough(wanted) : Stream.empty())
                    .filter(outlook -> gain(outlook, wanted)
                            > (isCheap(outlook) ? 0 : WORTH_A_VIEW * Math.max(1, chosen.size() - 2)))
                    .filter(outlook -> !isReverseOfAnother(outlook))
                    .map(outlook -> Map.entry(outlook, (float) (gain(outlook, wanted) * favour(outlook))))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
            boolean essential = left.stream().anyMatch(size -> size.weight() >= Size.ESSENTIAL);
            if (next.isEmpty() || (chosen.size() >= most && !essential)) {
                break;
            }
            chosen.add(next.orElseThrow());
            dropNeedless();
            left = unseenIn(chosen);
        }
        return chosen;
    }

    private boolean isReverseOfAnother(Outlook section) {
        return section.cut().isPresent()
                && chosen.stream()
                        .anyMatch(other ->
                                other.axis() == section.axis() && other.cut().equals(section.cut()));
    }

    private boolean isCheap(Outlook outlook) {
        return outlook.cut().isEmpty() && chosen.stream().noneMatch(other -> other.axis() == outlook.axis());
    }

    private List<Size> unseenIn(List<Outlook> views) {
        return sizes.list().stream()
                .filter(size -> views.stream().allMatch(view -> size.in(view).isEmpty()))
                .toList();
    }

    private static double gain(Outlook outlook, List<Size> wanted) {
        return wanted.stream()
                .filter(size -> size.in(outlook).isPresent())
                // Any side gives an overall size, so that must not drown what tells the sides apart.
                .mapToDouble(size -> Math.min(size.weight(), 20))
                .sum();
    }

    private double favour(Outlook outlook) {
        Outlook uncut = Outlook.from(survey, outlook.towardEye());
        boolean taken = chosen.stream().anyMatch(other -> other.axis() == uncut.axis() && other.sign() == uncut.sign());
        double side = usual.contains(uncut) ? 1 - 0.01 * usual.indexOf(uncut) : 0.9;
        double parallel = uncut.axis() == chosen.get(0).axis() ? 0.8 : 1;
        if (outlook.cut().isEmpty()) {
            return side * parallel;
        }
        boolean central = Math.abs(outlook.cut().getAsDouble() - survey.middle(outlook.axis())) <= survey.tolerance();
        return side * parallel * (taken ? 0.95 : 1) * (0.8 + 0.12 * holeScore(sizes, outlook) + (central ? 0.04 : 0));
    }

    /** Returns from -1 to 1 how well a section cuts holes: along their axes is well, and off them badly. */
    static double holeScore(Sizes sizes, Outlook section) {
        Survey survey = sizes.survey();
        double score = 0;
        for (Hole hole : sizes.holes()) {
            double off = Math.abs(survey.coordinate(hole.entry(), section.axis())
                    - section.cut().orElseThrow());
            double widest = hole.counterbore().map(Hole.Counterbore::diameter).orElse(hole.diameter());
            if (Line.areSquare(hole.axis(), section.towardEye()) && off < widest / 2) {
                score += off <= 10 * survey.tolerance() ? 0.3 : -0.6;
            }
        }
        return Math.max(-1, Math.min(1, score));
    }

    /** Returns sections through the middle, through the features that are not yet seen, and through holes. */
    private Stream<Outlook> cutsThrough(List<Size> wanted) {
        List<Vector3dc> points = Stream.concat(
                        wanted.stream()
                                .sorted(Comparator.comparingDouble(size -> -size.weight()))
                                .flatMap(size -> size.insides().stream())
                                .limit(2L * MAX_CUTS_TRIED),
                        sizes.holes().stream().map(Hole::entry))
                .toList();
        return outerViews(survey).stream().flatMap(outer -> {
            List<Double> flats = sizes.faces().stream()
                    .filter(face -> face.isFlat() && Line.areParallel(face.normal(), outer.towardEye()))
                    .map(face -> survey.coordinate(face.inner().get(0).point(), outer.axis()))
                    .toList();
            double step = 10 * survey.tolerance();
            Set<Long> tried = new HashSet<>();
            return DoubleStream.concat(
                            DoubleStream.of(survey.middle(outer.axis())),
                            points.stream().mapToDouble(point -> survey.coordinate(point, outer.axis())))
                    .filter(at -> tried.add(Math.round(at / step)))
                    // A plane that lies in a face would leave it unclear whether that is cut.
                    .filter(at -> flats.stream().allMatch(flat -> Math.abs(flat - at) > 10 * step))
                    .filter(at -> Math.abs(at - survey.middle(outer.axis())) < 0.49 * survey.extent(outer.axis()))
                    .limit(MAX_CUTS_TRIED)
                    .mapToObj(outer::cutAt);
        });
    }

    private void dropNeedless() {
        int unseen = unseenIn(chosen).size();
        for (int i = chosen.size() - 2; i >= fixed; i--) {
            List<Outlook> others = new ArrayList<>(chosen);
            others.remove(i);
            if (unseenIn(others).size() == unseen) {
                chosen.remove(i);
            }
        }
    }
}
