/**
 * Column generation, which grows a pool of covers until a pricer proves that no other would help.
 * Its pricers and its LP backend come by injection.
 */
@Internal
@NullMarked
package io.github.ers.exact;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
