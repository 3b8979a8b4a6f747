/**
 * Carries out trials, on whichever machine is handed a batch. Everything that goes in or comes out
 * is serializable.
 */
@Internal
@NullMarked
package io.github.ers.bench.study.trial;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
