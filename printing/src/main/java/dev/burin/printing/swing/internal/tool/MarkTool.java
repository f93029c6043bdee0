package dev.burin.printing.swing.internal.tool;

import dev.burin.annotation.Anchor;
import dev.burin.printing.drawing.DatumSymbol;
import dev.burin.printing.drawing.SheetBalloon;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetNote;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.SurfaceFinish;
import dev.burin.printing.drawing.ToleranceFrame;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.swing.internal.pick.EditorText;
import dev.burin.printing.swing.internal.pick.Faces;
import dev.burin.printing.swing.internal.pick.Inference;
import dev.burin.printing.swing.internal.pick.Pick;
import dev.burin.printing.swing.internal.pick.Picker;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.pick.Spot;
import dev.burin.printing.swing.internal.session.Session;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** Puts something on one edge or face: a chamfer's size, a symbol, a balloon or a note. */
final class MarkTool extends Tool {
    private final Mode mode;

    MarkTool(Session session, Mode mode) {
        super(session);
        this.mode = mode;
    }

    @Override
    String step() {
        return mode.key();
    }

    @Override
    void hover(SheetLayout layout, Pointer pointer) {
        hovered = Picker.pickEdgeOrFace(layout, pointer).orElse(null);
    }

    @Override
    void click(SheetLayout layout, Pointer pointer) {
        Optional<Pick> found = Picker.pickEdgeOrFace(layout, pointer);
        if (found.isEmpty() && mode == Mode.NOTE) {
            put(SheetNote.of(EditorText.get("newNote")).withPlace(new Vector2d(pointer.at()).div(PaperUnits.MM)));
            return;
        }
        Pick pick = found.orElseThrow(() -> new Refusal("noFeature"));
        if (mode == Mode.CHAMFER) {
            carry(Inference.chamfer(pick));
        } else {
            Spot spot = Faces.flatFaceOf(pick).orElse(pick.spot());
            SheetItem item = markOn(spot.sheetView(), spot.anchor());
            carry(at -> item.withPlace(spot.placeOf(at)));
        }
    }

    private SheetItem markOn(SheetView view, Anchor anchor) {
        return switch (mode) {
            case DATUM -> DatumSymbol.of(view, anchor, freeLetter());
            case FRAME ->
                ToleranceFrame.of(view, anchor, ToleranceFrame.Characteristic.FLATNESS, session.usualTolerance());
            case FINISH -> SurfaceFinish.of(view, anchor, session.isInInches() ? "Ra 125" : "Ra 3.2");
            case BALLOON -> SheetBalloon.of(view, anchor);
            default -> SheetNote.of(view, anchor, EditorText.get("newNote"));
        };
    }

    // The standards leave out I, O and Q, which look like digits.
    private String freeLetter() {
        Set<String> taken = session.sheet().items(DatumSymbol.class).stream()
                .map(DatumSymbol::letter)
                .collect(Collectors.toSet());
        return IntStream.iterate(1, length -> length + 1)
                .boxed()
                .flatMap(length -> "ABCDEFGHJKLMNPRSTUVWXYZ"
                        .chars()
                        .mapToObj(c -> Character.toString(c).repeat(length)))
                .filter(letter -> !taken.contains(letter))
                .findFirst()
                .orElseThrow();
    }
}
