package org.catchlimit.indirect.model;

/** The ways to fit a depletion. */
public enum Method {
  LESLIE,
  LESLIE_RICKER,
  DELURY,
  DELURY_RICKER,
  ML_MULTINOMIAL,
  ML_LOGNORMAL;

  /** It alone allows for natural mortality. */
  public static final Method PREFERRED = ML_LOGNORMAL;

  boolean isLeslie() {
    return this == LESLIE || this == LESLIE_RICKER;
  }

  boolean isDelury() {
    return this == DELURY || this == DELURY_RICKER;
  }

  /** Ricker's correction counts half of the period itself as past. */
  double ownShare() {
    return this == LESLIE_RICKER || this == DELURY_RICKER ? 0.5 : 0;
  }

  boolean takesLogs() {
    return isDelury() || this == ML_LOGNORMAL;
  }

  boolean sumsEffort() {
    return isDelury() || this == ML_MULTINOMIAL;
  }
}
