package dev.burin.engine.gl;

import dev.burin.engine.render.FrameDrawer;
import dev.burin.engine.render.Screen;
import java.awt.GraphicsEnvironment;
import java.util.Objects;
import java.util.regex.Pattern;

/** Whether OpenGL can be had, and the things that draw with it. Thread-safe. */
public final class OpenGl {
    /**
     * The outcome of trying OpenGL.
     *
     * @param description the driver's name if it is usable, and otherwise why not
     */
    public record Status(boolean usable, String description) {
        /** Tells whether the driver is one of those that draw without a GPU. */
        public boolean isSoftwareDriver() {
            return usable && SOFTWARE_DRIVERS.matcher(description).find();
        }
    }

    private static final Pattern SOFTWARE_DRIVERS =
            Pattern.compile("llvmpipe|softpipe|SwiftShader|Software Renderer|Basic Render");

    private static final class Probed {
        static final Status STATUS = probe();
    }

    private OpenGl() {}

    /** Tries a real context the first time, since JOGL's own answer can be falsely yes. */
    public static Status status() {
        return Probed.STATUS;
    }

    /**
     * Opens a context that draws off the screen.
     *
     * @throws IllegalStateException if there is none to be had
     */
    public static FrameDrawer openOffscreen() {
        if (!status().usable()) {
            throw new IllegalStateException("the GL renderer cannot run: " + status().description());
        }
        return OffscreenContext.open(status().isSoftwareDriver());
    }

    /** Returns a screen that draws in a {@code GLJPanel}. OpenGL must be usable. */
    public static Screen newScreen(Screen.Client client) {
        return GlScreen.create(client, status().isSoftwareDriver());
    }

    /** Puts a failure into one line. */
    public static String describe(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof ClassNotFoundException) {
            return "JOGL is not on the class path";
        }
        String message =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        return message.startsWith("Profile")
                ? "no driver offers OpenGL 3.3"
                : message.lines().findFirst().orElse("").strip();
    }

    private static Status probe() {
        try {
            return GraphicsEnvironment.isHeadless()
                    ? new Status(false, "there is no display")
                    : new Status(true, OffscreenContext.probe());
        } catch (RuntimeException | Error failure) {
            return new Status(false, describe(failure));
        }
    }
}
