package org.catchlimit.projection.model;

import org.catchlimit.core.math.Exponential;

/**
 * What a year at one F does to a fish of each sex and age. It can be set to another F and reused.
 */
final class Fishing {
  static final double HIGHEST_F = 100;

  private final Biology biology;
  private final double[] survival;
  private final double[] catchPerFish;
  private double f = Double.NaN;

  Fishing(Biology biology, double f) {
    this.biology = biology;
    survival = new double[2 * biology.ages()];
    catchPerFish = new double[survival.length];
    set(f);
  }

  /** Z = M + F·v. A fish survives with e^−Z, and yields F·(1 − e^−Z)/Z·(landed weight). */
  void set(double newF) {
    f = newF;
    double[] m = biology.naturalMortality();
    double[] v = biology.vulnerability();
    double[] landed = biology.landedWeight();
    for (int i = 0; i < survival.length; i++) {
      double z = m[i] + f * v[i];
      survival[i] = 1 / (1 + Exponential.expm1(z));
      catchPerFish[i] = f * landed[i] * (1 - survival[i]) / z;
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
    double slope = 0;
    for (int i = 0; i < survival.length; i++) {
      double m = biology.naturalMortality()[i];
      double fished = f * biology.vulnerability()[i];
      double z = m + fished;
      slope +=
          numbers[i]
              * biology.landedWeight()[i]
              * (m * (1 - survival[i]) + fished * z * survival[i])
              / (z * z);
    }
    return slope;
  }

  /** Survivors move up a class, the last also keeps its own, and half the recruits are female. */
  void advance(double[] numbers, double recruits) {
    int ages = biology.ages();
    for (int first = 0; first < numbers.length; first += ages) {
      int last = first + ages - 1;
      double staying = numbers[last] * survival[last];
      for (int i = last; i > first; i--) {
        numbers[i] = numbers[i - 1] * survival[i - 1];
      }
      numbers[last] += staying;
      numbers[first] = recruits / 2;
    }
  }

  /** L(1) = ½ and L(a + 1) = L(a)·e^−Z, with the plus group divided by 1 − e^−Z. */
  void numbersPerRecruit(double[] into) {
    int ages = biology.ages();
    for (int first = 0; first < into.length; first += ages) {
      int last = first + ages - 1;
      into[first] = 0.5;
      for (int i = first; i < last; i++) {
        into[i + 1] = into[i] * survival[i];
      }
      into[last] /= 1 - survival[last];
    }
  }
}
