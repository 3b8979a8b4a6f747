/**
 * Local search, which proves nothing and finds good covers fast. It serves column generation as a
 * pricer and makes whole schedules by annealing.
 */
@Internal
@NullMarked
package io.github.ers.search;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
