package io.github.ers.bench.stress;

import org.jspecify.annotations.Nullable;

/**
 * What a plan really watches under a disturbance. Shares are averaged over the plan's lifetime, and
 * one working sensor is enough to watch a place, whatever redundancy was planned.
 *
 * @param area the share of the area, or null if the instance has none
 * @param targets the share of the targets, or null if the instance has none
 */
public record Watched(
    Disturbance disturbance, @Nullable Estimate area, @Nullable Estimate targets) {}
