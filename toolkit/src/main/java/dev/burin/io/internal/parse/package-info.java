/** Not API. Reads large files a chunk at a time on every core, and text however it was saved. */
@NullMarked
package dev.burin.io.internal.parse;

import org.jspecify.annotations.NullMarked;
