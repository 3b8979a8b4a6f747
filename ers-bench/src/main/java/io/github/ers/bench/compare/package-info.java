/**
 * Runs several solvers on one instance and sets their plans side by side. Each is measured against
 * the best plan and the lowest bound that any of them found.
 */
@Internal
@NullMarked
package io.github.ers.bench.compare;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
