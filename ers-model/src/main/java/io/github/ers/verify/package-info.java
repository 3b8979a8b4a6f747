/**
 * Checks a plan against the instance itself. It uses no solver's reduced matrix, so it also catches
 * a fault in the reduction.
 */
@Internal
@NullMarked
package io.github.ers.verify;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
