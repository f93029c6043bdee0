package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.Lighting;
import dev.burin.engine.render.Raster;
import dev.burin.scene.Texture;

/** Draws the faces of batches. */
final class FacePass {
    private final DrawContext drawing;
    private final Lighting lighting;
    private final boolean setBack;

    FacePass(DrawContext drawing, Lighting lighting, Raster raster) {
        this.drawing = drawing;
        this.lighting = lighting;
        setBack = !raster.surfacesOnly();
    }

    /** Draws opaque or masking faces into the drawing's target. */
    long drawOpaque(GL3 gl, DrawContext.DrawCall call) {
        prepareOpaque(gl, call.batch(), drawing.isCutOpen(call.batch()));
        return drawing.draw(gl, call, DrawContext.Primitives.TRIANGLES, null);
    }

    long drawOpaque(GL3 gl, StreamedBatch sifted) {
        prepareOpaque(gl, sifted, sifted.cutOpen());
        return drawing.draw(gl, sifted, DrawContext.Primitives.TRIANGLES);
    }

    private void prepareOpaque(GL3 gl, VertexSource subject, boolean cutOpen) {
        RenderState state = subject.state();
        drawing.enter(gl, drawing.target);
        gl.glEnable(GL.GL_DEPTH_TEST);
        boolean colored = state.faces() == FaceMode.OPAQUE;
        gl.glColorMask(colored, colored, colored, colored);
        if (state.orientation() != 0 && !cutOpen) {
            gl.glEnable(GL.GL_CULL_FACE);
            gl.glCullFace(state.orientation() > 0 ? GL.GL_BACK : GL.GL_FRONT);
        }
        prepare(gl, subject, "", 1);
    }

    /** Sets up all that faces need but the target, which is {@code scale} times as fine as the drawing's. */
    ShaderProgram prepare(GL3 gl, VertexSource batch, String extraDefines, int scale) {
        RenderState state = batch.state();
        Texture texture = state.texture();
        int lights = state.lit() && state.faces() != FaceMode.MASK ? lighting.count() : 0;
        String defines = "FACES LIGHTS=" + lights + extraDefines
                + (texture != null ? " TEXTURED" : "")
                + (lights > 0 && lighting.isLocal() ? " LOCAL_LIGHTS" : "");
        if (texture != null) {
            Textures.bind(gl, 0, drawing.cache.texture(gl, texture));
        }
        ShaderProgram program = drawing.program(gl, batch, defines, 0, "place.vert", "face.frag");
        var places = new float[4 * lights];
        var colors = new float[3 * lights];
        for (int light = 0; light < lights; light++) {
            System.arraycopy(lighting.lights(), Lighting.STRIDE * light, places, 4 * light, 4);
            System.arraycopy(lighting.lights(), Lighting.STRIDE * light + 4, colors, 3 * light, 3);
        }
        if (lights > 0) {
            gl.glUniform4fv(program.location(gl, "lightPlaces"), lights, places, 0);
            gl.glUniform3fv(program.location(gl, "lightColors"), lights, colors, 0);
            program.set(gl, "ambient", lighting.ambient());
            program.set(gl, "gloss", state.gloss());
            program.setColor(gl, "emissive", state.emissiveColor());
        }
        program.set(gl, "cutoff", state.alphaCutoff() / 255.0, state.opacity() / 255.0);
        // Rows run from the top, which reverses every winding.
        gl.glFrontFace(batch.isMirrored() ? GL.GL_CCW : GL.GL_CW);
        gl.glDepthFunc(GL.GL_LESS);
        if (setBack) {
            gl.glEnable(GL.GL_POLYGON_OFFSET_FILL);
            gl.glPolygonOffset(scale, 2);
        }
        return program;
    }
}
