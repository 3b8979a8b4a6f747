/**
 * Who sees what, by index: the matrix that solvers and pricers work on. Sensors keep the order of
 * the instance.
 */
@NullMarked
package io.github.ers.coverage;

import org.jspecify.annotations.NullMarked;
