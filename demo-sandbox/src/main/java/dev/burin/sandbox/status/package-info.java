/** How the window reports: work in the background, the status bar, and the strip for errors and warnings. */
@NullMarked
package dev.burin.sandbox.status;

import org.jspecify.annotations.NullMarked;
