/**
 * Plans as files. JSON is the whole plan and can be read back; CSV and GeoJSON are for spreadsheets
 * and maps.
 */
@Internal
@NullMarked
package io.github.ers.io.plan;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
