package org.catchlimit.indirect.model;

import java.util.List;

/** One season's catch and one measure of effort, period by period, in order. */
public record Removals(List<Period> periods) {
  /** A period's catch C and effort E. E is NaN where it is not known. */
  public record Period(int number, double caught, double effort) {
    /** A catch without effort means that the effort went unrecorded. */
    public Period {
      effort = caught > 0 && effort == 0 ? Double.NaN : effort;
    }

    boolean hasRate() {
      return effort > 0;
    }

    boolean hasLogRate() {
      return effort > 0 && caught > 0;
    }

    /** CPUE = C / E. */
    double rate() {
      return caught / effort;
    }
  }

  public double totalCatch() {
    return periods.stream().mapToDouble(Period::caught).sum();
  }

  /** NaN if any period's is not known. */
  double totalEffort() {
    return periods.stream().mapToDouble(Period::effort).sum();
  }
}
