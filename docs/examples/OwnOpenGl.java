package examples;

import com.jogamp.opengl.GL3;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shapes;
import dev.burin.opengl.GlFrame;
import dev.burin.opengl.GlHook;
import dev.burin.swing.SandboxCanvas;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.joml.Vector3d;

/** Draws a rippled sheet through a model, with a shader of its own. */
public final class OwnOpenGl implements GlHook {
    private static final String VERTEX = """
            #version 330 core
            uniform mat4 clipFromWorld;
            out vec2 place;
            void main() {
                place = 4.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 2.0;
                gl_Position = clipFromWorld * vec4(place, 0.0, 1.0);
            }""";
    private static final String FRAGMENT = """
            #version 330 core
            in vec2 place;
            out vec4 color;
            void main() {
                color = vec4(0.1, 0.55 + 0.15 * sin(20.0 * length(place)), 0.9, 1.0);
            }""";

    private int program;

    private OwnOpenGl() {}

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> {
            var canvas = new SandboxCanvas();
            canvas.view().model().insert(Shapes.sphere(new Vector3d(), 1));
            var sheet = new OwnOpenGl();
            canvas.view().setCamera(canvas.view().camera().fittedTo(sheet.bounds()));
            canvas.addGlHook(canvas.view(), sheet);
            var frame = new JFrame("Own OpenGL");
            frame.add(canvas);
            frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
            frame.pack();
            frame.setVisible(true);
        });
    }

    @Override
    public Bounds bounds() {
        return Bounds.of(new Vector3d(-2, -2, 0), new Vector3d(2, 2, 0));
    }

    @Override
    public void draw(GL3 gl, GlFrame frame) {
        gl.glUseProgram(program);
        float[] matrix = frame.clipFromWorld().get(new float[16]);
        gl.glUniformMatrix4fv(gl.glGetUniformLocation(program, "clipFromWorld"), 1, false, matrix, 0);
        gl.glDrawArrays(GL3.GL_TRIANGLE_STRIP, 0, 4);
    }

    @Override
    public void init(GL3 gl) {
        program = gl.glCreateProgram();
        attach(gl, GL3.GL_VERTEX_SHADER, VERTEX);
        attach(gl, GL3.GL_FRAGMENT_SHADER, FRAGMENT);
        gl.glLinkProgram(program);
    }

    @Override
    public void dispose(GL3 gl) {
        gl.glDeleteProgram(program);
    }

    private void attach(GL3 gl, int type, String source) {
        int shader = gl.glCreateShader(type);
        gl.glShaderSource(shader, 1, new String[] {source}, null, 0);
        gl.glCompileShader(shader);
        gl.glAttachShader(program, shader);
        gl.glDeleteShader(shader);
    }
}
