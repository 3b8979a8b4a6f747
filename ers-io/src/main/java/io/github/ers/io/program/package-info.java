/**
 * The lifetime program as a file for other solvers. It is written in the two formats that they all
 * read, CPLEX LP and free MPS.
 */
@Internal
@NullMarked
package io.github.ers.io.program;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
