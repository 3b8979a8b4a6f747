/**
 * What every part of ERS shares: its exceptions and the mark for internal code. Packages without
 * that mark are the public API.
 */
@NullMarked
package io.github.ers;

import org.jspecify.annotations.NullMarked;
