/** Opening, saving and exporting in the background, with their dialogs. Unsaved work is never dropped unasked. */
@NullMarked
package dev.burin.sandbox.file;

import org.jspecify.annotations.NullMarked;
