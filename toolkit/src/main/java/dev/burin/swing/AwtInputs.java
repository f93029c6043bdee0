package dev.burin.swing;

import dev.burin.view.Input;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.TextInput;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.KeyStroke;

/** Turns AWT's events into the toolkit's. */
final class AwtInputs {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final Map<Integer, KeyCode> KEYS = keys();

    private AwtInputs() {}

    /** Converts an event at a pixel of its view. Unknown buttons give nothing. */
    static Optional<MouseInput> of(MouseEvent event, Point pixel) {
        // AWT names the pixel; the toolkit wants a place, and takes the pixel's middle.
        double x = pixel.x + 0.5;
        double y = pixel.y + 0.5;
        Optional<MouseButton> button = button(event.getButton());
        Optional<MouseInput> input =
                switch (event.getID()) {
                    case MouseEvent.MOUSE_PRESSED -> button.map(one -> MouseInput.down(one, x, y));
                    case MouseEvent.MOUSE_RELEASED -> button.map(one -> MouseInput.up(one, x, y));
                    case MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_DRAGGED -> Optional.of(MouseInput.move(x, y));
                    case MouseEvent.MOUSE_WHEEL ->
                        Optional.of(MouseInput.wheel(x, y, ((MouseWheelEvent) event).getPreciseWheelRotation()));
                    default -> Optional.empty();
                };
        return input.map(one -> button.isEmpty() ? one : one.withClickCount(Math.max(1, event.getClickCount())))
                .map(one -> one.withHeldButtons(heldButtons(event)).withModifiers(modifiers(event)));
    }

    /** Converts a key event. What types no printable character gives nothing. */
    static Optional<Input> of(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_TYPED) {
            char typed = event.getKeyChar();
            boolean printable =
                    typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed) && !event.isMetaDown();
            return printable ? Optional.of(TextInput.of(String.valueOf(typed))) : Optional.empty();
        }
        KeyCode key = KEYS.getOrDefault(event.getKeyCode(), KeyCode.OTHER);
        KeyInput input = event.getID() == KeyEvent.KEY_PRESSED ? KeyInput.down(key) : KeyInput.up(key);
        return Optional.of(input.withModifiers(modifiers(event)));
    }

    static Set<MouseButton> heldButtons(MouseEvent event) {
        Set<MouseButton> held = EnumSet.noneOf(MouseButton.class);
        for (int number = MouseEvent.BUTTON1; number <= MouseEvent.BUTTON3; number++) {
            if ((event.getModifiersEx() & InputEvent.getMaskForButton(number)) != 0) {
                button(number).ifPresent(held::add);
            }
        }
        return held;
    }

    private static Optional<MouseButton> button(int number) {
        return switch (number) {
            case MouseEvent.BUTTON1 -> Optional.of(MouseButton.LEFT);
            case MouseEvent.BUTTON2 -> Optional.of(MouseButton.MIDDLE);
            case MouseEvent.BUTTON3 -> Optional.of(MouseButton.RIGHT);
            default -> Optional.empty();
        };
    }

    private static Set<ModifierKey> modifiers(InputEvent event) {
        Set<ModifierKey> held = EnumSet.noneOf(ModifierKey.class);
        if (event.isShiftDown()) {
            held.add(ModifierKey.SHIFT);
        }
        if (event.isAltDown()) {
            held.add(ModifierKey.ALT);
        }
        if (event.isControlDown()) {
            held.add(MAC ? ModifierKey.META : ModifierKey.SHORTCUT);
        }
        if (event.isMetaDown()) {
            held.add(MAC ? ModifierKey.SHORTCUT : ModifierKey.META);
        }
        return held;
    }

    private static Map<Integer, KeyCode> keys() {
        Map<Integer, KeyCode> keys = new HashMap<>();
        for (KeyCode key : KeyCode.values()) {
            // The constants are named as AWT names its keys.
            KeyStroke stroke = KeyStroke.getKeyStroke(key.name().replace("DIGIT_", ""));
            if (stroke != null) {
                keys.put(stroke.getKeyCode(), key);
            }
        }
        keys.putAll(Map.of(
                KeyEvent.VK_ADD, KeyCode.PLUS,
                KeyEvent.VK_SUBTRACT, KeyCode.MINUS,
                KeyEvent.VK_KP_LEFT, KeyCode.LEFT,
                KeyEvent.VK_KP_RIGHT, KeyCode.RIGHT,
                KeyEvent.VK_KP_UP, KeyCode.UP,
                KeyEvent.VK_KP_DOWN, KeyCode.DOWN));
        return keys;
    }
}
