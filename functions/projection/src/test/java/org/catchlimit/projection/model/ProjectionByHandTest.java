package org.catchlimit.projection.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Three random stocks at once, in each dialect, with and without the TAC model, at mean
 * recruitment.
 */
class ProjectionByHandTest {

  private static final int YEARS = 6;
  private static final double OY = 1500;
  private static final double[][] FIXED = {{100, 60, 20}, {80, 0, 45}};
  private static final double[] ABC_MULTIPLIERS = {1, 0.9, 0.8};
  private static final double[][] THETA = {{0.2, -0.5}, {0, -0.3}, {-0.4, 0.3}};
  private char dialect;
  private boolean tacModel;
  private List<ProjectionByHand> stocks;
  private final Map<String, Double> expected = new HashMap<>();
  private int capped;

  @ParameterizedTest
  @CsvSource({
    "A, false, 1",
    "A, true, 2",
    "B, false, 3",
    "B, true, 4",
    "C, false, 5",
    "C, true, 6",
    "D, false, 7",
    "D, true, 8",
    "D, false, 9"
  })
  void everyAlternativeAndYearAgrees(char dialect, boolean tacModel, int seed) {
    this.dialect = dialect;
    this.tacModel = tacModel;
    var random = new Random(7919L * seed);
    stocks = Stream.generate(() -> new ProjectionByHand(random, dialect)).limit(3).toList();
    IntStream.rangeClosed(1, 7).forEach(this::project);
    assertThat(capped > 0).as("the TAC or the OY binds").isEqualTo(tacModel || dialect >= 'C');

    Finished out = folder().run();
    Map<String, Double> means =
        CsvRow.index(out.rows("projection.csv"), "value", "stock", "alt", "year", "variable");
    Map<String, Double> detail = new HashMap<>();
    for (CsvRow row : out.rows("spm_detail.csv")) {
      for (String column :
          List.of(
              "SSB",
              "Rec",
              "F",
              "Catch",
              "ABC",
              "OFL",
              "Ntot",
              "SexRatio",
              "AvgAge",
              "AvgAgeTot")) {
        detail.put(row.key("Stock", "Alt", "Year") + " " + column, row.number(column));
      }
    }
    expected.forEach(
        (key, value) -> {
          assertThat(means.containsKey(key) || detail.containsKey(key)).as(key).isTrue();
          assertThat(means.getOrDefault(key, value))
              .as(key)
              .isCloseTo(value, within(1e-9 + 1e-8 * value));
          assertThat(detail.getOrDefault(key, value))
              .as(key)
              .isCloseTo(value, within(1e-9 + 5.1e-6 * value));
        });
  }

  private Given folder() {
    Given in = Given.NOTHING;
    String setup =
        "run "
            + (dialect >= 'C' ? "3 " : "")
            + "7 1 2 3 4 5 6 7 "
            + (tacModel ? 0 : 1)
            + " 1 1 0 0 1 "
            + YEARS
            + " 1 2030\n";
    String block =
        "2 3 "
            + (dialect == 'A' ? "" : "0 " + OY)
            + " 's0.dat' ..\\old\\s1.dat s2.dat 1 0.9 0.8 1000 1000 1000 "
            + (dialect == 'A' ? "" : "0.6 0.6 0.6")
            + " 2 1 2 2\n2030 100000 60000 20000\n2031 80000 0 45000\n";
    if (dialect == 'D') {
      in = in.file("spm.dat", setup + block);
    } else {
      in = in.file("setup.dat", setup).file("spp_catch.dat", block);
    }
    for (int j = 0; j < 3; j++) {
      in = in.file((j == 2 ? "data/s" : "s") + j + ".dat", stocks.get(j).file("s" + j));
    }
    return tacModel ? in.file("tacpar.dat", "2 2\n0.9 2.5\n0.2 -0.5\n0 -0.3\n-0.4 0.3\n") : in;
  }

