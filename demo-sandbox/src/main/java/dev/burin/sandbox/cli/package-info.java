/** The {@code burin} command: a class for each subcommand, and for each task of {@code burin bench}. */
@NullMarked
package dev.burin.sandbox.cli;

import org.jspecify.annotations.NullMarked;
