/**
 * The search for a light cover under given weights, which drives column generation. A pricer
 * returns covers and, apart from them, what it can prove.
 */
@NullMarked
package io.github.ers.pricing;

import org.jspecify.annotations.NullMarked;
