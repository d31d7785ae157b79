package org.catchlimit.indirect.model;

import static java.lang.Double.NaN;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.indirect.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each method against SciPy 1.17: linregress with the delta method, least_squares on the lognormal
 * model's own recursion, and minimize_scalar on the multinomial deviance.
 */
class DepletionFitsTest {

  /** t(0.975, 6). */
  private static final double T = 2.4469119;

  private static Fit fit(Method method, double m, Removals removals) {
    return new Depletion(m, 0.05).fit(method, removals);
  }

  private static void assertClose(double found, double expected) {
    assertThat(found).isCloseTo(expected, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "LESLIE, 1949.6192, 33.657764, 0.015965295, 0.00043334847, 0.99559895, 2.6683147e-08, 1335, 10, 9.8125776",
    "LESLIE_RICKER, 1931.4714, 19.151086, 0.017560415, 0.00029825516, 0.99827215, 1.6130628e-09, 1365, 10, 9.9474733",
    "DELURY, 1797.6859, 33.475446, 0.017278741, 0.00057545005, 0.99338908, 9.0513801e-08, 67, 2.3025851, 2.2783015",
    "DELURY_RICKER, 1929.9609, 18.767466, 0.017702496, 0.00034837536, 0.9976817, 3.897044e-09, 70, 2.3025851, 2.2920307"
  })
  void regressions(
      Method method,
      double n0,
      double n0Se,
      double q,
      double qSe,
      double rSquared,
      double p,
      double lastX,
      double lastObserved,
      double lastFitted) {
    Fit fit = fit(method, 0, MadeUp.DEPLETED);
    assertThat(fit.hasStock()).isTrue();
    assertThat(fit.notes()).isEmpty();
    assertEstimate(fit.stock().n0(), new Estimate(n0, n0Se, n0 - T * n0Se, n0 + T * n0Se));
    assertEstimate(fit.q(), new Estimate(q, qSe, q - T * qSe, q + T * qSe));
    assertEvidence(fit, rSquared, p, new Fit.Point(lastX, lastObserved, lastFitted));
  }

  /** The limits of N0 are R's, from uniroot on the profile. */
  @ParameterizedTest
  @CsvSource({
    "0, 1949.9438, 32.852624, 1875.9513, 2037.6317, 0.015953367, 0.00055496461, 0.014651606, 0.017370786, 0.99403278, 6.6548719e-08, 0.029434796, 554.94378, 9.8104238",
    "0.02, 2214.822, 44.142761, 2115.9759, 2333.3381, 0.014168264, 0.00052740567, 0.012934777, 0.015519378, 0.99292491, 1.1096901e-07, 0.028204295, 624.75213, 9.7907092"
  })
  void lognormal(
      double m,
      double n0,
      double n0Se,
      double n0Lower,
      double n0Upper,
      double q,
      double qSe,
      double qLower,
      double qUpper,
      double rSquared,
      double p,
      double sigma,
      double end,
      double lastFitted) {
    Fit fit = fit(Method.ML_LOGNORMAL, m, MadeUp.DEPLETED);
    assertEstimate(fit.stock().n0(), new Estimate(n0, n0Se, n0Lower, n0Upper));
    assertEstimate(fit.q(), new Estimate(q, qSe, qLower, qUpper));
    assertEvidence(fit, rSquared, p, new Fit.Point(8, 10, lastFitted));
    assertClose(fit.evidence().sigma(), sigma);
    assertClose(fit.stock().end(), end);
  }

  /** The standard errors are R's, from the information matrix. The total catch is 1,395. */
  @Test
  void multinomial() {
    Fit fit = fit(Method.ML_MULTINOMIAL, 0, MadeUp.DEPLETED);
    double left = 1923.450735 - 1395;
    double leftFactor = exp(T * 18.524897 / left);
    double q = 0.017697624;
    double qFactor = exp(T * 0.000325598 / q);
    assertEstimate(
        fit.stock().n0(),
        new Estimate(1395 + left, 18.524897, 1395 + left / leftFactor, 1395 + left * leftFactor));
    assertEstimate(fit.q(), new Estimate(q, 0.000325598, q / qFactor, q * qFactor));
    assertEvidence(fit, 0.99805421, 2.2991205e-09, new Fit.Point(8, 10, 9.8669155));
  }

