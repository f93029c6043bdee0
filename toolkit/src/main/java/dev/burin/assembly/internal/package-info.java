/** What the assembly package shares with the panels. Not API. */
@NullMarked
package dev.burin.assembly.internal;

import org.jspecify.annotations.NullMarked;
