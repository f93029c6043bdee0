package dev.burin.printing.swing.internal.tool;

import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.swing.internal.pick.Inference;
import dev.burin.printing.swing.internal.pick.Pick;
import dev.burin.printing.swing.internal.pick.Picker;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.session.Session;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dimensions one pick, or two if the next click is on another. */
final class DimensionTool extends Tool {
    private @Nullable Pick first;
    private boolean paired;

    DimensionTool(Session session) {
        super(session);
    }

    @Override
    String step() {
        return first == null ? "dimension" : "dimension.second";
    }

    @Override
    String hint() {
        return isCarrying() && !paired ? "dimension.placeOrSecond" : super.hint();
    }

    @Override
    void move(SheetLayout layout, Pointer pointer) {
        hovered = candidate(layout, pointer).orElse(null);
        super.move(layout, pointer);
    }

    @Override
    void press(SheetLayout layout, Pointer pointer) {
        if (candidate(layout, pointer).isPresent()) {
            click(layout, pointer);
        } else {
            super.press(layout, pointer);
        }
    }

    @Override
    void click(SheetLayout layout, Pointer pointer) {
        Pick pick = candidate(layout, pointer).orElseThrow(() -> new Refusal("noEdge"));
        if (first == null) {
            Inference.of(pick).ifPresent(this::carry);
            first = pick;
        } else {
            carry(Inference.of(first, pick));
            paired = true;
        }
        chosen.add(pick.outline());
    }

    private Optional<Pick> candidate(SheetLayout layout, Pointer pointer) {
        return paired ? Optional.empty() : Picker.pick(layout, pointer).filter(pick -> !(pick instanceof Pick.Face));
    }
}
