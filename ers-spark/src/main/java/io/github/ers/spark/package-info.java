/**
 * Runs a study's trials on Apache Spark. The driver keeps the folder and executors only compute, so
 * they need no shared files.
 */
@Internal
@NullMarked
package io.github.ers.spark;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
