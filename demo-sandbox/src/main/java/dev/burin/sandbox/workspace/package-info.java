/**
 * What a window works on: the document in its views, the tree of its parts, the selection and the history.
 *
 * <p>Every edit is recorded with its undo. The last one made stands for the document's state, so that whoever finishes
 * late, such as a save, can tell whether the document has changed meanwhile.
 */
@NullMarked
package dev.burin.sandbox.workspace;

import org.jspecify.annotations.NullMarked;
