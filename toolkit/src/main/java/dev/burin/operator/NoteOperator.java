package dev.burin.operator;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.AnnotationStyle;
import dev.burin.annotation.Annotations;
import dev.burin.annotation.Note;
import dev.burin.operator.internal.annotate.EditableLabel;
import java.util.Objects;
import java.util.Optional;

/**
 * Writes notes. A click on a part anchors one there, and what is typed goes into it. A drag goes through to the camera,
 * unless it starts on a label or a mark, which are edited as by any {@link AnnotationOperator}.
 */
public final class NoteOperator extends AnnotationOperator {
    private AnnotationStyle style = AnnotationStyle.NOTE;

    /** Makes the operator, for the left button. */
    public NoteOperator() {
        super("note");
    }

    public AnnotationStyle style() {
        return style;
    }

    /** Sets the style of later notes. */
    public void setStyle(AnnotationStyle newStyle) {
        checkThread();
        style = Objects.requireNonNull(newStyle, "style");
    }

    @Override
    String prompt() {
        return "prompt.note";
    }

    @Override
    boolean clickOnNothing(double x, double y) {
        Optional<Anchor> anchor = EditableLabel.anchorAt(view(), x, y);
        anchor.ifPresent(at -> addAndType(() -> {
            Note note = Annotations.of(view()).addNote(at, "");
            note.setStyle(style);
            return new EditableLabel(note);
        }));
        return anchor.isPresent();
    }
}
