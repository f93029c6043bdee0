/** Not API. The native format, which {@code docs/burin-format.md} describes byte by byte. */
@NullMarked
package dev.burin.io.internal.burin;

import org.jspecify.annotations.NullMarked;
