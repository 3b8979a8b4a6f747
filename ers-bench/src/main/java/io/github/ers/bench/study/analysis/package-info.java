/**
 * Turns a study's results into tables, charts and a report. Means, intervals and tests come from
 * Commons Math.
 */
@Internal
@NullMarked
package io.github.ers.bench.study.analysis;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
