/**
 * The tasks of {@code burin bench}. Each runs once cold, warms up, and reports the median of its repeats. They time
 * single stages, and so may reach past the API.
 */
@NullMarked
package dev.burin.sandbox.bench;

import org.jspecify.annotations.NullMarked;
