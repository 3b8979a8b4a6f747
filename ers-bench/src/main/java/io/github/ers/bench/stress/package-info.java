/**
 * Simulates a plan on sensors that are less perfect than it assumes. Ranges are irregular,
 * positions are off and sensors fail, and the result is the share that is really watched.
 */
@Internal
@NullMarked
package io.github.ers.bench.stress;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
