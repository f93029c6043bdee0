package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.Lighting;
import dev.burin.engine.render.Raster;
import dev.burin.scene.Texture;

/** Draws the faces of batches. */
final class FacePass {
    private final Stage stage;
    private final Lighting lighting;
    private final boolean setBack;

    FacePass(Stage stage, Lighting lighting, Raster raster) {
        this.stage = stage;
        this.lighting = lighting;
        setBack = !raster.surfacesOnly();
    }

    /** Draws opaque or masking faces into the stage's target. */
    long drawOpaque(GL3 gl, Stage.Slice slice) {
        prepareOpaque(gl, slice.batch(), stage.isCutOpen(slice.batch()));
        return stage.draw(gl, slice, Stage.Primitives.TRIANGLES, null);
    }

    long drawOpaque(GL3 gl, Sifted sifted) {
        prepareOpaque(gl, sifted, sifted.cutOpen());
        return stage.draw(gl, sifted, Stage.Primitives.TRIANGLES);
    }

    private void prepareOpaque(GL3 gl, Subject subject, boolean cutOpen) {
        Look look = subject.look();
        stage.enter(gl, stage.target);
        gl.glEnable(GL.GL_DEPTH_TEST);
        boolean colored = look.faces() == FaceMode.OPAQUE;
        gl.glColorMask(colored, colored, colored, colored);
        if (look.orientation() != 0 && !cutOpen) {
            gl.glEnable(GL.GL_CULL_FACE);
            gl.glCullFace(look.orientation() > 0 ? GL.GL_BACK : GL.GL_FRONT);
        }
        prepare(gl, subject, "", 1);
    }

    /** Sets up all that faces need but the target, which is {@code scale} times as fine as the stage's. */
    Program prepare(GL3 gl, Subject batch, String extraDefines, int scale) {
        Look look = batch.look();
        Texture texture = look.texture();
        int lights = look.lit() && look.faces() != FaceMode.MASK ? lighting.count() : 0;
        String defines = "FACES LIGHTS=" + lights + extraDefines
                + (texture != null ? " TEXTURED" : "")
                + (lights > 0 && lighting.isLocal() ? " LOCAL_LIGHTS" : "");
        if (texture != null) {
            Textures.bind(gl, 0, stage.cache.texture(gl, texture));
        }
        Program program = stage.program(gl, batch, defines, 0, "place.vert", "face.frag");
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
            program.set(gl, "gloss", look.gloss());
        }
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
