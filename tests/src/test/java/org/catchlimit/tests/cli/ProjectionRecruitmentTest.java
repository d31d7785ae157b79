package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.catchlimit.tests.support.ProjectionFolders.twoAges;
import static org.catchlimit.tests.support.ProjectionFolders.twoAgesB100;
import static org.catchlimit.tests.support.ProjectionFolders.twoAgesF;
import static org.catchlimit.tests.support.ProjectionFolders.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random recruits against their distributions, and fitted curves against their definitions. */
class ProjectionRecruitmentTest {
  private static final double M = 0.2;
  private static final double PHI0 = twoAgesB100(M) / 100;
  private static final int N = 4000;
  private static final double[] SPAWNERS = {30, 50, 70, 90, 120, 150, 190, 230};
  private static final double[] RECRUITS = {45, 90, 60, 130, 85, 150, 70, 120};

  @TempDir Path in;
  @TempDir Path out;

  /**
   * The stock with two ages, left unfished. The modes are curve, recruitment, conditioning and
   * prior.
   */
  private void stock(String modes) throws IOException {
    Folders.replace(
        twoAges(in, M, 1, 0), "spm.dat", "7 1 2 3 4 5 6 7\n1\n1 1 0 0", "1 5\n1\n" + modes);
    Folders.replace(
        in,
        "simple.dat",
        "3\n100 100 100\n",
        "8\n"
            + (Arrays.toString(RECRUITS) + "\n" + Arrays.toString(SPAWNERS))
                .replaceAll("[\\[\\],]", ""));
  }

  private List<CsvRow> simulate(String... settings) throws IOException {
    Cli.tables(
        in,
        out,
        Stream.concat(
                Stream.of(
                    "projection.detail=yes", "projection.years=3", "projection.simulations=" + N),
                Stream.of(settings))
            .toArray(String[]::new));
    return CsvRow.read(out.resolve("spm_detail.csv"));
  }

  private static double[] year(List<CsvRow> rows, int year, ToDoubleFunction<CsvRow> value) {
    return rows.stream().filter(row -> row.number("Year") == year).mapToDouble(value).toArray();
  }

  @Test
  void modeOneFollowsTheInverseGaussianDistribution() throws IOException {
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
      String inFile, String setting, double rho, double shift) throws IOException {
    stock("1 3 0 0");
    Folders.write(in, "srecpar.dat", "300 " + PHI0 + " 1.2 0.6 " + inFile);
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
  void theStartingFactorKeepsTheMeanAndHasTheCvAsked() throws IOException {
    stock("1 1 0 0");
    double[] ssb =
        year(simulate("projection.initialCv=0.3"), 2030, row -> row.number("SSB") / twoAgesB100(M));
    assertThat(StatUtils.mean(ssb)).isCloseTo(1, within(4 * 0.3 / Math.sqrt(N)));
    assertThat(Math.sqrt(StatUtils.variance(ssb))).isCloseTo(0.3, within(0.02));
  }

  @Test
  void stocksDrawApartAndAlternativesDrawAlike() throws IOException {
    stock("1 1 0 0");
    Folders.replace(in, "spm.dat", "1 5\n", "2 1 5\n");
    Folders.replace(
        in,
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

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0",
    "2, 0, 0",
    "4, 0, 0.1",
    "1, 1, 0",
    "2, 1, 0",
    "4, 1, 0",
    "2, 2, 0",
    "1, 2, 0.3"
  })
  void aFittedCurveMinimisesItsObjectiveAndConditioningBringsFmsyToF35(
      int type, int conditioning, double prior) throws IOException {
    stock(type + " 2 " + conditioning + " " + prior);
    Map<String, Double> found = values(Cli.tables(in, out));
    double[] best = {found.get("R0"), found.get("steepness"), found.get("sigmaR")};
    double least = objective(type, conditioning, prior, best);
    assertThat(found.get("objective")).isCloseTo(least, within(1e-3));
    for (int i = 0; i < 27; i++) {
      double[] near = {
        best[0] * (1 + 0.02 * (i % 3 - 1)),
        best[1] * (1 + 0.02 * (i / 3 % 3 - 1)),
        best[2] * (1 + 0.02 * (i / 9 - 1))
      };
      assertThat(objective(type, conditioning, prior, near)).isGreaterThanOrEqualTo(least);
    }
    assertThat(found.get("Fmsy")).isCloseTo(fMsy(type, best), withinPercentage(0.01));
    if (conditioning > 0) {
      assertThat(found.get("Fmsy")).isCloseTo(twoAgesF(M, 0.35), withinPercentage(2));
    }
    if (conditioning == 2) {
      assertThat(found.get("Bmsy")).isCloseTo(found.get("B35"), withinPercentage(5));
    }
    String[] unfished = Files.readAllLines(out.resolve("F_profile.out")).get(1).split(" ", -1);
    assertThat(Double.parseDouble(unfished[6])).isCloseTo(best[0], withinPercentage(0.001));
  }

  private static double objective(int type, int conditioning, double prior, double[] p) {
    double sum = 0;
    for (int i = 0; i < RECRUITS.length; i++) {
      sum +=
          Math.pow(Math.log(RECRUITS[i] / curve(type, p, SPAWNERS[i])) + p[2] * p[2] / 2, 2)
                  / (2 * p[2] * p[2])
              + Math.log(p[2]);
    }
    double b100 = StatUtils.mean(RECRUITS) * PHI0;
    double fMsy = conditioning > 0 ? fMsy(type, p) : twoAgesF(M, 0.35);
    return sum
        + 100 * Math.pow(Math.log(fMsy / twoAgesF(M, 0.35)), 2)
        + (conditioning == 2
            ? 100 * Math.pow(Math.log(equilibriumSsb(type, p, fMsy) / (0.35 * b100)), 2)
            : 0)
        + (prior > 0 ? Math.pow(Math.log(p[0] * PHI0 / b100) / prior, 2) / 2 : 0);
  }

  private static double curve(int type, double[] p, double ssb) {
    double h = p[1];
    return type == 2
        ? 4 * h * p[0] * ssb / (p[0] * PHI0 * (1 - h) + (5 * h - 1) * ssb)
        : ssb
            / PHI0
            * Math.pow(
                type == 1 ? 4 * h / (1 - h) : Math.pow(5 * h, 1.25), 1 - ssb / (p[0] * PHI0));
  }

  /** Where the curve meets the replacement line, by bisection. */
  private static double equilibriumSsb(int type, double[] p, double f) {
    double phi = 0.5 * Math.exp(-M) / (1 - Math.exp(-M - f));
    return 100 * ProjectionByHand.root(x -> 100 * x - phi * curve(type, p, 100 * x));
  }

  /** By ternary search; the adults are twice the SSB. */
  private static double fMsy(int type, double[] p) {
    DoubleUnaryOperator landings =
        f -> 2 * equilibriumSsb(type, p, f) * f / (f + M) * (1 - Math.exp(-M - f));
    double low = 0;
    double high = 5;
    while (high - low > 1e-7) {
      double third = (high - low) / 3;
      if (landings.applyAsDouble(low + third) < landings.applyAsDouble(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return low;
  }
}
