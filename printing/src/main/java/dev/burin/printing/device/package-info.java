/** The few things that a page asks of any output, with a subpackage for each output. Not API. */
@NullMarked
package dev.burin.printing.device;

import org.jspecify.annotations.NullMarked;
