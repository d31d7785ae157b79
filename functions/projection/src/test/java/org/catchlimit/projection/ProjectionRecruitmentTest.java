package org.catchlimit.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random recruits against their distributions. */
class ProjectionRecruitmentTest {

  private static final double M = 0.2;

  private static final double PHI0 = TwoAges.b100(M) / 100;

  private static final int N = 4000;

  private static final double[] SPAWNERS = {30, 50, 70, 90, 120, 150, 190, 230};

  private static final double[] RECRUITS = {45, 90, 60, 130, 85, 150, 70, 120};

  private Given in;

  private void stock(String modes) {
    in = TwoAges.withPast(M, modes, RECRUITS, SPAWNERS);
  }

  private List<CsvRow> simulate(String... settings) {
    return in.set("projection.detail=yes", "projection.years=3", "projection.simulations=" + N)
        .set(settings)
        .run()
        .rows("spm_detail.csv");
  }

  private static double[] year(List<CsvRow> rows, int year, ToDoubleFunction<CsvRow> value) {
    return rows.stream().filter(row -> row.number("Year") == year).mapToDouble(value).toArray();
  }

  @Test
  void modeOneFollowsTheInverseGaussianDistribution() {
    stock("1 1 0 0");
    double[] drawn = simulate().stream().mapToDouble(row -> row.number("Rec")).toArray();
    double mean = StatUtils.mean(RECRUITS);
    double lambda = RECRUITS.length / Arrays.stream(RECRUITS).map(r -> 1 / r - 1 / mean).sum();
    var normal = new NormalDistribution();
    for (double x = 30; x < 220; x += 10) {
      double point = x;
      double root = Math.sqrt(lambda / x);
      double chance =
          normal.cumulativeProbability(root * (x / mean - 1))
              + Math.exp(2 * lambda / mean) * normal.cumulativeProbability(-root * (x / mean + 1));
      assertThat((double) Arrays.stream(drawn).filter(r -> r <= point).count() / drawn.length)
          .isCloseTo(chance, within(1.95 / Math.sqrt(drawn.length)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', projection.seed=1, 0, 0",
    "0.7, projection.seed=2, 0.7, 0",
    "0.7, projection.autocorrelation=-0.5, -0.5, 0",
    "'', projection.lognormal=mean, 0, -0.18"
  })
  void deviatesAboutAGivenCurveHaveTheirSpreadAndAutocorrelation(
      String inFile, String setting, double rho, double shift) {
    stock("1 3 0 0");
    in = in.file("srecpar.dat", "300 " + PHI0 + " 1.2 0.6 " + inFile);
    List<CsvRow> rows = simulate(setting);
    ToDoubleFunction<CsvRow> deviate =
        row ->
            Math.log(row.number("Rec") * PHI0 / row.number("SSB"))
                - 1.2 * (1 - row.number("SSB") / 300);
    double error = 4 / Math.sqrt(N);
    double[] first = year(rows, 2030, deviate);
    for (int lag = 0; lag < 3; lag++) {
      double[] later = year(rows, 2030 + lag, deviate);
      assertThat(StatUtils.mean(later)).isCloseTo(shift, within(0.6 * error));
      assertThat(Math.sqrt(StatUtils.variance(later))).isCloseTo(0.6, within(0.6 * error));
      assertThat(new PearsonsCorrelation().correlation(first, later))
          .isCloseTo(Math.pow(rho, lag), within(error));
    }
    // The original carries the deviate from the end of one simulation into the next.
    assertThat(
            new PearsonsCorrelation()
                .correlation(
                    Arrays.copyOf(year(rows, 2032, deviate), N - 1),
                    Arrays.copyOfRange(first, 1, N)))
        .isCloseTo(0, within(error));
  }

  @Test
  void theStartingFactorKeepsTheMeanAndHasTheCvAsked() {
    stock("1 1 0 0");
    double[] ssb =
        year(
            simulate("projection.initialCv=0.3"), 2030, row -> row.number("SSB") / TwoAges.b100(M));
    assertThat(StatUtils.mean(ssb)).isCloseTo(1, within(4 * 0.3 / Math.sqrt(N)));
    assertThat(Math.sqrt(StatUtils.variance(ssb))).isCloseTo(0.3, within(0.02));
  }

  @Test
  void stocksDrawApartAndAlternativesDrawAlike() {
    stock("1 1 0 0");
    in = in.replace("spm.dat", "1 5\n", "2 1 5\n");
    in =
        in.replace(
            "spm.dat",
            "0 1 0 1e9 simple.dat 1 1 0.6 1 1",
            "0 2 0 1e9 simple.dat simple.dat 1 1 1 1 0.6 0.6 1 1 1");
    Map<String, List<CsvRow>> rows =
        simulate().stream().collect(Collectors.groupingBy(row -> row.key("Stock", "Alt")));
    Function<String, double[]> recruits =
        key -> year(rows.get(key), 2031, row -> row.number("Rec"));
    assertThat(recruits.apply("simple 1")).hasSize(N).isEqualTo(recruits.apply("simple 5"));
    assertThat(
            new PearsonsCorrelation()
                .correlation(recruits.apply("simple 1"), recruits.apply("simple_2 1")))
        .isCloseTo(0, within(4 / Math.sqrt(N)));
  }
}
