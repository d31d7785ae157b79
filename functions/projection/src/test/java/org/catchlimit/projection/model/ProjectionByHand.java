package org.catchlimit.projection.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random stock, and the model's equations for it as they are printed: slow, and sharing no code
 * with the product.
 */
final class ProjectionByHand {
  final int sexes;
  final int fleets;
  final int ages;
  final boolean seaLion;
  final boolean dorn;
  final double recentF;
  final double multiplier;
  final double month;
  final double[] shares;
  final double[][] mortality;
  final double[][] maturity;
  final double[] weight;
  final double[][] catchWeight;
  final double[][] selectivity;
  final double[][] start;
  final double[] past;
  final double meanRecruits;
  final double b100;
  final double f40;
  final double fAbc;
  final double fOfl;
  final double f60;

  /** Numbers are in the results' units; the file has them a thousand times larger. */
  ProjectionByHand(Random random, char dialect) {
    sexes = 1 + random.nextInt(2);
    fleets = 1 + random.nextInt(3);
    ages = 4 + random.nextInt(5);
    seaLion = random.nextBoolean();
    dorn = random.nextBoolean();
    recentF = 0.4 * random.nextDouble();
    multiplier = 0.7 + 0.3 * random.nextDouble();
    month = 1 + 10 * random.nextDouble();
    shares = random.doubles(fleets, 0.2, 0.7).toArray();
    mortality = rows(random, sexes, 0.1, 0.3);
    maturity = rows(random, dialect == 'A' ? 1 : sexes, 0.1, 1);
    weight = rows(random, 1, 0.5, 2)[0];
    catchWeight = rows(random, sexes * fleets, 0.5, 2);
    selectivity = rows(random, sexes * fleets, 0.2, 1.1);
    double level = 100 + 1500 * random.nextDouble();
    start = rows(random, sexes, level / 2, level);
    past = random.doubles(4, 1000, 3000).toArray();
    meanRecruits =
        Arrays.stream(past).average().orElseThrow() * (sexes == 2 && dialect >= 'C' ? 2 : 1);
    b100 = meanRecruits * phi(0);
    f40 = fAtSpr(0.4);
    fAbc = fAtSpr(0.45);
    fOfl = fAtSpr(0.33);
    f60 = fAtSpr(0.6);
  }

  private double[][] rows(Random random, int count, double low, double high) {
    return Stream.generate(() -> random.doubles(ages, low, high).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  String file(String name) {
    return name
        + (seaLion ? " 1" : " 0")
        + (dorn ? " 1 " : " 0 ")
        + fleets
        + " "
        + sexes
        + " "
        + recentF
        + " "
        + multiplier
        + " 0.45 0.33 "
        + month
        + " "
        + ages
        + "\n"
        + text(1, shares)
        + text(1, mortality)
        + text(1, maturity)
        + text(1, weight)
        + text(1, catchWeight)
        + text(1, selectivity)
        + text(1000, start)
        + past.length
        + "\n"
        + text(1000, past);
  }

  private static String text(double scale, double[]... rows) {
    return Arrays.stream(rows)
        .map(
            row ->
                Arrays.stream(row)
                    .mapToObj(x -> String.valueOf(scale * x))
                    .collect(joining(" ", "", "\n")))
        .collect(joining());
  }

  double[][] startingNumbers() {
    double[] half = Arrays.stream(start[0]).map(n -> n / 2).toArray();
    return sexes == 2 ? start : new double[][] {half, half};
  }

  double z(int s, int a, double f) {
    double z = mortality[s % sexes][a];
    for (int g = 0; g < fleets; g++) {
      z += f * shares[g] * selectivity[s % sexes * fleets + g][a];
    }
    return z;
  }

  double sum(ToDoubleBiFunction<Integer, Integer> bySexAndAge) {
    double sum = 0;
    for (int sex = 0; sex < 2; sex++) {
      for (int age = 0; age < ages; age++) {
        sum += bySexAndAge.applyAsDouble(sex, age);
      }
    }
    return sum;
  }

  double landings(double[][] n, double f) {
    return sum(
        (s, a) -> {
          double sum = 0;
          for (int g = 0; g < fleets; g++) {
            int row = s % sexes * fleets + g;
            sum +=
                n[s][a]
                    * f
                    * shares[g]
                    * selectivity[row][a]
                    / z(s, a, f)
                    * (1 - Math.exp(-z(s, a, f)))
                    * catchWeight[row][a];
          }
          return sum;
        });
  }

  double ssb(double[][] n, double f) {
    return sum(
        (s, a) ->
            s == 1
                ? 0
                : n[0][a] * maturity[0][a] * weight[a] * Math.exp(-(month - 1) / 12 * z(0, a, f)));
  }

  double totalBiomass(double[][] n) {
    return sum(
        (s, a) ->
            n[s][a]
                * (s == 0
                    ? weight[a]
                    : IntStream.range(0, fleets)
                        .mapToDouble(g -> catchWeight[(sexes - 1) * fleets + g][a])
                        .average()
                        .orElseThrow()));
  }

  double[][] next(double[][] n, double f, double recruits) {
    double[][] next = new double[2][ages];
    for (int s = 0; s < 2; s++) {
      next[s][0] = recruits / 2;
      for (int a = 0; a < ages; a++) {
        next[s][Math.min(a + 1, ages - 1)] += n[s][a] * Math.exp(-z(s, a, f));
      }
    }
    return next;
  }

  /** By following one cohort until it has died out. */
  double phi(double f) {
    double[][] lifetime = new double[2][ages];
    double alive = 0.5;
    for (int age = 0; alive > 1e-15; age++) {
      lifetime[0][Math.min(age, ages - 1)] += alive;
      alive *= Math.exp(-z(0, Math.min(age, ages - 1), f));
    }
    return ssb(lifetime, f);
  }

  private double fAtSpr(double share) {
    double unfished = phi(0);
    return root(f -> share - phi(f) / unfished);
  }

  static double root(DoubleUnaryOperator rising) {
    double low = 0;
    double high = 20;
    for (int i = 0; i < 48; i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  double rule(double[][] n, double top, double kink, boolean cutoff) {
    double f = fAbc;
    for (int pass = 0; pass < 3; pass++) {
      double b = ssb(n, f);
      f = cutoff && b < 0.2 * b100 ? 0 : top * Math.min(1, Math.max(0, (b / kink - 0.05) / 0.95));
    }
    return f;
  }
}
