/** The sandbox's look and its small Swing parts. Nothing here knows of models. Use it on the event thread. */
@NullMarked
package dev.burin.sandbox.ui;

import org.jspecify.annotations.NullMarked;
