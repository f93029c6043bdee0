package dev.burin.engine.gl;

import com.jogamp.opengl.GLException;
import dev.burin.engine.render.BandRenderer;
import dev.burin.engine.render.FrameDrawer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws one frame in a context of its own, and the rest of it with another renderer if the driver fails. */
final class FallbackRenderer implements BandRenderer {
    private final Supplier<FrameDrawer> opener;
    private final FrameDrawer fallback;
    private final Function<FrameDrawer, BandRenderer> preparation;
    private @Nullable FrameDrawer context;
    private @Nullable BandRenderer bands;

    FallbackRenderer(
            Supplier<FrameDrawer> opener, FrameDrawer fallback, Function<FrameDrawer, BandRenderer> preparation) {
        this.opener = opener;
        this.fallback = fallback;
        this.preparation = preparation;
    }

    @Override
    public void render(int top, int rows, int[] pixels) {
        try {
            if (bands == null) {
                context = opener.get();
                bands = preparation.apply(context);
            }
            bands.render(top, rows, pixels);
        } catch (GLException failure) {
            System.getLogger("dev.burin")
                    .log(
                            System.Logger.Level.WARNING,
                            "A picture is drawn in software, because OpenGL failed: " + OpenGl.describe(failure));
            bands = preparation.apply(fallback);
            bands.render(top, rows, pixels);
        }
    }

    @Override
    public void close() {
        if (bands != null) {
            bands.close();
        }
        if (context != null) {
            context.close();
        }
    }
}
