/**
 * Exact area coverage: the circles of the sensors cut the area into faces, and each face is seen by
 * one set of sensors. Nothing here samples a grid or approximates a disc.
 */
@Internal
@NullMarked
package io.github.ers.geometry;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
