/**
 * The files in a study's folder: its journal, tables and report. What goes into them is decided in
 * ers-bench.
 */
@Internal
@NullMarked
package io.github.ers.io.study;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
