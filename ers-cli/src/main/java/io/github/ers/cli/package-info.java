/**
 * The ers command: one class for each subcommand, and the flags that they share. This is the only
 * package that prints.
 */
@Internal
@NullMarked
package io.github.ers.cli;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
