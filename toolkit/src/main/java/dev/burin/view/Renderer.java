package dev.burin.view;

/** What turns a scene into pixels. Both give the same picture. */
public enum Renderer {
    /** Plain Java on every core. It needs no display. */
    SOFTWARE,
    /** OpenGL 3.3, through JOGL. */
    GL
}
