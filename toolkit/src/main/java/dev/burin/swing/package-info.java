/** Views in Swing programs. Everything here belongs to the event thread. */
@NullMarked
package dev.burin.swing;

import org.jspecify.annotations.NullMarked;
