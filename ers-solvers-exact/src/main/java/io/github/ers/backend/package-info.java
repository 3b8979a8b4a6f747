/**
 * The LP and integer backends that need no native code. They are slower than the native ones and
 * run wherever Java does.
 */
@Internal
@NullMarked
package io.github.ers.backend;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
