package org.catchlimit.indirect.model;

import java.util.List;
import org.catchlimit.core.math.Sums;

/** One season's catch and one measure of effort, period by period, in order. */
public record Removals(List<Period> periods) {
  public Removals {
    periods = List.copyOf(periods);
    if (periods.isEmpty()) {
      throw new IllegalArgumentException("a season needs a period");
    }
    for (int i = 1; i < periods.size(); i++) {
      if (periods.get(i).number <= periods.get(i - 1).number) {
        throw new IllegalArgumentException(
            "periods must be in order, but " + periods.get(i).number + " came late");
      }
    }
  }

  /** A period's catch C and effort E. E is NaN where it is not known. */
  public record Period(int number, double caught, double effort) {
    /** A catch without effort means that the effort went unrecorded. */
    public Period {
      if (!(caught >= 0) || effort < 0) {
        throw new IllegalArgumentException(
            "catch and effort must be from 0 up, were " + caught + " and " + effort);
      }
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

  /** The periods from the first to the last, with any that were skipped. */
  public int duration() {
    return periods.get(periods.size() - 1).number - periods.get(0).number + 1;
  }

  public double totalCatch() {
    return Sums.of(periods.stream().mapToDouble(Period::caught));
  }

  /** NaN if any period's is not known. */
  double totalEffort() {
    return Sums.of(periods.stream().mapToDouble(Period::effort));
  }
}
