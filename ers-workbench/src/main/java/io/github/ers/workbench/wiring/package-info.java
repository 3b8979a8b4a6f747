/**
 * Finds the parts that extensions offer and builds them with Guice. Nothing is built, and no native
 * code loads, before a run asks for it.
 */
@Internal
@NullMarked
package io.github.ers.workbench.wiring;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
