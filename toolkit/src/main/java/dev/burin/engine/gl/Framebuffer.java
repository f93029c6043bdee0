package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import org.jspecify.annotations.Nullable;

/** A framebuffer with colour and depth. Both are textures, which later passes can read. */
final class Framebuffer {
    final int width;
    final int height;
    final int samples;
    private final int[] framebuffer = new int[1];
    // The colour and then the depth.
    private final int[] attachments = new int[2];

    Framebuffer(GL3 gl, int width, int height, int samples, int depthFormat) {
        this.width = width;
        this.height = height;
        this.samples = samples;
        gl.glGenFramebuffers(1, framebuffer, 0);
        bind(gl);
        int[] points = {GL.GL_COLOR_ATTACHMENT0, GL.GL_DEPTH_ATTACHMENT};
        if (samples > 1) {
            gl.glGenTextures(2, attachments, 0);
            int kind = GL3.GL_TEXTURE_2D_MULTISAMPLE;
            for (int i = 0; i < 2; i++) {
                gl.glBindTexture(kind, attachments[i]);
                gl.glTexImage2DMultisample(kind, samples, i == 0 ? GL.GL_RGBA8 : depthFormat, width, height, true);
                gl.glFramebufferTexture2D(GL.GL_FRAMEBUFFER, points[i], kind, attachments[i], 0);
            }
            gl.glBindTexture(kind, 0);
        } else {
            attachments[0] = Textures.create(gl, GL.GL_LINEAR);
            Textures.store(gl, 0, width, height, null);
            attachments[1] = Textures.create(gl, GL.GL_NEAREST);
            gl.glTexImage2D(
                    GL.GL_TEXTURE_2D, 0, depthFormat, width, height, 0, GL3.GL_DEPTH_COMPONENT, GL.GL_FLOAT, null);
            for (int i = 0; i < 2; i++) {
                gl.glFramebufferTexture2D(GL.GL_FRAMEBUFFER, points[i], GL.GL_TEXTURE_2D, attachments[i], 0);
            }
        }
        if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
            throw new GLException("the driver cannot make a framebuffer of " + width + " x " + height + " pixels");
        }
    }

    /** Returns a target of some size: the old one if it fits, and otherwise a new one in its place. */
    static Framebuffer fitting(GL3 gl, @Nullable Framebuffer old, int width, int height, int samples, int depthFormat) {
        if (old != null && old.width == width && old.height == height && old.samples == samples) {
            return old;
        }
        dispose(gl, old);
        return new Framebuffer(gl, width, height, samples, depthFormat);
    }

    static void dispose(GL3 gl, @Nullable Framebuffer target) {
        if (target == null) {
            return;
        }
        gl.glDeleteFramebuffers(1, target.framebuffer, 0);
        gl.glDeleteTextures(2, target.attachments, 0);
    }

    void bind(GL3 gl) {
        gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, framebuffer[0]);
        gl.glViewport(0, 0, width, height);
    }

    int colorTexture() {
        return attachments[0];
    }

    int depthTexture() {
        return attachments[1];
    }

    void copyTo(GL3 gl, Framebuffer other, int buffers) {
        copyTo(gl, other.framebuffer[0], other.width, other.height, buffers);
    }

    void copyTo(GL3 gl, int destination, int toWidth, int toHeight, int buffers) {
        gl.glDisable(GL.GL_SCISSOR_TEST);
        gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, framebuffer[0]);
        gl.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, destination);
        gl.glBlitFramebuffer(0, 0, width, height, 0, 0, toWidth, toHeight, buffers, GL.GL_NEAREST);
    }
}
