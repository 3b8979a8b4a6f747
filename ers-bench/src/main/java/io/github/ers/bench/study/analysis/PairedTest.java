package io.github.ers.bench.study.analysis;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;

/**
 * Two-sided tests of whether differences between pairs centre on 0. A p-value is NaN where its test
 * is not defined.
 *
 * @param tTest the p-value of the paired t-test
 * @param wilcoxon the p-value of the signed-rank test on the pairs that differ
 */
record PairedTest(double tTest, double wilcoxon) {
  /** Commons Math's exact test goes through all 2ⁿ sign patterns. */
  private static final int MOST_FOR_EXACT = 16;

  static PairedTest of(Sample differences) {
    double[] untied = Arrays.stream(differences.values()).filter(value -> value != 0).toArray();
    return new PairedTest(
        differences.deviation() > 0 ? new TTest().tTest(0, differences.values()) : Double.NaN,
        untied.length < 2 ? Double.NaN : signedRank(untied));
  }

  private static double signedRank(double[] differences) {
    int n = differences.length;
    WilcoxonSignedRankTest test = new WilcoxonSignedRankTest();
    if (n <= MOST_FOR_EXACT) {
      return Math.min(1, test.wilcoxonSignedRankTest(new double[n], differences, true));
    }
    // The library's own approximation corrects for continuity in the wrong direction.
    double mean = n * (n + 1.0) / 4;
    double excess = test.wilcoxonSignedRank(new double[n], differences) - mean - 0.5;
    double z = Math.max(0, excess) / Math.sqrt(mean * (2 * n + 1) / 6);
    return 2 * new NormalDistribution(null, 0, 1).cumulativeProbability(-z);
  }
}
