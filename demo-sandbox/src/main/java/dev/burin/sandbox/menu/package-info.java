/** The menus and the toolbar. Each action works out its own state from the workspace. */
@NullMarked
package dev.burin.sandbox.menu;

import org.jspecify.annotations.NullMarked;
