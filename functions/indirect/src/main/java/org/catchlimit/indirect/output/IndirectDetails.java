package org.catchlimit.indirect.output;

import java.util.List;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.math.Sums;
import org.catchlimit.indirect.model.Range;
import org.jspecify.annotations.Nullable;

/**
 * What a run's manifest keeps for a later comparison. The components' names are the stored format.
 *
 * @param envelope empty if the run has none
 */
record IndirectDetails(List<StoredBound> bounds, List<Year> envelope, List<String> cautions) {
  /** A {@link Bound}. */
  record StoredBound(
      Bound.Quantity quantity, Bound.Source method, double low, double high, String basis) {
    static StoredBound of(Bound bound) {
      return new StoredBound(
          bound.quantity(),
          bound.source(),
          bound.range().low(),
          bound.range().high(),
          bound.basis());
    }

    Bound bound() {
      return new Bound(quantity, method, new Range(low, high), basis);
    }
  }

  /**
   * One year's bounds on the starting biomass (t). Early releases stored no more than those.
   *
   * @param restsOn in words
   * @param hasBoth whether it has the survey's bounds and the catch's
   */
  record Year(
      int year,
      double lower,
      double upper,
      @Nullable String restsOn,
      @Nullable Boolean hasBoth,
      @Nullable Boolean inMeans) {
    boolean crossed() {
      return lower > upper;
    }

    /** Whether it is known to lack one kind of bound. */
    boolean oneSided() {
      return Boolean.FALSE.equals(hasBoth);
    }

    /** The means of early releases took in every year that does not cross. */
    boolean isAveraged() {
      return inMeans != null ? inMeans : lower <= upper;
    }
  }

  static IndirectDetails of(Member member) {
    return member.manifest().details(IndirectDetails.class);
  }

  boolean saysWhatYearsRestOn() {
    return envelope.stream().allMatch(year -> year.restsOn != null);
  }

  List<Integer> averagedYears() {
    return envelope.stream().filter(Year::isAveraged).map(Year::year).toList();
  }

  /** The envelope's mean bounds over some of its years. */
  Range meanOver(List<Integer> some) {
    List<Year> chosen = envelope.stream().filter(year -> some.contains(year.year)).toList();
    return new Range(
        Sums.mean(chosen.stream().mapToDouble(Year::lower)),
        Sums.mean(chosen.stream().mapToDouble(Year::upper)));
  }
}
