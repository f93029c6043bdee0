package dev.burin.operator.internal.annotate;

import dev.burin.annotation.internal.Paragraphs;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.ModifierKey;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Text with a caret and a selection, which the usual keys edit. Places are in ems from its top left corner. */
public final class TextEditor {
    private static final double LINE_PITCH = Paragraphs.boxOf("").getHeight();

    /** The selection runs from the anchor to the caret. */
    private record State(String text, int anchor, int caret) {}

    private final Deque<State> done = new ArrayDeque<>();
    private final Deque<State> undone = new ArrayDeque<>();
    private final Clipboard clipboard = GraphicsEnvironment.isHeadless()
            ? new Clipboard("burin")
            : Toolkit.getDefaultToolkit().getSystemClipboard();
    private State state;
    private Paragraphs layout;
    // AWT types a character from beyond the basic plane as two.
    private String firstHalf = "";

    /** Starts with the caret at the end. */
    public TextEditor(String text) {
        state = new State(text, text.length(), text.length());
        layout = new Paragraphs(text);
    }

    public String text() {
        return state.text;
    }

    /** Puts text in the place of the selection, as far as a label has room for it. */
    public void type(String typed) {
        String whole = firstHalf + typed;
        boolean unfinished = !whole.isEmpty() && Character.isHighSurrogate(whole.charAt(whole.length() - 1));
        firstHalf = unfinished ? whole.substring(whole.length() - 1) : "";
        int room = Paragraphs.MAX_LENGTH - state.text.length() + to() - from();
        String kept = Paragraphs.cleaned(whole.substring(0, Math.min(whole.length(), room)));
        if (!kept.isEmpty()) {
            replace(from(), to(), kept);
        }
    }

    /** Carries out a key that edits or moves the caret, and tells whether it is one. */
    public boolean press(KeyInput input) {
        // Windows reports the AltGr key, which types letters, as Ctrl with Alt.
        boolean shortcut = input.has(ModifierKey.SHORTCUT) && !input.has(ModifierKey.ALT);
        boolean byWords = shortcut || input.has(ModifierKey.ALT);
        boolean extend = input.has(ModifierKey.SHIFT);
        boolean collapse = from() < to() && !extend && !byWords;
        int row = layout.rowOf(state.caret);
        switch (input.key()) {
            case LEFT -> moveCaret(collapse ? from() : step(-1, byWords), extend);
            case RIGHT -> moveCaret(collapse ? to() : step(1, byWords), extend);
            case UP -> moveCaret(indexAt(layout.across(row, state.caret), (row - 0.5) * LINE_PITCH), extend);
            case DOWN -> moveCaret(indexAt(layout.across(row, state.caret), (row + 1.5) * LINE_PITCH), extend);
            case HOME -> moveCaret(shortcut ? 0 : layout.lines().get(row).start(), extend);
            case END -> moveCaret(shortcut ? state.text.length() : layout.endOf(row), extend);
            case BACK_SPACE -> replace(from() < to() ? from() : step(-1, byWords), to(), "");
            case DELETE -> replace(from(), from() < to() ? to() : step(1, byWords), "");
            case ENTER -> type("\n");
            default -> {
                return shortcut && shortcut(input.key(), extend);
            }
        }
        return true;
    }

    /** Puts the caret at a place. A second click selects the word there, and a third everything. */
    public void click(double x, double y, int count, boolean extend) {
        int index = indexAt(x, y);
        if (count > 2) {
            state = new State(state.text, 0, state.text.length());
        } else if (count == 2 && !state.text.isEmpty()) {
            BreakIterator words = BreakIterator.getWordInstance(Locale.ROOT);
            words.setText(state.text);
            int end = words.following(Math.min(index, state.text.length() - 1));
            state = new State(state.text, words.previous(), end);
        } else {
            moveCaret(index, extend);
        }
    }

    /** Returns the caret, as a rectangle of no width. */
    public Rectangle2D caret() {
        int row = layout.rowOf(state.caret);
        return new Rectangle2D.Double(layout.across(row, state.caret), row * LINE_PITCH, 0, LINE_PITCH);
    }

    public List<Rectangle2D> selection() {
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int row = layout.rowOf(from()); from() < to() && row <= layout.rowOf(to()); row++) {
            for (double[] span : layout.spans(row, from(), to())) {
                boxes.add(new Rectangle2D.Double(span[0], row * LINE_PITCH, span[1] - span[0], LINE_PITCH));
            }
        }
        boxes.removeIf(Rectangle2D::isEmpty);
        return boxes;
    }

    private boolean shortcut(KeyCode key, boolean shift) {
        try {
            switch (key) {
                case A -> state = new State(state.text, 0, state.text.length());
                case C, X -> {
                    if (from() < to()) {
                        clipboard.setContents(new StringSelection(state.text.substring(from(), to())), null);
                        replace(from(), key == KeyCode.X ? to() : from(), "");
                    }
                }
                case V -> type((String) clipboard.getData(DataFlavor.stringFlavor));
                case Z, Y -> travel(key == KeyCode.Z && !shift ? done : undone);
                default -> {
                    return false;
                }
            }
        } catch (UnsupportedFlavorException | IOException | IllegalStateException unavailable) {
            // As in any text field, nothing happens if the clipboard is busy or holds no text.
        }
        return true;
    }

    private void travel(Deque<State> from) {
        if (!from.isEmpty()) {
            (from.equals(done) ? undone : done).push(state);
            state = from.pop();
            layout = new Paragraphs(state.text);
        }
    }

    private void replace(int start, int end, String text) {
        if (start < end || !text.isEmpty()) {
            done.push(state);
            undone.clear();
            int caret = start + text.length();
            state = new State(state.text.substring(0, start) + text + state.text.substring(end), caret, caret);
            layout = new Paragraphs(state.text);
        }
    }

    private void moveCaret(int index, boolean extend) {
        state = new State(state.text, extend ? state.anchor : index, index);
    }

    /** Returns the next place for the caret, or the next beginning of a word. */
    private int step(int direction, boolean byWords) {
        String text = state.text;
        int index = layout.step(state.caret, direction);
        while (byWords
                && index > 0
                && index < text.length()
                && !(Character.isWhitespace(text.charAt(index - 1)) && !Character.isWhitespace(text.charAt(index)))) {
            index = layout.step(index, direction);
        }
        return index;
    }

    private int indexAt(double x, double y) {
        return layout.indexAt((int) Math.max(0, Math.min(layout.lines().size() - 1, y / LINE_PITCH)), x);
    }

    private int from() {
        return Math.min(state.anchor, state.caret);
    }

    private int to() {
        return Math.max(state.anchor, state.caret);
    }
}
