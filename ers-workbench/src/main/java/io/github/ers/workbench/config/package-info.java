/**
 * Solver options from text: flags, and the configuration files that hold them. Flags travel as
 * maps, by name without the dashes.
 */
@Internal
@NullMarked
package io.github.ers.workbench.config;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
