/**
 * Upper bounds that need no search for covers. They come from a compact program in which each point
 * receives the lifetime in awake time.
 */
@Internal
@NullMarked
package io.github.ers.exact.bound;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