  private void project(int alt) {
    double[][][] numbers =
        stocks.stream().map(ProjectionByHand::startingNumbers).toArray(double[][][]::new);
    for (int t = 1; t <= YEARS; t++) {
      double[] fs =
          IntStream.range(0, 3).mapToDouble(j -> alternativeF(alt, j, numbers[j])).toArray();
      double[] abcs =
          IntStream.range(0, 3)
              .mapToDouble(j -> stocks.get(j).landings(numbers[j], fs[j]))
              .toArray();
      for (int j = 0; j < 3; j++) {
        ProjectionByHand stock = stocks.get(j);
        double[][] n = numbers[j];
        double target = target(alt, t, j, abcs);
        double f =
            target >= 0
                ? ProjectionByHand.root(x -> stock.landings(n, x) - target)
                : alt == 7 && t <= 3 ? alternativeF(1, j, n) : fs[j];
        double[][] next = stock.next(n, f, stock.meanRecruits);
        numbers[j] = next;
        String key = "s" + j + " " + alt + " " + (2029 + t) + " ";
        Map.of(
                "Catch",
                stock.landings(n, f),
                "F",
                f,
                "SSB",
                stock.ssb(n, f),
                "ABC",
                abcs[j],
                "TotBiom",
                stock.totalBiomass(n),
                "maxABC",
                stock.landings(n, alternativeF(1, j, n)),
                "OFL",
                stock.landings(n, alternativeF(6, j, n)),
                "SPR",
                stock.phi(f) / stock.phi(0),
                "Rec",
                stock.meanRecruits)
            .forEach((name, value) -> expected.put(key + name, value));
        double mature = stock.sum((s, a) -> n[s][a] * stock.maturity[s % stock.maturity.length][a]);
        expected.put(key + "Ntot", mature);
        expected.put(
            key + "SexRatio",
            stock.sum((s, a) -> (1 - s) * n[0][a] * stock.maturity[0][a]) / mature);
        expected.put(
            key + "AvgAgeTot",
            stock.sum((s, a) -> (a + 1) * next[0][a]) / stock.sum((s, a) -> next[0][a]));
        expected.put(
            key + "AvgAge",
            stock.sum((s, a) -> (a + 1) * next[0][a] * stock.maturity[0][a])
                / stock.sum((s, a) -> next[0][a] * stock.maturity[0][a]));
      }
    }
  }

  private double alternativeF(int alt, int j, double[][] n) {
    ProjectionByHand stock = stocks.get(j);
    double b40 = 0.4 * stock.b100;
    double most = stock.rule(n, stock.fAbc, b40, stock.seaLion);
    return switch (alt) {
      case 1 -> most;
      case 2 ->
          stock.multiplier
              * ABC_MULTIPLIERS[j]
              * stock.rule(
                  n, stock.fAbc, stock.dorn ? b40 * stock.fOfl / stock.f40 : b40, stock.seaLion);
      case 3 -> dialect == 'A' ? most / 2 : stock.recentF;
      case 4 ->
          dialect == 'A' ? stock.recentF : dialect == 'D' ? stock.f60 : Math.min(most, stock.f60);
      case 5 -> 0;
      default -> stock.rule(n, stock.fOfl, b40, false);
    };
  }

  /** The catch to solve for, or −1 where an F is applied. */
  private double target(int alt, int t, int j, double[] abcs) {
    if (t == 1 || (t == 2 && (dialect == 'C' ? alt == 2 : alt <= 5))) {
      return FIXED[t - 1][j];
    }
    double total = abcs[0] + abcs[1] + abcs[2];
    double target = -1;
    if (tacModel && alt <= 5) {
      double first = weight(abcs[0] / 900, 0);
      double second = weight((abcs[1] + abcs[2]) / 2500, 1);
      double[] parts = {first, 0.75 * second, 0.25 * second};
      target = total == 0 ? 0 : Math.min(abcs[j], 1945 * parts[j] / (first + second));
    } else if (alt == 2 && dialect >= 'C' && total > OY) {
      target = abcs[j] * OY / total;
    }
    capped += target > 0 && target < abcs[j] ? 1 : 0;
    return target;
  }

  private static double weight(double x, int group) {
    return x * Math.exp(THETA[Math.min(2, (int) Math.floor(2 * x))][group]);
  }
}
