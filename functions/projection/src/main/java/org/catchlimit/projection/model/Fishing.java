package org.catchlimit.projection.model;

/**
 * What a year at one F does to a fish of each sex and age. It can be set to another F and reused.
 */
final class Fishing {
  static final double HIGHEST_F = 100;

  private final Biology biology;
  private final double[] survival;
  private final double[] catchPerFish;
  private final double[] scratch;
  private final double[] femaleScratch;
  private double f = Double.NaN;
  private double phi = Double.NaN;

  Fishing(Biology biology, double f) {
    this.biology = biology;
    survival = new double[2 * biology.ages()];
    catchPerFish = new double[survival.length];
    scratch = new double[survival.length];
    femaleScratch = new double[biology.ages()];
    set(f);
  }

  /** Z = M + F·v. A fish survives with e^−Z, and yields F·(1 − e^−Z)/Z·(landed weight). */
  void set(double newF) {
    f = newF;
    phi = Double.NaN;
    biology.survival.at(newF, survival);
    double[] m = biology.naturalMortality;
    double[] v = biology.vulnerability;
    double[] landed = biology.landedWeight;
    for (int i = 0; i < catchPerFish.length; i++) {
      catchPerFish[i] = newF * landed[i] * (1 - survival[i]) / (m[i] + newF * v[i]);
    }
  }

  double f() {
    return f;
  }

  /** C(N,F), Baranov's catch equation. */
  double catchFrom(double[] numbers) {
    return Biology.dot(numbers, catchPerFish);
  }

  /**
   * Sets the F at which C(N,F) is the target, and says whether there is one. C is concave in F, so
   * Newton's steps from 0 rise to the root and never pass it.
   */
  boolean setToTake(double[] numbers, double target) {
    set(0);
    while (true) {
      double gap = target - catchFrom(numbers);
      if (gap <= 1e-12 * target) {
        return true;
      }
      double next = f + gap / catchSlope(numbers);
      if (!(next > f && next <= HIGHEST_F)) {
        return false;
      }
      set(next);
    }
  }

  /** dC/dF = Σ N·(landed weight)·(M·(1 − e^−Z)/Z + F·v·e^−Z)/Z. */
  private double catchSlope(double[] numbers) {
    double[] m = biology.naturalMortality;
    double[] v = biology.vulnerability;
    double[] landed = biology.landedWeight;
    for (int i = 0; i < scratch.length; i++) {
      double fished = f * v[i];
      double z = m[i] + fished;
      scratch[i] = landed[i] * (m[i] * (1 - survival[i]) + fished * z * survival[i]) / (z * z);
    }
    return Biology.dot(numbers, scratch);
  }

  /** Survivors move up a class, the last also keeps its own, and half the recruits are female. */
  void advance(double[] numbers, double recruits) {
    for (int i = 0; i < numbers.length; i++) {
      scratch[i] = numbers[i] * survival[i];
    }
    int ages = biology.ages();
    for (int first = 0; first < numbers.length; first += ages) {
      System.arraycopy(scratch, first, numbers, first + 1, ages - 1);
      numbers[first + ages - 1] += scratch[first + ages - 1];
      numbers[first] = recruits / 2;
    }
  }

  /** φ(F) = B(L,F). */
  double spawningPerRecruit() {
    if (Double.isNaN(phi)) {
      numbersPerRecruit(scratch);
      phi = biology.spawningBiomass(scratch, f, femaleScratch);
    }
    return phi;
  }

  /** L(1) = ½ and L(a + 1) = L(a)·e^−Z, with the plus group divided by 1 − e^−Z. */
  void numbersPerRecruit(double[] into) {
    int ages = biology.ages();
    double female = 0.5;
    double male = 0.5;
    for (int a = 0; a < ages; a++) {
      into[a] = female;
      into[ages + a] = male;
      female *= survival[a];
      male *= survival[ages + a];
    }
    into[ages - 1] /= 1 - survival[ages - 1];
    into[2 * ages - 1] /= 1 - survival[2 * ages - 1];
  }
}
