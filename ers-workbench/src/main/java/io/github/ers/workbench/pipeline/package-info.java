/**
 * The way from an instance to a verified plan, around whichever solver was chosen. It owns the
 * clock, the progress reports and the plan's final form.
 */
@Internal
@NullMarked
package io.github.ers.workbench.pipeline;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
