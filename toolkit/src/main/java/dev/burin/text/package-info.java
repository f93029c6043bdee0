/** One text layout and a bundled font, shared by the screen, picking and paper. */
@NullMarked
package dev.burin.text;

import org.jspecify.annotations.NullMarked;
