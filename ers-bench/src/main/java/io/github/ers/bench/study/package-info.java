/**
 * Runs a study into a folder and resumes it there. Where the trials run is up to a {@code
 * TrialRunner}.
 */
@Internal
@NullMarked
package io.github.ers.bench.study;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
