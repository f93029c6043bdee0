package dev.burin.printing.swing.internal.session;

import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetNote;
import dev.burin.printing.drawing.SheetTable;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.Tolerance;
import dev.burin.printing.drawing.ToleranceFrame;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Explosion;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.StandardView;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The changes to a drawing that need no gesture. */
public final class SheetEdits {
    private final Session session;

    public SheetEdits(Session session) {
        this.session = session;
    }

    /** Returns a sheet with the places of some of its items left to the layout. */
    private static Sheet released(Sheet sheet, Predicate<SheetItem> which) {
        return sheet.with(sheet.items().stream()
                .filter(which)
                // A pictorial view is sized by the room that it finds.
                .map(item -> item instanceof SheetView view && view.kind() == SheetView.Kind.PICTORIAL
                        ? view.withScale(null)
                        : item)
                .map(item -> item.withPlace(null))
                .toList());
    }

    /** Leaves the views, tables and general notes to the layout. What is placed within a view stays so. */
    public static Sheet rearranged(Sheet sheet) {
        return released(
                sheet,
                item -> item instanceof SheetView
                        || item instanceof SheetTable
                        || item.view().isEmpty());
    }

    /** Lays a sheet out afresh at another scale, at which no place would be right. */
    public static Sheet rescaled(Sheet sheet, Scale scale) {
        return released(sheet, item -> true).withScale(scale);
    }

    /** Keeps the scale and the work done at it, unless the new paper is the smaller. */
    public static Sheet onPaper(Sheet sheet, Paper paper) {
        boolean smaller = paper.width(sheet.orientation()) < sheet.paper().width(sheet.orientation());
        return (smaller ? rescaled(sheet, Scale.STANDARD) : rearranged(sheet)).withPaper(paper);
    }

    /** Gives the selected view a scale of its own, or with a rule none, and has its items placed afresh. */
    public void rescaleView(Scale scale) {
        SheetItem.Id id = session.selection().orElseThrow().id();
        Sheet sheet = released(
                session.pinned(),
                item -> !(item instanceof SheetView) && item.view().equals(Optional.of(id)));
        session.commit(
                "change.SheetView", sheet.with(((SheetView) sheet.item(id).orElseThrow()).withScale(scale)));
    }

    /** Leaves the selected item's place to the layout. */
    public void release() {
        session.selection()
                .filter(item -> item.place().isPresent())
                .ifPresent(item -> session.commit("move", session.pinned().with(item.withPlace(null))));
    }

    /** States sizes in a unit or, with null, the model's. Tolerances are converted, so that they mean the same. */
    public Sheet inUnit(Sheet sheet, @Nullable LengthUnit unit) {
        LengthUnit own = session.document().unit().orElse(LengthUnit.MILLIMETER);
        double factor = sheet.unit().orElse(own).millimeters()
                / Objects.requireNonNullElse(unit, own).millimeters();
        DoubleUnaryOperator convert = length -> new BigDecimal(length * factor, new MathContext(3)).doubleValue();
        List<SheetItem> converted = new ArrayList<>();
        for (SheetItem item : factor == 1 ? List.<SheetItem>of() : sheet.items()) {
            if (item instanceof ToleranceFrame frame) {
                converted.add(frame.withTolerance(convert.applyAsDouble(frame.tolerance())));
            } else if (item instanceof SheetDimension size && size.kind() != SheetDimension.Kind.ANGLE) {
                double upper = convert.applyAsDouble(size.tolerance().upper());
                double lower = convert.applyAsDouble(size.tolerance().lower());
                converted.add(size.withTolerance(toleranceOf(size.tolerance().kind(), upper, lower)));
            }
        }
        return sheet.withUnit(unit).with(converted);
    }

    /** Returns a tolerance of some kind from two deviations. A symmetric one is as wide as they are. */
    public static Tolerance toleranceOf(Tolerance.Kind kind, double upper, double lower) {
        return switch (kind) {
            case NONE -> Tolerance.NONE;
            case SYMMETRIC -> Tolerance.symmetric((upper - lower) / 2);
            case DEVIATIONS -> Tolerance.deviations(upper, lower);
            case LIMITS -> Tolerance.limits(upper, lower);
            case BASIC -> Tolerance.BASIC;
            case REFERENCE -> Tolerance.REFERENCE;
        };
    }

