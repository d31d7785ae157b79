package org.catchlimit.report.chart;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchlimit.core.partial.Sketch;

/**
 * A smooth density of a positive, skewed quantity. It is smoothed on a log scale, where it is not
 * skewed.
 */
public final class Density {
  private static final int BINS = 200;

  /** More points than this would show the steps of a grid, not the shape of the distribution. */
  private static final double MOST_POINTS = 3000;

  private final double[] xs;
  private final double[] ys;

  private Density(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /**
   * The density of the natural log, by a Gaussian kernel with Silverman's bandwidth.
   *
   * @param percentile gives the values at 0, 25, 75 and 100; the first is above 0 and under the
   *     last
   */
  public static Density ofLog(Sketch sketch, IntToDoubleFunction percentile, double count) {
    IntToDoubleFunction log = percent -> StrictMath.log(percentile.applyAsDouble(percent));
    double range = log.applyAsDouble(100) - log.applyAsDouble(0);
    double bandwidth =
        Math.max(
            range / 100,
            0.9
                * (log.applyAsDouble(75) - log.applyAsDouble(25))
                / 1.34
                * StrictMath.pow(Math.min(count, MOST_POINTS), -0.2));
    double step = (range + 5 * bandwidth) / BINS;
    double low = log.applyAsDouble(0) - 2.5 * bandwidth;
    double[] edges = IntStream.rangeClosed(0, BINS).mapToDouble(i -> low + i * step).toArray();
    double[] shares = sketch.sharesUpTo(Arrays.stream(edges).map(StrictMath::exp).toArray());
    double[] kernel =
        IntStream.rangeClosed(0, BINS)
            .mapToDouble(k -> (k + 0.5) * step / bandwidth)
            .map(z -> StrictMath.exp(-z * z / 2) / (bandwidth * Math.sqrt(2 * Math.PI)))
            .toArray();
    double[] ys = new double[BINS + 1];
    for (int i = 0; i <= BINS; i++) {
      for (int bin = 0; bin < BINS; bin++) {
        ys[i] += kernel[bin >= i ? bin - i : i - bin - 1] * (shares[bin + 1] - shares[bin]);
      }
    }
    return new Density(edges, ys);
  }

  /** The density of a function of the quantity, which must only rise or only fall. */
  public Density of(DoubleUnaryOperator function) {
    double half = Math.abs(xs[1] - xs[0]) / 2;
    return new Density(
        Arrays.stream(xs).map(function).toArray(),
        IntStream.range(0, xs.length)
            .mapToDouble(
                i ->
                    ys[i]
                        * 2
                        * half
                        / Math.abs(
                            function.applyAsDouble(xs[i] + half)
                                - function.applyAsDouble(xs[i] - half)))
            .map(y -> Double.isFinite(y) ? y : 0)
            .toArray());
  }

  /** Without the tail past a value. */
  public Density cutAt(double most) {
    int kept = Math.max(2, (int) Arrays.stream(xs).filter(x -> x <= most).count());
    return new Density(Arrays.copyOf(xs, kept), Arrays.copyOf(ys, kept));
  }

  /** The density as a filled curve. */
  public Chart chart(Axis x) {
    return new Chart(x, Axis.fromZero("Probability density"))
        .band(xs, new double[xs.length], ys, Style.of(Colors.tint(Colors.BLUE, 0.2)))
        .line(xs, ys, Style.of(Colors.BLUE));
  }

  /** Adds the density to a chart as a violin about a category. */
  public void violin(Chart chart, int category, Style style) {
    double scale = 0.42 / Arrays.stream(ys).max().orElseThrow();
    int count = xs.length;
    chart.area(
        IntStream.range(0, 2 * count)
            .mapToDouble(
                i ->
                    i < count ? category - scale * ys[i] : category + scale * ys[2 * count - 1 - i])
            .toArray(),
        IntStream.range(0, 2 * count)
            .mapToDouble(i -> xs[Math.min(i, 2 * count - 1 - i)])
            .toArray(),
        style);
  }
}
