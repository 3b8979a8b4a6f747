/**
 * The answer: whom to charge, who is awake when, and the proof of how good that is. Plans name
 * sensors by id and check nothing themselves, so that the verifier can be handed a faulty one.
 */
@NullMarked
package io.github.ers.plan;

import org.jspecify.annotations.NullMarked;
