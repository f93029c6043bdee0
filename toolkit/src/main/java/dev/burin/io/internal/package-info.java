/** Not API. Safe writing of files, and the wording of failures. Each built-in format has a subpackage. */
@NullMarked
package dev.burin.io.internal;

import org.jspecify.annotations.NullMarked;
