package dev.burin.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shapes;
import dev.burin.opengl.GlFrame;
import dev.burin.opengl.GlHook;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.view.Layout;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlHookTest extends CanvasFixture {
    private final List<String> calls = new CopyOnWriteArrayList<>();

    /** A green band along X from -3 to 3, which runs from Y = 0 to 0.5 at some Z. */
    private class Band implements GlHook {
        double z;
        private int program;

        @Override
        public Bounds bounds() {
            return Bounds.of(new Vector3d(-3, 0, z), new Vector3d(3, 0.5, z));
        }

        @Override
        public void init(GL3 gl) {
            calls.add("init");
            program = gl.glCreateProgram();
            attach(
                    gl,
                    GL3.GL_VERTEX_SHADER,
                    "uniform mat4 m; void main() { gl_Position = m * "
                            + "vec4(6 * (gl_VertexID & 1) - 3, 0.5 * (gl_VertexID >> 1), 0, 1); }");
            attach(gl, GL3.GL_FRAGMENT_SHADER, "out vec4 color; void main() { color = vec4(0, 1, 0, 1); }");
            gl.glLinkProgram(program);
        }

        private void attach(GL3 gl, int type, String source) {
            int shader = gl.glCreateShader(type);
            gl.glShaderSource(shader, 1, new String[] {"#version 330 core\n" + source}, null, 0);
            gl.glCompileShader(shader);
            gl.glAttachShader(program, shader);
        }

        @Override
        public void draw(GL3 gl, GlFrame frame) {
            calls.add(EventQueue.isDispatchThread() ? "draw" : "draw on a worker");
            gl.glUseProgram(program);
            float[] matrix =
                    frame.clipFromWorld().translate(0, 0, z, new Matrix4d()).get(new float[16]);
            gl.glUniformMatrix4fv(gl.glGetUniformLocation(program, "m"), 1, false, matrix, 0);
            gl.glEnable(GL.GL_CULL_FACE);
            gl.glDrawArrays(GL.GL_TRIANGLE_STRIP, 0, 4);
        }

        @Override
        public void dispose(GL3 gl) {
            calls.add("dispose");
            gl.glDeleteProgram(program);
        }
    }

    private SandboxCanvas shown(Segment model) {
        SandboxCanvas canvas = canvasOf(model, Renderer.GL);
        act(() -> canvas.view()
                .setCamera(Camera.of(new Vector3d(0, 0, 20), new Vector3d(), new Vector3d(0, 1, 0))
                        .withField(8, 6)));
        show(() -> canvas);
        awaitFrame(canvas);
        return canvas;
    }

    private static Color colorAt(SandboxCanvas canvas, View view, double x, double y) {
        Vector3dc pixel = ask(() -> view.viewport().convert(new Vector3d(x, y, 0), Space.WORLD, Space.PIXEL));
        int left = ask(() -> view.equals(canvas.view()) ? 0 : canvas.getWidth() / 2);
        return screenColor(canvas, new Point(left + (int) pixel.x(), (int) pixel.y()));
    }

    private static List<Color> colors(SandboxCanvas canvas, View view) {
        awaitFrame(canvas);
        return List.of(colorAt(canvas, view, 2, 0.25), colorAt(canvas, view, 0, 0.25), colorAt(canvas, view, 2, -0.25));
    }

    /** A heavy model is drawn in slices, and on a software driver would be drawn by workers. */
    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void hookSharesTheCameraAndTheDepthBuffer(int hiddenBalls) {
        Segment model = cube();
        for (int i = 0; i < hiddenBalls; i++) {
            model.insert(Shapes.sphere(new Vector3d(0.01 * i, 0, 0), 0.5));
        }
        SandboxCanvas canvas = shown(model);
        View view = ask(canvas::view);
        var band = new Band();

        act(() -> canvas.addGlHook(view, band));
        assertThat(colors(canvas, view)).containsExactly(Color.GREEN, PART, Color.WHITE);
        act(() -> {
            band.z = 9;
            canvas.redrawGlHooks();
        });
        assertThat(colors(canvas, view)).containsExactly(Color.GREEN, Color.GREEN, Color.WHITE);
        act(() -> canvas.removeGlHook(band));
        assertThat(colors(canvas, view)).containsExactly(Color.WHITE, PART, Color.WHITE);
        assertThat(calls.stream().distinct()).containsExactly("init", "draw", "dispose");
        assertThat(calls).containsOnlyOnce("init", "dispose");
    }

    @Test
    void hookDrawsInItsOwnViewEvenIfThatIsEmptyAndNotInSoftware() {
        SandboxCanvas canvas = shown(cube());
        View first = ask(canvas::view);
        View empty = ask(View::new);
        assertThatThrownBy(() -> act(() -> canvas.addGlHook(empty, new Band()))).hasMessageContaining("this canvas");
        act(() -> {
            empty.setBackground(Background.TRANSPARENT);
            empty.setCamera(first.camera().withProjection(Projection.PERSPECTIVE));
            canvas.setViewLayout(Layout.grid(2, List.of(first, empty)).withBackdrop(Color.BLUE));
            canvas.addGlHook(empty, new Band());
        });

        assertThat(colors(canvas, first)).containsExactly(Color.WHITE, PART, Color.WHITE);
        assertThat(colors(canvas, empty)).containsExactly(Color.GREEN, Color.GREEN, Color.BLUE);
        act(() -> canvas.setRenderer(Renderer.SOFTWARE));
        assertThat(colors(canvas, empty)).containsOnly(Color.BLUE);
        assertThat(calls).endsWith("dispose");
    }

    @Test
    void carelessHookIsLoggedOnceAndChangesNoPixel() {
        Segment model = cube().set(Attribute.EDGES_VISIBLE, true);
        model.child("glass").set(Attribute.OPACITY, 0.5).insert(Shapes.sphere(new Vector3d(2, 0, 0), 0.8));
        SandboxCanvas canvas = shown(model);
        int[] before = screenOf(canvas);
        List<Throwable> logged = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger("dev.burin");
        logger.setFilter(record -> !logged.add(record.getThrown()));
        try {
            act(() -> canvas.addGlHook(canvas.view(), new Band() {
                @Override
                public void draw(GL3 gl, GlFrame frame) {
                    calls.add("draw");
                    IntStream.of(
                                    GL3.GL_RASTERIZER_DISCARD,
                                    GL.GL_COLOR_LOGIC_OP,
                                    GL3.GL_CLIP_DISTANCE0,
                                    GL.GL_BLEND,
                                    -1)
                            .forEach(gl::glEnable);
                    gl.glDisable(GL.GL_MULTISAMPLE);
                    gl.glPolygonMode(GL.GL_FRONT_AND_BACK, GL3.GL_LINE);
                    gl.glBlendEquation(GL.GL_FUNC_SUBTRACT);
                    gl.glDepthRange(1, 0);
                    gl.glColorMask(false, false, false, false);
                    gl.glPixelStorei(GL3.GL_PACK_SKIP_ROWS, 7);
                    gl.glDrawBuffer(GL.GL_NONE);
                    gl.glViewport(0, 0, 1, 1);
                    gl.glBindVertexArray(0);
                    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0);
                    throw new IllegalStateException("careless");
                }
            }));
            awaitFrame(canvas);
            act(canvas::redrawGlHooks);
            awaitFrame(canvas);
        } finally {
            logger.setFilter(null);
        }

        assertThat(calls).containsSubsequence("draw", "draw");
        assertThat(logged).extracting(Throwable::getMessage).containsExactly("careless");
        assertThat(ask(canvas::renderer)).contains(Renderer.GL);
        assertThat(Arrays.mismatch(screenOf(canvas), before)).isEqualTo(-1);
        act(() -> canvas.view().setBackground(Background.solid(Color.BLUE)));
        awaitColor(canvas, new Point(5, 5), Color.BLUE);
    }

    private static int[] screenOf(SandboxCanvas canvas) {
        return ask(() -> new java.awt.Robot()
                .createScreenCapture(new Rectangle(canvas.getLocationOnScreen(), canvas.getSize()))
                .getRGB(0, 0, canvas.getWidth(), canvas.getHeight(), null, 0, canvas.getWidth()));
    }
}
