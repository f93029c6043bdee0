/** What every subcommand and benchmark shares: loading a FILE argument, a progress bar, and reports. */
@NullMarked
package dev.burin.sandbox.console;

import org.jspecify.annotations.NullMarked;
