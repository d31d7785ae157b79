package org.catchlimit.tests.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;

/** The escapement method as its text gives it: a root search for every realization, then a sort. */
final class BruteForce {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** A realization that is kept, with its levels of q, v, M and the survey by number. */
  record Point(List<Integer> levels, double m, double end, double start, double weight) {
    double f(boolean holdStart, double tonnes) {
      if (!holdStart) {
        return root(f -> f / (f + m) * Math.expm1(f + m), tonnes / end);
      }
      return tonnes >= start
          ? Double.POSITIVE_INFINITY
          : root(f -> -f / (f + m) * Math.expm1(-f - m), tonnes / start);
    }
  }

  private BruteForce() {}

  static List<Point> points(RandomCase given, RandomCase.Year year) {
    double[] q = levels(given.q(), given.midpoints());
    double[] v = levels(given.v(), given.midpoints());
    double[] m = levels(given.m(), given.midpoints());
    double[] alpha =
        given.alpha() == null ? new double[] {0.5} : levels(given.alpha(), given.midpoints());
    Map<List<Integer>, Double> weights =
        weights(List.of(q.length, v.length, m.length), given.correlation());
    double cv = given.alpha() == null ? 0 : year.cv() / 100;
    double variance = Math.log(1 + cv * cv);
    List<Point> points = new ArrayList<>();
    weights.forEach(
        (cell, weight) -> {
          for (int a = 0; a < alpha.length; a++) {
            double z = NORMAL.inverseCumulativeProbability(alpha[a]);
            double survey =
                year.survey()
                    * (given.lognormal()
                        ? Math.exp(Math.sqrt(variance) * z - variance / 2)
                        : 1 + cv * z);
            double end = survey / (q[cell.get(0)] * v[cell.get(1)]);
            double seasonM = m[cell.get(2)] * given.weeks();
            double f = new Point(cell, seasonM, end, 0, 0).f(false, year.tonnes());
            if (f < given.mostF()) {
              points.add(
                  new Point(
                      List.of(cell.get(0), cell.get(1), cell.get(2), a),
                      seasonM,
                      end,
                      end * Math.exp(f + seasonM),
                      weight));
            }
          }
        });
    return points;
  }

  static double share(List<Point> points, Predicate<Point> event) {
    return points.stream().filter(event).mapToDouble(Point::weight).sum()
        / points.stream().mapToDouble(Point::weight).sum();
  }

  /**
   * For each percent, the least and the greatest right answer. They differ only at a tie of
   * weights.
   */
  static double[][] percentiles(
      List<Point> points, ToDoubleFunction<Point> variable, boolean weighted) {
    List<double[]> sorted =
        points.stream()
            .map(point -> new double[] {variable.applyAsDouble(point), point.weight})
            .sorted(Comparator.comparingDouble(pair -> pair[0]))
            .toList();
    double[][] found = new double[101][];
    for (int percent = 0; percent <= 100; percent++) {
      double rank = (sorted.size() - 1) * percent / 100.0;
      double low = sorted.get((int) Math.floor(rank))[0];
      double high = sorted.get((int) Math.ceil(rank))[0];
      double typeSeven = low == high ? low : low + (rank - Math.floor(rank)) * (high - low);
      found[percent] =
          weighted
              ? new double[] {
                reaching(sorted, percent / 100.0 - 1e-9), reaching(sorted, percent / 100.0 + 1e-9)
              }
              : new double[] {typeSeven, typeSeven};
    }
    return found;
  }

  private static double reaching(List<double[]> sorted, double share) {
    double left = share * sorted.stream().mapToDouble(pair -> pair[1]).sum();
    for (double[] pair : sorted) {
      left -= pair[1];
      if (left <= 0) {
        return pair[0];
      }
    }
    return sorted.get(sorted.size() - 1)[0];
  }

  private static double root(DoubleUnaryOperator rising, double target) {
    double high = 1;
    while (rising.applyAsDouble(high) < target) {
      high *= 2;
    }
    return target == 0
        ? 0
        : new BrentSolver(1e-15, 1e-300, 0)
            .solve(1000, f -> rising.applyAsDouble(f) - target, 0, high);
  }

  private static double[] levels(RandomCase.Range range, boolean midpoints) {
    double width = range.max() - range.min();
    return IntStream.range(0, range.n())
        .mapToDouble(
            i -> {
              double middle = (i + 0.5) / range.n();
              return switch (range.shape()) {
                case "beta" ->
                    range.min()
                        + width
                            * new BetaDistribution(null, 2, 3.5, 1e-15)
                                .inverseCumulativeProbability(middle);
                case "triangular" ->
                    new TriangularDistribution(null, range.min(), range.mode(), range.max())
                        .inverseCumulativeProbability(middle);
                default ->
                    range.min()
                        + width * (midpoints || range.n() == 1 ? middle : i / (range.n() - 1.0));
              };
            })
        .toArray();
  }

  private static Map<List<Integer>, Double> weights(List<Integer> sizes, List<Double> r) {
    var joint =
        new MultivariateNormalDistribution(
            null,
            new double[3],
            new double[][] {
              {1, r.get(0), r.get(1)}, {r.get(0), 1, r.get(2)}, {r.get(1), r.get(2), 1}
            });
    Map<List<Integer>, Double> weights = new LinkedHashMap<>();
    for (int i = 0; i < sizes.get(0) * sizes.get(1) * sizes.get(2); i++) {
      List<Integer> cell =
          List.of(
              i % sizes.get(0), i / sizes.get(0) % sizes.get(1), i / sizes.get(0) / sizes.get(1));
      double[] z =
          IntStream.range(0, 3)
              .mapToDouble(
                  axis ->
                      NORMAL.inverseCumulativeProbability((cell.get(axis) + 0.5) / sizes.get(axis)))
              .toArray();
      weights.put(
          cell,
          r.stream().allMatch(each -> each == 0)
              ? 1
              : joint.density(z)
                  / (NORMAL.density(z[0]) * NORMAL.density(z[1]) * NORMAL.density(z[2])));
    }
    for (int round = 0; round < 300 && r.stream().anyMatch(each -> each != 0); round++) {
      int axis = round % 3;
      double[] sums = new double[sizes.get(axis)];
      weights.forEach((cell, weight) -> sums[cell.get(axis)] += weight);
      weights.replaceAll((cell, weight) -> weight / sums[cell.get(axis)]);
    }
    return weights;
  }
}
