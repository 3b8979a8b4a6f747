/**
 * The backends and pricers that run on OR-Tools' native code. It loads when the first of them is
 * built, never before.
 */
@Internal
@NullMarked
package io.github.ers.ortools;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
