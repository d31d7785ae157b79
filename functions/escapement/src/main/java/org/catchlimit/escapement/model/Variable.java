package org.catchlimit.escapement.model;

import java.util.List;

/** The outputs whose distributions are reported, in the order of the classic file. */
public enum Variable {
  B0,
  F,
  F_OVER_M,
  ESCAPEMENT;

  /** Those that are reported for a quota. */
  public static List<Variable> ofQuotas() {
    return List.of(ESCAPEMENT, F_OVER_M);
  }

  /** Whether it falls as s rises. */
  boolean falls() {
    return this == B0 || this == ESCAPEMENT;
  }

  /** The variable from the rising output behind it: B0 from 1/B0, and escapement = e^−F. */
  double from(double rising) {
    return switch (this) {
      case B0 -> 1 / rising;
      case ESCAPEMENT -> StrictMath.exp(-rising);
      case F, F_OVER_M -> rising;
    };
  }
}
