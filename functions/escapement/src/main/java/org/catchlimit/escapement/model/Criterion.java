package org.catchlimit.escapement.model;

/** What should not happen: escapement below a threshold, or F/M above one. */
public record Criterion(Variable variable, double threshold) {
  public Criterion {
    boolean possible =
        variable == Variable.ESCAPEMENT ? threshold < 1 : variable == Variable.F_OVER_M;
    if (!(possible && threshold > 0)) {
      throw new IllegalArgumentException("no criterion on " + variable + " at " + threshold);
    }
  }

  public static Criterion escapementBelow(double share) {
    return new Criterion(Variable.ESCAPEMENT, share);
  }

  public static Criterion fOverMAbove(double ratio) {
    return new Criterion(Variable.F_OVER_M, ratio);
  }

  public boolean onEscapement() {
    return variable == Variable.ESCAPEMENT;
  }

  public boolean isBrokenBy(Fishing fishing) {
    return onEscapement() ? fishing.escapement() < threshold : fishing.fOverM() > threshold;
  }
}