    public void arrange() {
        session.commit("arrange", rescaled(session.sheet(), Scale.STANDARD));
    }

    public void delete() {
        session.selection()
                .ifPresent(item -> session.commit("delete", session.pinned().without(item.id())));
    }

    /** Deletes what is not drawn, and so cannot be selected. */
    public void deleteLost() {
        Sheet sheet = session.pinned();
        for (SheetItem item : session.lost()) {
            sheet = sheet.without(item.id());
        }
        session.commit("delete", sheet);
    }

    /** Moves the selected item by so many millimetres. */
    public void nudge(double right, double down) {
        session.selection()
                .flatMap(item -> session.pinned().item(item.id()))
                .flatMap(item -> item.place().map(place -> item.withPlace(new Vector2d(place).add(right, down))))
                .ifPresent(moved -> session.commit("move", session.pinned().with(moved)));
    }

    /** Adds a sheet like the one that is shown, with only its base view. */
    public void addSheet() {
        Sheet sheet = session.sheet();
        SheetView base = baseOf(sheet)
                .map(view -> SheetView.base(
                                view.towardEye().orElseThrow(), view.up().orElseThrow())
                        .withParts(view.parts()))
                .orElseGet(() ->
                        SheetView.base(StandardView.FRONT, session.document().upAxis()));
        List<Sheet> sheets = new ArrayList<>(session.drawing().orElseThrow().sheets());
        sheets.add(session.index() + 1, blank(sheet).with(base));
        session.commit("addSheet", Drawing.of(sheets), session.index() + 1);
    }

    public void deleteSheet() {
        List<Sheet> sheets = new ArrayList<>(session.drawing().orElseThrow().sheets());
        sheets.remove(session.index());
        session.commit("deleteSheet", Drawing.of(sheets), Math.max(0, session.index() - 1));
    }

    public static Optional<SheetView> baseOf(Sheet sheet) {
        return sheet.items(SheetView.class).stream()
                .filter(view -> view.kind() == SheetView.Kind.BASE)
                .findFirst();
    }

    /**
     * Drafts the sheet again from another front, since its dimensions would measure other things there. Its title
     * block and general notes stay.
     */
    public void setFront(Vector3dc towardEye, Vector3dc up) {
        Sheet sheet = session.sheet();
        int index = session.index();
        Optional<SheetView> base = baseOf(sheet);
        boolean listed =
                sheet.items(SheetTable.class).stream().anyMatch(table -> table.kind() == SheetTable.Kind.PARTS);
        Drafter drafter = Drafter.of(session.document())
                .withSheet(blank(sheet))
                .withFront(towardEye, up)
                .withParts(base.map(SheetView::parts).orElse(List.of()))
                .withExplosion(sheet.items(SheetView.class).stream()
                        .map(SheetView::explosion)
                        .filter(explosion -> !explosion.placements().isEmpty())
                        .findFirst()
                        .orElse(Explosion.NONE))
                .withPartsList(listed)
                .withDimensions(listed ? Drafter.Dimensions.OVERALL : Drafter.Dimensions.FEATURES);
        UnaryOperator<Drawing> merged = drafted -> {
            Sheet fresh = drafted.sheets().get(0);
            Set<String> written =
                    fresh.items(SheetNote.class).stream().map(SheetNote::text).collect(Collectors.toSet());
            List<SheetNote> notes = sheet.items(SheetNote.class).stream()
                    .filter(note -> note.view().isEmpty() && !written.contains(note.text()))
                    .map(note -> note.withPlace(null))
                    .toList();
            return session.drawing().orElseThrow().withSheet(index, fresh.with(notes));
        };
        session.draft("front", drafter, merged, index);
    }

    private static Sheet blank(Sheet sheet) {
        Sheet blank = sheet.withScale(Scale.STANDARD);
        for (SheetItem item : sheet.items()) {
            blank = item.view().isEmpty() ? blank.without(item.id()) : blank;
        }
        return blank;
    }
}
