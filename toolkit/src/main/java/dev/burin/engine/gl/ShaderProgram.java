package dev.burin.engine.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.joml.Matrix4dc;

/** A linked shader program. Uniforms that it does not use are ignored. */
final class ShaderProgram {
    /** What a program is made from: the names of its shader files, and the symbols defined in them. */
    record Variant(List<String> files, String defines) {}

    private final int name;
    private final Map<String, Integer> locations = new HashMap<>();

    ShaderProgram(GL3 gl, Variant recipe) {
        name = gl.glCreateProgram();
        var preamble = new StringBuilder("#version 330 core\n");
        Pattern.compile(" +")
                .splitAsStream(recipe.defines().strip())
                .filter(define -> !define.isEmpty())
                .forEach(define -> preamble.append("#define ")
                        .append(define.replace('=', ' '))
                        .append('\n'));
        for (String file : recipe.files()) {
            int shader = gl.glCreateShader(typeOf(file));
            gl.glShaderSource(shader, 1, new String[] {preamble + source(file)}, null, 0);
            gl.glCompileShader(shader);
            var log = new byte[2048];
            var status = new int[2];
            gl.glGetShaderiv(shader, GL3.GL_COMPILE_STATUS, status, 0);
            gl.glGetShaderInfoLog(shader, log.length, status, 1, log, 0);
            require(status, log, file + " does not compile");
            gl.glAttachShader(name, shader);
            gl.glDeleteShader(shader);
        }
        gl.glLinkProgram(name);
        var log = new byte[2048];
        var status = new int[2];
        gl.glGetProgramiv(name, GL3.GL_LINK_STATUS, status, 0);
        gl.glGetProgramInfoLog(name, log.length, status, 1, log, 0);
        require(status, log, recipe.files() + " do not link");
    }

    ShaderProgram use(GL3 gl) {
        gl.glUseProgram(name);
        return this;
    }

    int location(GL3 gl, String uniform) {
        return locations.computeIfAbsent(uniform, unused -> gl.glGetUniformLocation(name, uniform));
    }

    /** Sets a float, a vec2 or a vec4. */
    void set(GL3 gl, String uniform, double... values) {
        int location = location(gl, uniform);
        switch (values.length) {
            case 1 -> gl.glUniform1f(location, (float) values[0]);
            case 2 -> gl.glUniform2f(location, (float) values[0], (float) values[1]);
            default ->
                gl.glUniform4f(location, (float) values[0], (float) values[1], (float) values[2], (float) values[3]);
        }
    }

    void setInt(GL3 gl, String uniform, int value) {
        gl.glUniform1i(location(gl, uniform), value);
    }

    void setColor(GL3 gl, String uniform, int argb) {
        gl.glUniform4fv(location(gl, uniform), 1, new Color(argb, true).getRGBComponents(null), 0);
    }

    void setMatrix(GL3 gl, String uniform, Matrix4dc matrix) {
        gl.glUniformMatrix4fv(location(gl, uniform), 1, false, matrix.get(new float[16]), 0);
    }

    void dispose(GL3 gl) {
        gl.glDeleteProgram(name);
    }

    private static void require(int[] statusAndLength, byte[] log, String complaint) {
        if (statusAndLength[0] == GL.GL_FALSE) {
            throw new GLException(complaint + ": " + new String(log, 0, statusAndLength[1], StandardCharsets.UTF_8));
        }
    }

    private static int typeOf(String file) {
        if (file.endsWith(".geom")) {
            return GL3.GL_GEOMETRY_SHADER;
        }
        return file.endsWith(".vert") ? GL3.GL_VERTEX_SHADER : GL3.GL_FRAGMENT_SHADER;
    }

    private static String source(String file) {
        try (InputStream stream = Objects.requireNonNull(ShaderProgram.class.getResourceAsStream(file), file)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
