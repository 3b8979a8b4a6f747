/**
 * The chargers' closed tours, by sensor index. A router makes them shorter and shares the
 * deliveries out among them.
 */
@Internal
@NullMarked
package io.github.ers.route;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
