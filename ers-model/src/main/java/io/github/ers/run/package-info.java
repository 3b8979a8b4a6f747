/**
 * The bookkeeping of a solve: its best results so far and its threads. Solvers see it only as a
 * {@link io.github.ers.solver.Run}.
 */
@Internal
@NullMarked
package io.github.ers.run;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
