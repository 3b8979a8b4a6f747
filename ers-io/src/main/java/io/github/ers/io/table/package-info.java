/**
 * Tables of sensors or targets as people save them: delimited text, workbooks and lists of records.
 * Whatever has one reading is read, and whatever has two is refused with the flag that settles it.
 */
@Internal
@NullMarked
package io.github.ers.io.table;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
