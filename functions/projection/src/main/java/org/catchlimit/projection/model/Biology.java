package org.catchlimit.projection.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What does not change from year to year. Arrays hold the females' age classes, then the males'.
 */
public final class Biology {

  /** Which half of an array by class. */
  public enum Sex {
    FEMALE,
    MALE
  }

  /** One fleet: its share d of F, and its selectivity and weight in the catch, cw. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Fleet(double share, double[] selectivity, double[] catchWeight) {}

  final double[] naturalMortality;
  final double[] maturity;

  /** v = Σ d·sel, over fleets. */
  final double[] vulnerability;

  /** Σ d·sel·cw, over fleets. */
  final double[] landedWeight;

  /** w at spawning for females, and the plain mean of cw over fleets for males. */
  final double[] bodyWeight;

  /** m·w, of females. */
  final double[] matureWeight;

  /** e^−Z. */
  final Decay survival;

  /** m·w·e^(−τZ), of females, with τ = (spawning month − 1)/12. */
  final Decay spawning;

  public Biology(
      double spawningMonth,
      double[] naturalMortality,
      double[] maturity,
      double[] femaleWeight,
      List<Fleet> fleets) {
    if (!(spawningMonth >= 1 && spawningMonth < 13)) {
      throw new IllegalArgumentException(
          "the spawning month must be in [1, 13), was " + spawningMonth);
    }
    if (naturalMortality.length != 2 * femaleWeight.length
        || maturity.length != naturalMortality.length) {
      throw new IllegalArgumentException("M and maturity need a value for each age of each sex");
    }
    if (!Arrays.stream(naturalMortality).allMatch(m -> m > 0)) {
      throw new IllegalArgumentException("M must be above 0, or the plus group would never end");
    }
    this.naturalMortality = naturalMortality;
    this.maturity = maturity;
    int size = naturalMortality.length;
    vulnerability = new double[size];
    landedWeight = new double[size];
    bodyWeight = new double[size];
    for (Fleet fleet : fleets) {
      for (int i = 0; i < size; i++) {
        vulnerability[i] += fleet.share * fleet.selectivity[i];
        landedWeight[i] += fleet.share * fleet.selectivity[i] * fleet.catchWeight[i];
        bodyWeight[i] += fleet.catchWeight[i] / fleets.size();
      }
    }
    System.arraycopy(femaleWeight, 0, bodyWeight, 0, femaleWeight.length);
    matureWeight =
        IntStream.range(0, femaleWeight.length)
            .mapToDouble(a -> maturity[a] * femaleWeight[a])
            .toArray();
    survival =
        new Decay(
            DoubleStream.generate(() -> 1).limit(size).toArray(),
            1,
            naturalMortality,
            vulnerability);
    spawning = new Decay(matureWeight, (spawningMonth - 1) / 12, naturalMortality, vulnerability);
  }

  public int ages() {
    return matureWeight.length;
  }

  /** M by age. */
  public double[] naturalMortality(Sex sex) {
    int first = sex == Sex.FEMALE ? 0 : ages();
    return Arrays.copyOfRange(naturalMortality, first, first + ages());
  }

  /** TB(N) = Σ N·(body weight), over both sexes. */
  double totalBiomass(double[] numbers) {
    return dot(numbers, bodyWeight);
  }

  /**
   * B(N,F) = Σ N·m·w·e^(−τZ), over females. The scratch array, one value to an age, saves making
   * one at each call.
   */
  double spawningBiomass(double[] numbers, double f, double[] scratch) {
    spawning.at(f, scratch);
    return dot(numbers, scratch);
  }

  /**
   * Σ N·(amount per fish), over as many classes as have an amount. Even and odd classes are summed
   * apart, so that the processor need not wait for each addition.
   */
  static double dot(double[] numbers, double[] perFish) {
    int last = perFish.length - 1;
    double even = last % 2 == 0 ? numbers[last] * perFish[last] : 0;
    double odd = 0;
    for (int i = 0; i < last; i += 2) {
      even += numbers[i] * perFish[i];
      odd += numbers[i + 1] * perFish[i + 1];
    }
    return even + odd;
  }
}
