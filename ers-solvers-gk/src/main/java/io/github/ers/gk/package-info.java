/**
 * The approximate solvers: the paper's two stages, Garg–Könemann on the joint problem, and the
 * baseline. All of them build their covers by greedy set cover.
 */
@Internal
@NullMarked
package io.github.ers.gk;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
