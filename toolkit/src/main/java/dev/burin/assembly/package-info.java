/** What the parts of a model are to each other: its parts list, its clashes, and how it comes apart. */
@NullMarked
package dev.burin.assembly;

import org.jspecify.annotations.NullMarked;
