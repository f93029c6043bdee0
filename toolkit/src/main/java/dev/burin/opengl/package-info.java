/**
 * The hook for a host's own OpenGL, which is the one place where the API names JOGL. A program that uses no hook runs
 * without JOGL.
 */
@NullMarked
package dev.burin.opengl;

import org.jspecify.annotations.NullMarked;
