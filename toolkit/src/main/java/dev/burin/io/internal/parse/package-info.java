/**
 * Not API. What readers share: reading large files on every core, text however it was saved, and the scene's limits.
 *
 * <p>A file is cut into chunks of whole lines or records. Each is parsed knowing nothing of the others, and the results
 * are joined in order, so that a model and its first error are the same on any number of cores. Text is parsed as
 * bytes, since the syntax is ASCII: only names are decoded, and UTF-16 and UTF-32 are first copied to UTF-8.
 */
@NullMarked
package dev.burin.io.internal.parse;

import org.jspecify.annotations.NullMarked;
