/** The {@code burin} command: a class for each subcommand, and the options that they share. */
@NullMarked
package dev.burin.sandbox.cli;

import org.jspecify.annotations.NullMarked;
