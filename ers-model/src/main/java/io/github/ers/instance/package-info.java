/**
 * The problem as a user states it: sensors, what they must watch, and the charger. Every value
 * checks itself when it is built.
 */
@NullMarked
package io.github.ers.instance;

import org.jspecify.annotations.NullMarked;
