/**
 * A dynamic program that sweeps across the points to find the lightest cover. With all states kept
 * it is exact, and with only the most promising it is a beam search.
 */
@Internal
@NullMarked
package io.github.ers.search.sweep;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
