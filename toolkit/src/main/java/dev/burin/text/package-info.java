/**
 * How text is set. The screen, picking and paper share one layout and a bundled font, so they agree on any computer.
 * All types are immutable, and safe on any thread.
 */
@NullMarked
package dev.burin.text;

import org.jspecify.annotations.NullMarked;
