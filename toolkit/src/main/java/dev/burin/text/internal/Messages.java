package dev.burin.text.internal;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * One module's user-visible strings, in the default locale. A host replaces or translates any of them by putting a
 * resource bundle named {@value #HOST_BUNDLE} on its class path or at the root of its module; keys that it leaves out
 * keep their text.
 *
 * @param neighbour a class in the bundle's module, which must open the bundle's package to the toolkit
 */
public record Messages(String bundle, Class<?> neighbour) {
    public static final String HOST_BUNDLE = "BurinMessages";

    public static final Messages TOOLKIT = new Messages("dev.burin.text.internal.toolkit", Messages.class);

    /** Returns a string. With arguments, it is a {@link MessageFormat} pattern. */
    public String get(String key, Object... arguments) {
        String text = fromHost(key, Thread.currentThread().getContextClassLoader())
                .or(() -> fromHost(key, neighbour.getClassLoader()))
                .orElseGet(() -> ResourceBundle.getBundle(bundle, Locale.getDefault(), neighbour.getModule())
                        .getString(key));
        return arguments.length == 0 ? text : MessageFormat.format(text, arguments);
    }

    private static Optional<String> fromHost(String key, @Nullable ClassLoader from) {
        try {
            return Optional.ofNullable(from)
                    .map(found -> ResourceBundle.getBundle(HOST_BUNDLE, Locale.getDefault(), found))
                    .filter(strings -> strings.containsKey(key))
                    .map(strings -> strings.getString(key));
        } catch (MissingResourceException noBundle) {
            return Optional.empty();
        }
    }
}
