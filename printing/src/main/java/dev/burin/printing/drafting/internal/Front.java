package dev.burin.printing.drafting.internal;

import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drafting.internal.size.Outlook;
import dev.burin.printing.drafting.internal.size.Size;
import dev.burin.printing.drafting.internal.size.Sizes;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.view.Facing;
import dev.burin.printing.page.Orientation;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The main view of a sheet, and the direction along an axis that is up in it.
 *
 * @param plan whether it looks down on the model
 */
record Front(Outlook outlook, Vector3dc up, boolean plan) {
    // A part stands as it was modelled, unless it is so much taller than wide that it would waste the paper.
    private static final double MAX_UPRIGHT = 1.3;

    /** Returns the view nearest to a given one. */
    static Front nearest(Survey survey, Vector3dc towardEye, Vector3dc up) {
        Outlook outlook = Outlook.from(survey, towardEye);
        Vector3d eye = outlook.towardEye();
        return new Front(outlook, survey.axes().snap(new Vector3d(up).fma(-up.dot(eye), eye)), false);
    }

    /** Returns the model's own front. */
    static Front standard(Survey survey, UpAxis up) {
        return nearest(survey, StandardView.FRONT.towardEye(up), up.direction());
    }

    /** Returns the view that shows most of a part. A turned one lies as in the lathe. */
    static Front best(Sizes sizes, UpAxis upAxis, Brief brief) {
        boolean landscape = brief.blank.orientation() == Orientation.LANDSCAPE;
        Survey survey = sizes.survey();
        Front standard = standard(survey, upAxis);
        double total = sizes.list().stream()
                .filter(size -> size.weight() < Size.ESSENTIAL)
                .mapToDouble(Size::weight)
                .sum();
        Outlook best = Collections.max(ViewChoice.outerViews(survey), Comparator.comparingDouble(outlook -> {
            double shown = sizes.list().stream()
                    .filter(size ->
                            size.weight() < Size.ESSENTIAL && size.in(outlook).isPresent())
                    .mapToDouble(Size::weight)
                    .sum();
            Vector3d eye = outlook.towardEye();
            return (float) (shapeScore(sizes, outlook)
                    + (total > 0 ? 0.6 * shown / total : 0)
                    + (Line.areSquare(eye, standard.up) ? 0.25 : 0.05 * eye.dot(standard.up))
                    + 0.05 * eye.dot(standard.outlook.towardEye()));
        }));
        Vector3dc eye = best.towardEye();
        Vector3d up = Line.areSquare(eye, standard.up)
                ? new Vector3d(standard.up)
                : standard.outlook.towardEye().mul(-eye.dot(standard.up));
        Vector3d across = eye.cross(up, new Vector3d());
        double tall = survey.extent(survey.axes().nearest(up))
                / survey.extent(survey.axes().nearest(across));
        Optional<Line> lengthwise = survey.spindle().filter(line -> Line.areSquare(line.direction(), eye));
        boolean turn = lengthwise
                .map(line -> Line.areParallel(line.direction(), up))
                .orElse(landscape ? tall > MAX_UPRIGHT : tall < 1 / MAX_UPRIGHT);
        Outlook cut = sizes.isHollow() && lengthwise.isPresent()
                ? best.cutAt(survey.coordinate(lengthwise.orElseThrow().origin(), best.axis()))
                : best;
        var front = new Front(cut, turn ? across : up, lengthwise.isEmpty() && eye.dot(standard.up) > 0.5);
        // An end view goes to the right, and should be of the end with more to see.
        Outlook end = front.usualNeighbours(brief.isThirdAngle()).get(1);
        boolean swap = lengthwise.isPresent()
                && !sizes.holes().isEmpty()
                && facesSeen(sizes.faces(), survey, end.towardEye().negate())
                        > facesSeen(sizes.faces(), survey, end.towardEye());
        return swap ? new Front(cut, front.up.negate(new Vector3d()), false) : front;
    }

    private static long facesSeen(List<Face> faces, Survey survey, Vector3dc towardEye) {
        return faces.stream()
                .filter(face -> face.surface() != null)
                .limit(300)
                .filter(face -> survey.solid().isClear(face.inner().get(0).air(), towardEye))
                .count();
    }

    private static double shapeScore(Sizes sizes, Outlook outlook) {
        Survey survey = sizes.survey();
        if (sizes.plate().isPresent()) {
            return sizes.plate().getAsInt() == outlook.axis() ? 10 : 0;
        }
        if (survey.spindle().isPresent()) {
            if (!Line.areSquare(survey.spindle().orElseThrow().direction(), outlook.towardEye())) {
                return 0;
            }
            double middle = survey.coordinate(survey.spindle().orElseThrow().origin(), outlook.axis());
            return 10 + (sizes.isHollow() ? ViewChoice.holeScore(sizes, outlook.cutAt(middle)) : 0);
        }
        // The broadest side, which is seen along the shortest extent, lets the views be largest.
        double least = Math.min(survey.extent(0), Math.min(survey.extent(1), survey.extent(2)));
        return (least + survey.tolerance()) / (survey.extent(outlook.axis()) + survey.tolerance());
    }

    Vector3d right() {
        return up.cross(outlook.towardEye(), new Vector3d());
    }

    /** Returns the direction from one side of this view. */
    Vector3d toward(SheetView.Side side) {
        return switch (side) {
            case LEFT -> right().negate();
            case RIGHT -> right();
            case ABOVE -> new Vector3d(up);
            case BELOW -> up.negate(new Vector3d());
        };
    }

    /** Returns the other two of the usual three: from above, or a plan's elevation; and the one that goes right. */
    List<Outlook> usualNeighbours(boolean thirdAngle) {
        return Stream.of(
                        plan ? SheetView.Side.BELOW : SheetView.Side.ABOVE,
                        thirdAngle ? SheetView.Side.RIGHT : SheetView.Side.LEFT)
                .map(side -> Outlook.from(outlook.survey(), toward(side)))
                .toList();
    }

    /** Returns the isometric direction, with this view's side in it, from which most faces are seen. */
    Facing corner(List<Face> faces) {
        Vector3dc eye = outlook.towardEye();

        Vector3dc top = plan ? eye : up;
        Vector3dc near = plan ? up.negate(new Vector3d()) : eye;

        Vector3d best = new Vector3d();
        double most = -1;
        for (int corner = 0; corner < 4; corner++) {
            Vector3d way = new Vector3d(top)
                    .fma(corner % 2 == 0 ? 1 : -1, right())
                    .fma(corner < 2 ? 1 : -1, near)
                    .normalize();
            double seen =
                    facesSeen(faces, outlook.survey(), way) * (corner == 0 ? 1 : corner == 1 ? 0.85 : plan ? 0.6 : 0);
            if (seen > most) {
                most = seen;
                best = way;
            }
        }
        return new Facing(best, top);
    }
}
