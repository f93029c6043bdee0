/** Not API. STL, binary and ASCII. Chunks of the file are welded apart and then together, so no soup is ever held. */
@NullMarked
package dev.burin.io.internal.stl;

import org.jspecify.annotations.NullMarked;
