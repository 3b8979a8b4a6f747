/**
 * Longitude and latitude, and the formats that maps come in. Instances are always planar: degrees
 * are projected on the way in and restored on the way out.
 */
@Internal
@NullMarked
package io.github.ers.io.geo;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
