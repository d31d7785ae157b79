package org.catchlimit.projection.model;

import java.util.List;
import org.catchlimit.core.math.Exponential;

/**
 * What does not change from year to year. Arrays hold the females' age classes, then the males'.
 *
 * @param spawningTime τ, the share of the year that has passed at spawning
 * @param vulnerability v = Σ d·sel over fleets, with d a fleet's share of F
 * @param landedWeight Σ d·sel·cw over fleets, with cw the weight in the catch
 * @param bodyWeight w at spawning for females, and the plain mean of cw over fleets for males
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Biology(
    double spawningTime,
    double[] naturalMortality,
    double[] maturity,
    double[] vulnerability,
    double[] landedWeight,
    double[] bodyWeight) {

  /** One fleet: its share of F, and its selectivity and weight in the catch by sex and age. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Fleet(double share, double[] selectivity, double[] catchWeight) {}

  public static Biology of(
      double spawningMonth,
      double[] naturalMortality,
      double[] maturity,
      double[] femaleWeight,
      List<Fleet> fleets) {
    int size = naturalMortality.length;
    double[] vulnerability = new double[size];
    double[] landedWeight = new double[size];
    double[] bodyWeight = new double[size];
    for (Fleet fleet : fleets) {
      for (int i = 0; i < size; i++) {
        vulnerability[i] += fleet.share * fleet.selectivity[i];
        landedWeight[i] += fleet.share * fleet.selectivity[i] * fleet.catchWeight[i];
        bodyWeight[i] += fleet.catchWeight[i] / fleets.size();
      }
    }
    System.arraycopy(femaleWeight, 0, bodyWeight, 0, femaleWeight.length);
    return new Biology(
        (spawningMonth - 1) / 12,
        naturalMortality,
        maturity,
        vulnerability,
        landedWeight,
        bodyWeight);
  }

  public int ages() {
    return naturalMortality.length / 2;
  }

  /** TB(N) = Σ N·(body weight), over both sexes. */
  double totalBiomass(double[] numbers) {
    return dot(numbers, bodyWeight);
  }

  /** B(N,F) = Σ N·m·w·e^(−τZ), over females. */
  double spawningBiomass(double[] numbers, double f) {
    double sum = 0;
    for (int a = 0, ages = ages(); a < ages; a++) {
      sum += numbers[a] * spawningPerFemale(a, f);
    }
    return sum;
  }

  /** m·w·e^(−τZ), with Z = M + F·v. */
  double spawningPerFemale(int age, double f) {
    double mature = maturity[age] * bodyWeight[age];
    return spawningTime == 0
        ? mature
        : mature
            / (1
                + Exponential.expm1(
                    spawningTime * (naturalMortality[age] + f * vulnerability[age])));
  }

  /** Σ N·(amount per fish), over as many classes as have an amount. */
  static double dot(double[] numbers, double[] perFish) {
    double sum = 0;
    for (int i = 0; i < perFish.length; i++) {
      sum += numbers[i] * perFish[i];
    }
    return sum;
  }
}