  @ParameterizedTest
  @CsvSource({
    "LESLIE, 0, 5/0 4/0 3/0, NOT_FITTED, NO_EFFORT, 0",
    "LESLIE, 0, 0/1 0/2 0/3, NOT_FITTED, NO_CATCH, 0",
    "DELURY, 0, 9/1 8/0 7/NaN 6/1 5/1, NOT_FITTED, EFFORT_CANNOT_BE_SUMMED, 2",
    "ML_MULTINOMIAL, 0, 9/1 8/0 6/1 5/1, NOT_FITTED, EFFORT_CANNOT_BE_SUMMED, 1",
    "LESLIE, 0, 50/1 20/1 0/0, NOT_FITTED, TOO_FEW_WITH_EFFORT, 2",
    "DELURY, 0, 50/1 20/1 0/1, NOT_FITTED, TOO_FEW_WITH_EFFORT_AND_CATCH, 2",
    "LESLIE, 0, 0/1 0/1 5/1, NOT_FITTED, NOTHING_REMOVED_BETWEEN_RATES, 0",
    "ML_LOGNORMAL, 17, 90/1 50/1 20/1, NOT_FITTED, NATURAL_MORTALITY_LEAVES_NOTHING, 0",
    "LESLIE, 0, 3e6/0.1 9e6/0.3 21e6/0.7, NO_DEPLETION, RATE_IS_CONSTANT, 0",
    "LESLIE, 0, 10/1 20/1 30/1 45/1, NO_DEPLETION, RATE_DOES_NOT_FALL, 0",
    "ML_LOGNORMAL, 0, 10/1 20/1 30/1, NO_DEPLETION, RATE_DOES_NOT_FALL NO_FINITE_STOCK, 0",
    "ML_MULTINOMIAL, 0, 10/1 20/1 30/1, NO_DEPLETION, RATE_DOES_NOT_FALL NO_FINITE_STOCK, 0",
    "ML_LOGNORMAL, 0.5, 100/1 90/1 80/1, NO_DEPLETION, FALL_IS_WITHIN_NATURAL_MORTALITY NO_FINITE_STOCK, 0",
    "LESLIE, 0, 50/1 40/1 55/1 42/1, NO_DEPLETION, FALL_IS_NOT_SIGNIFICANT, 0",
    "ML_LOGNORMAL, 0, 50/1 40/1 55/1 42/1, NO_DEPLETION, FALL_IS_NOT_SIGNIFICANT, 0",
    "ML_MULTINOMIAL, 0, 50/1 40/1 55/1 42/1, NO_DEPLETION, FALL_IS_NOT_SIGNIFICANT, 0",
    "ML_LOGNORMAL, 0, 100/1 10/1 500/500, NO_MAXIMUM, FALL_IS_FASTER_THAN_CATCH_EXPLAINS, 0",
    "ML_MULTINOMIAL, 0, 100/1 0/1 0/1, NO_MAXIMUM, WHOLE_CATCH_AT_START, 0",
    "DELURY, 0, 800/5 400/5 200/5 100/5, DEPLETION, STOCK_IS_BELOW_CATCH, 0",
    "LESLIE, 0, 800/5 400/0 200/5 100/5, DEPLETION, CATCH_WITHOUT_RATE, 1",
    "ML_LOGNORMAL, 0, 800/5 400/5 0/5 200/5 100/5, DEPLETION, ZERO_CATCH_LEFT_OUT, 1"
  })
  void awkwardSeriesGetTheirNotes(
      Method method, double m, String series, Fit.Status status, String kinds, int periods) {
    Fit fit = fit(method, m, MadeUp.removals(series));
    assertThat(fit.status()).isEqualTo(status);
    assertThat(fit.hasStock()).isEqualTo(status == Fit.Status.DEPLETION);
    assertThat(fit.notes())
        .isEqualTo(
            Stream.of(kinds.split(" ", -1))
                .map(kind -> new Note(Note.Kind.valueOf(kind), periods))
                .toList());
  }

  @Test
  void aLowerLimitUnder0IsLeftOut() {
    Fit fit = new Depletion(0, 0.99).fit(Method.LESLIE, MadeUp.removals("50/1 40/1 55/1 42/1"));
    assertThat(fit.notes()).containsExactly(Note.of(Note.Kind.NO_LOWER_LIMIT));
    assertThat(fit.stock().n0().lower()).isNaN();
  }

  @Test
  void aSeriesWithoutACurveKeepsItsCatchRates() {
    assertThat(fit(Method.ML_LOGNORMAL, 0, MadeUp.removals("20/2 40/2 90/3")).evidence().points())
        .containsExactly(
            new Fit.Point(1, 10, NaN), new Fit.Point(2, 20, NaN), new Fit.Point(3, 30, NaN));
  }

  @Test
  void valuesCheckThemselves() {
    var first = new Removals.Period(3, 1, 1);
    assertThat(new Removals(List.of(first, new Removals.Period(7, 1, 1))).duration()).isEqualTo(5);
    assertThatIllegalArgumentException().isThrownBy(() -> new Removals(List.of(first, first)));
    assertThatIllegalArgumentException().isThrownBy(() -> new Removals(List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> new Removals.Period(1, NaN, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Removals.Period(1, 1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Depletion(-0.1, 0.05));
    assertThatIllegalArgumentException().isThrownBy(() -> new Depletion(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Depletion(0, 1));
  }

  private static void assertEstimate(Estimate found, Estimate expected) {
    assertClose(found.value(), expected.value());
    assertClose(found.se(), expected.se());
    assertClose(found.lower(), expected.lower());
    assertClose(found.upper(), expected.upper());
  }

  private static void assertEvidence(Fit fit, double rSquared, double p, Fit.Point last) {
    assertClose(fit.evidence().rSquared(), rSquared);
    assertClose(fit.evidence().p(), p);
    assertThat(fit.evidence().points()).hasSize(8);
    Fit.Point found = fit.evidence().points().get(7);
    assertClose(found.x(), last.x());
    assertClose(found.observed(), last.observed());
    assertClose(found.fitted(), last.fitted());
  }
}
