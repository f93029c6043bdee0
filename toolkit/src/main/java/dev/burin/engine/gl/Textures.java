package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.scene.Texture;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Makes and binds two-dimensional textures. */
final class Textures {
    private Textures() {}

    static int create(GL3 gl, int filter) {
        return create(gl, filter, Texture.Wrap.CLAMP, Texture.Wrap.CLAMP);
    }

    /** Returns a new texture, bound to the first unit. */
    static int create(GL3 gl, int shrinkFilter, Texture.Wrap wrapU, Texture.Wrap wrapV) {
        var name = new int[1];
        gl.glGenTextures(1, name, 0);
        bind(gl, 0, name[0]);
        gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_S, mode(wrapU));
        gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_T, mode(wrapV));
        gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, shrinkFilter);
        gl.glTexParameteri(
                GL.GL_TEXTURE_2D,
                GL.GL_TEXTURE_MAG_FILTER,
                shrinkFilter == GL.GL_NEAREST ? GL.GL_NEAREST : GL.GL_LINEAR);
        return name[0];
    }

    static void bind(GL3 gl, int unit, int name) {
        gl.glActiveTexture(GL.GL_TEXTURE0 + unit);
        gl.glBindTexture(GL.GL_TEXTURE_2D, name);
    }

    /** Fills one level of the bound texture with {@code 0xAARRGGBB} pixels, or leaves it undefined. */
    static void store(GL3 gl, int level, int width, int height, int @Nullable [] argb) {
        IntBuffer pixels = argb == null ? null : IntBuffer.wrap(argb);
        gl.glTexImage2D(
                GL.GL_TEXTURE_2D,
                level,
                GL.GL_RGBA8,
                width,
                height,
                0,
                GL.GL_BGRA,
                GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
                pixels);
    }

    private static int mode(Texture.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> GL.GL_REPEAT;
            case MIRROR -> GL.GL_MIRRORED_REPEAT;
            case CLAMP -> GL.GL_CLAMP_TO_EDGE;
        };
    }
}
