/** Enhanced metafiles, for office programs. Not API. */
@NullMarked
package dev.burin.printing.device.emf;

import org.jspecify.annotations.NullMarked;
