/**
 * The master problem of column generation: Eq. (1) over the covers found so far. It runs on an LP
 * backend or on a simplex method made for its structure.
 */
@Internal
@NullMarked
package io.github.ers.exact.master;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
