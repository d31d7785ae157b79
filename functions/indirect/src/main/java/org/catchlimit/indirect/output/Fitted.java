package org.catchlimit.indirect.output;

import java.util.stream.DoubleStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.input.Series;
import org.catchlimit.indirect.model.Estimate;
import org.catchlimit.indirect.model.Fit;
import org.catchlimit.indirect.model.Method;
import org.catchlimit.indirect.model.Range;

/** One method's fit to one series. */
record Fitted(Series series, Method method, Fit fit) {
  String methodTitle() {
    return switch (method) {
      case LESLIE -> "Leslie-Davis";
      case LESLIE_RICKER -> "Leslie-Davis, Ricker";
      case DELURY -> "DeLury";
      case DELURY_RICKER -> "DeLury, Ricker";
      case ML_MULTINOMIAL -> "Multinomial likelihood";
      case ML_LOGNORMAL -> "Lognormal likelihood";
    };
  }

  boolean isPreferred() {
    return method == Method.PREFERRED;
  }

  String note() {
    return FitNotes.inWords(fit);
  }

  Estimate n0() {
    return fit.stock().n0();
  }

  String unit() {
    return series.inNumbers() ? "numbers" : "unit of catch";
  }

  String unitInSentence() {
    return series.inNumbers() ? "numbers" : "the unit of catch";
  }

  /** ΣC / N0. */
  double shareRemoved() {
    return series.removals().totalCatch() / n0().value();
  }

  /**
   * F over the fitted periods, −ln(N at the end / N there would be without fishing); NaN but for
   * the lognormal fit.
   */
  double f(double m) {
    return StrictMath.log(n0().value() / fit.stock().end()) - m * series.removals().duration();
  }

  /** F at the two limits of N0. The catch is the same, so 1 − e^−F goes as 1 / N0. */
  Range fLimits(double m) {
    double taken = -StrictMath.expm1(-f(m)) * n0().value();
    return Range.of(
        DoubleStream.of(n0().upper(), n0().lower())
            .map(
                start ->
                    taken / start > 1 - 1e-9
                        ? Double.POSITIVE_INFINITY
                        : -StrictMath.log1p(-taken / start)));
  }

  /** The stock in a sentence, or why there is none. */
  String inWords() {
    if (!fit.hasStock()) {
      return note();
    }
    String limits =
        Double.isFinite(n0().lower() + n0().upper())
            ? "; 95% limits " + Show.number(n0().lower()) + " to " + Show.number(n0().upper())
            : "";
    return ("The starting stock is "
            + Show.number(n0().value())
            + " (in "
            + unitInSentence()
            + limits
            + "), and the catch took "
            + Decimals.fixed(100 * shareRemoved(), 0)
            + "% of it. "
            + note())
        .strip();
  }
}
