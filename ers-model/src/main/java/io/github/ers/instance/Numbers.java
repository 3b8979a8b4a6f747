package io.github.ers.instance;

import io.github.ers.Internal;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them: no trailing zeros, and no exponent unless it is needed. */
@Internal
public final class Numbers {
  private Numbers() {}

  /** Returns the value to twelve significant digits. */
  public static String text(double value) {
    return text(value, 12);
  }

  public static String text(double value, int significantDigits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(significantDigits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-6 && size < 1e15)
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
