package io.github.ers.bench.stress;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A share over simulated deployments.
 *
 * @param mean its average
 * @param low the start of the mean's 95% interval, by Student's t
 * @param high the end of that interval
 * @param fifthPercentile what 19 deployments in 20 reach
 * @param worst the least that any reached
 */
public record Estimate(double mean, double low, double high, double fifthPercentile, double worst) {
  /** Takes at least two shares. */
  static Estimate of(double[] shares) {
    DescriptiveStatistics sample = new DescriptiveStatistics(shares);
    sample.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
    double t = new TDistribution(shares.length - 1).inverseCumulativeProbability(0.975);
    double half = t * sample.getStandardDeviation() / Math.sqrt(shares.length);
    double mean = sample.getMean();
    return new Estimate(
        mean,
        Math.max(0, mean - half),
        Math.min(1, mean + half),
        sample.getPercentile(5),
        sample.getMin());
  }
}
