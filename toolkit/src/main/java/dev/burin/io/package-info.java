/**
 * Files in and out. {@link dev.burin.io.Importer} reads a model and {@link dev.burin.io.Exporter} writes a model, an
 * image or a page. Formats are found by {@link java.util.ServiceLoader}, so an application can add its own.
 */
@NullMarked
package dev.burin.io;

import org.jspecify.annotations.NullMarked;
