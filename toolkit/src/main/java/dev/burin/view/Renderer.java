package dev.burin.view;

import com.jogamp.opengl.GL;
import dev.burin.engine.gl.OpenGl;
import java.util.Locale;
import java.util.Optional;

/** What turns a scene into pixels. All give the same picture. More may come. */
public enum Renderer {
    /** Plain Java on every core. It needs no display. */
    SOFTWARE,
    /** OpenGL 3.3, through JOGL. */
    GL;

    /**
     * Returns the renderer that the system property {@code burin.renderer} names: {@code software} or {@code gl}.
     * Canvases, screenshots and hardcopy then use it unless code asks for another.
     *
     * @throws IllegalStateException if the property has some other value
     */
    public static Optional<Renderer> forced() {
        String name = System.getProperty("burin.renderer", "").strip().toUpperCase(Locale.ROOT);
        return switch (name) {
            case "" -> Optional.empty();
            case "SOFTWARE", "GL" -> Optional.of(valueOf(name));
            default ->
                throw new IllegalStateException("the property burin.renderer must be software or gl, not " + name);
        };
    }

    /** Tells whether this renderer works here. GL's first answer takes a moment, as it draws a test picture. */
    public boolean isAvailable() {
        return this == SOFTWARE || OpenGl.status().usable();
    }

    /** Says in a line what this renderer runs on or, if it is not available, why not. */
    public String details() {
        return this == GL ? OpenGl.status().description() : Runtime.getRuntime().availableProcessors() + " cores";
    }
}
