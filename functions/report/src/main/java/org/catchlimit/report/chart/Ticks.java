package org.catchlimit.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.catchlimit.core.text.Decimals;

/**
 * Round numbers for axes and contours. Chart libraries choose theirs inside an axis that measures
 * labels with AWT's fonts, so none can be borrowed.
 */
final class Ticks {
  private Ticks() {}

  /** The least of 1, 2 or 5 times a power of ten that is not under a value. */
  static double step(double least) {
    int exponent = (int) Math.floor(StrictMath.log10(least));
    return DoubleStream.of(1, 2, 5, 10)
        .map(digit -> Decimals.shifted(digit, exponent))
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }

  /** The multiples of a step from one value to another. */
  static List<Double> multiples(double step, double low, double high) {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToObj(n -> Decimals.shifted(n * step, 0))
        .toList();
  }

  /**
   * Ticks for a log axis from one value to another: digits 1, 2 and 5 give 10, 20, 50, 100 and so
   * on.
   *
   * @param decadesApart 1 to use every power of ten, 2 for every other one
   */
  static List<Double> logarithmic(List<Double> digits, int decadesApart, double low, double high) {
    return IntStream.rangeClosed(
            (int) Math.floor(StrictMath.log10(low)), (int) Math.ceil(StrictMath.log10(high)))
        .filter(exponent -> exponent % decadesApart == 0)
        .boxed()
        .flatMap(exponent -> digits.stream().map(digit -> Decimals.shifted(digit, exponent)))
        .filter(tick -> tick >= low * (1 - 1e-9) && tick <= high * (1 + 1e-9))
        .toList();
  }

  /**
   * At most nine round levels strictly between two values; spread by ratio if they are far apart.
   */
  static List<Double> levels(double low, double high) {
    if (!(high - low > 1e-9 * Math.abs(high))) {
      return List.of();
    }
    if (low > 0 && high > 5 * low) {
      for (List<Double> digits :
          List.of(List.of(1.0, 1.5, 2.0, 3.0, 5.0, 7.0), List.of(1.0, 2.0, 5.0), List.of(1.0))) {
        List<Double> levels =
            logarithmic(digits, 1, low, high).stream()
                .filter(level -> level > low && level < high)
                .toList();
        if (levels.size() <= 9) {
          return levels;
        }
      }
    }
    return multiples(step((high - low) / 9), low, high).stream()
        .filter(level -> level > low && level < high)
        .toList();
  }

  /** A round number as an axis or a legend writes it. */
  static String label(double value) {
    double size = Math.abs(value);
    String text =
        size == 0 || (size >= 1e-6 && size < 1e10)
            ? Decimals.grouped(value)
            : new BigDecimal(Decimals.plain(value))
                .stripTrailingZeros()
                .toString()
                .replace("E", "e")
                .replace("+", "");
    return text.replace('-', '−');
  }
}
