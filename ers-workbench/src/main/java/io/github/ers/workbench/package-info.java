/**
 * The entry point for programs that use ERS as a library. Start from {@link
 * io.github.ers.workbench.Workbench}.
 */
@NullMarked
package io.github.ers.workbench;

import org.jspecify.annotations.NullMarked;
