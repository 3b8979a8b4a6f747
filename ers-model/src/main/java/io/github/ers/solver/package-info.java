/**
 * What a solver is given and what it hands back. Implement {@link io.github.ers.solver.Solver} and
 * register it through an {@link io.github.ers.extension.Extension}.
 */
@NullMarked
package io.github.ers.solver;

import org.jspecify.annotations.NullMarked;
