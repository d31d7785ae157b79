package org.catchlimit.escapement.model;

import org.catchlimit.core.math.Baranov;
import org.catchlimit.core.math.Exponential;

/** F, F/M and 1/B0 as functions of s = 1 / Bend, and back. */
final class Fishing {
  private Fishing() {}

  /** F for a quota in a year with an observed catch. */
  static Response of(Hold hold, double quota, double observed, double[] m) {
    return hold == Hold.FINAL || quota == 0
        ? holdingEnd(quota, m)
        : holdingStart(quota, observed, m);
  }

  /** F/Z × (e^Z − 1) = H s. */
  static Response holdingEnd(double tonnes, double[] m) {
    double perTonne = 1 / tonnes;
    return new Response() {
      @Override
      public double at(int level, double s, double atLeast) {
        return Baranov.fFromEnd(tonnes * s, m[level], atLeast);
      }

      @Override
      public double sAt(int level, double f) {
        return tonnes == 0
            ? Double.POSITIVE_INFINITY
            : Baranov.catchOverEnd(f, m[level]) * perTonne;
      }
    };
  }

  /** F/Z × (1 − e^−Z) = H / B0. */
  private static Response holdingStart(double quota, double observed, double[] m) {
    Response inverseStart = inverseStart(observed, m);
    return new Response() {
      @Override
      public double at(int level, double s, double atLeast) {
        return Baranov.fFromStart(quota * inverseStart.at(level, s, 0), m[level]);
      }

      @Override
      public double sAt(int level, double f) {
        return inverseStart.sAt(level, Baranov.catchOverStart(f, m[level]) / quota);
      }
    };
  }

  /** 1/B0 = s e^−Z, with Z that of the observed catch. */
  static Response inverseStart(double observed, double[] m) {
    return new Response() {
      @Override
      public double at(int level, double s, double atLeast) {
        return s / (1 + Exponential.expm1(Baranov.fFromEnd(observed * s, m[level], 0) + m[level]));
      }

      @Override
      public double sAt(int level, double inverse) {
        return inverse
            * (1 + Exponential.expm1(Baranov.fFromStart(observed * inverse, m[level]) + m[level]));
      }
    };
  }

  /** F/M. */
  static Response overM(Response f, double[] m) {
    return new Response() {
      @Override
      public double at(int level, double s, double atLeast) {
        return f.at(level, s, atLeast * m[level]) / m[level];
      }

      @Override
      public double sAt(int level, double ratio) {
        return f.sAt(level, ratio * m[level]);
      }
    };
  }
}
