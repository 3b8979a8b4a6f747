package io.github.ers.search;

import io.github.ers.Deadline;
import java.util.function.IntSupplier;

/**
 * What one anneal may spend.
 *
 * @param moves about how many to try
 * @param deadline it cools faster where this would otherwise come first
 * @param threads asked before each stage, so that it can take up cores as they come free
 */
public record Effort(double moves, Deadline deadline, IntSupplier threads) {}
