package org.catchlimit.escapement.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchlimit.core.math.Sums;
import org.catchlimit.escapement.model.Season;

/** How much one usable year's fall survey says of the next. Resampling takes it to say nothing. */
public record Autocorrelation(double lagOne, int years) {
  private static final double STRONG = 0.5;

  /**
   * r = Σ (x_t − x̄)(x_t+1 − x̄) / Σ (x_t − x̄)², with x = ln I. Nothing if the surveys are all
   * alike.
   */
  public static Optional<Autocorrelation> of(List<Season> seasons) {
    double[] x =
        seasons.stream().mapToDouble(season -> StrictMath.log(season.surveyTonnes())).toArray();
    if (Arrays.stream(x).allMatch(value -> value == x[0])) {
      return Optional.empty();
    }
    double mean = Sums.mean(x);
    double products =
        Sums.of(IntStream.range(1, x.length).mapToDouble(t -> (x[t - 1] - mean) * (x[t] - mean)));
    double squares = Sums.of(Arrays.stream(x).map(value -> (value - mean) * (value - mean)));
    return Optional.of(new Autocorrelation(products / squares, x.length));
  }

  /** A short record leans negative by chance, so that side must also pass two standard errors. */
  public boolean isStrong() {
    return lagOne >= STRONG || lagOne <= -Math.max(STRONG, 2 / Math.sqrt(years));
  }
}
