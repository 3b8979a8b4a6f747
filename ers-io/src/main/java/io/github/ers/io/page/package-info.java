/**
 * Writes a plan, a comparison or the holes of an instance as one HTML file that works offline. Java
 * prepares the data and the text, and small scripts draw the map and play the schedule.
 */
@Internal
@NullMarked
package io.github.ers.io.page;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
