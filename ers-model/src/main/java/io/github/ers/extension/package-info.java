/**
 * How solvers, pricers and backends join the workbench by name. The built-in ones join in the same
 * way as anyone else's.
 */
@NullMarked
package io.github.ers.extension;

import org.jspecify.annotations.NullMarked;
