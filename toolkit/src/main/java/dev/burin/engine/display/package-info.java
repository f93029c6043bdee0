/**
 * The display list: the one reading of the scene graph that drawing, selection and hardcopy share. Not API.
 *
 * <p>{@code Resolver} walks the scene, handing matrices and net attributes down, and makes a {@code DisplayItem} of
 * each drawn instance. The items hang in a persistent radix tree, {@code SlotTree}. {@code LiveDisplayList} notes
 * edits, and when next read resolves only the paths that they touched; the rest of the tree is shared with earlier
 * lists. A view's highlights, placements, hidden instances and X-ray come in through {@code Overrides}.
 *
 * <p>A mesh from a file is drawn as it was read until {@code Recognizer} has found its faces. Its items are then
 * exchanged within the tree, with nothing resolved again and the scene untouched.
 *
 * <p>A {@code DisplayList} flattens its tree on first use, into {@code ItemSet}s with a hierarchy over their boxes.
 * That takes time in proportion to the whole model, but may happen on any thread. So does cutting: {@code Cutter}
 * replaces each item that straddles a plane with what is kept of it, a cap, an outline and hatching.
 */
@NullMarked
package dev.burin.engine.display;

import org.jspecify.annotations.NullMarked;
