/**
 * Files in and out. {@link dev.burin.io.Importer} reads a model and {@link dev.burin.io.Exporter} writes a model, an
 * image or a page. Formats are found by {@link java.util.ServiceLoader}, so an application can add its own.
 *
 * <p>Nothing here needs a display. A failure or a cancel leaves the scene and any existing file as they were. Work
 * that touches a scene starts on that scene's thread; all else is safe on any thread.
 */
@NullMarked
package dev.burin.io;

import org.jspecify.annotations.NullMarked;
