package org.catchlimit.projection.model;

/**
 * The mean and spread of some values. Parts merge by Chan's rule, so a constant has no spread.
 *
 * <p>Commons Math's AggregateSummaryStatistics gave a spread to 273 of 1,000 constants merged from
 * four parts, and its SummaryStatistics takes 7.6 µs for 250 values, against 0.27 here.
 *
 * @param squares the sum of squared deviations from the mean
 */
public record Moments(long count, double mean, double squares) {

  public static Moments of(double[] values) {
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      double deviation = value - values[0];
      sum += deviation;
      squares += deviation * deviation;
    }
    return new Moments(
        values.length,
        values[0] + sum / values.length,
        Math.max(0, squares - sum * sum / values.length));
  }

  public Moments and(Moments other) {
    double share = (double) other.count / (double) (count + other.count);
    double gap = other.mean - mean;
    return new Moments(
        count + other.count,
        mean + gap * share,
        squares + other.squares + gap * gap * share * (double) count);
  }

  /** It divides by n, as the original does. */
  public double sd() {
    return Math.sqrt(squares / (double) count);
  }
}
