package org.catchlimit.escapement.model;

import java.util.List;

/** The quantities whose distributions are reported, in the order of the R script's file. */
public enum Variable {
  B0,
  F,
  F_OVER_M,
  ESCAPEMENT;

  /** Those that are reported for a quota. */
  public static List<Variable> ofQuotas() {
    return List.of(ESCAPEMENT, F_OVER_M);
  }
}
