/** Small Swing parts that suit any look and feel. Not API. */
@NullMarked
package dev.burin.swing.panel.internal.ui;

import org.jspecify.annotations.NullMarked;
