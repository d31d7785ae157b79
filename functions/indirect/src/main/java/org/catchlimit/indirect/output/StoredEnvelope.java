package org.catchlimit.indirect.output;

import java.util.List;
import java.util.Optional;
import org.catchlimit.core.text.Json;
import org.catchlimit.indirect.model.Range;

/** A finished run's envelope by year, as its manifest holds it. */
record StoredEnvelope(List<Year> years, boolean saysWhatYearsRestOn) {
  /**
   * One year's bounds on the starting biomass (t).
   *
   * @param restsOn in words; "" if the manifest does not say
   * @param oneSided whether it is known to lack the survey's bounds or the catch's
   */
  record Year(
      int year, double lower, double upper, String restsOn, boolean oneSided, boolean inMeans) {
    boolean crossed() {
      return lower > upper;
    }
  }

  /**
   * A manifest may have the bounds alone. Its means then took in every year that does not cross.
   */
  static StoredEnvelope of(List<Json> stored) {
    boolean says = stored.stream().allMatch(year -> year.has("restsOn"));
    return new StoredEnvelope(
        stored.stream()
            .map(
                year ->
                    new Year(
                        year.integer("year"),
                        year.number("lower"),
                        year.number("upper"),
                        year.text("restsOn", ""),
                        says && !year.flag("hasBoth"),
                        says ? year.flag("inMeans") : year.number("lower") <= year.number("upper")))
            .toList(),
        says);
  }

  List<Integer> averagedYears() {
    return years.stream().filter(Year::inMeans).map(Year::year).toList();
  }

  Optional<Year> in(int wanted) {
    return years.stream().filter(year -> year.year == wanted).findFirst();
  }

  /** The mean bounds over some of its years. */
  Range meanOver(List<Integer> some) {
    List<Year> chosen = years.stream().filter(year -> some.contains(year.year)).toList();
    return new Range(
        chosen.stream().mapToDouble(Year::lower).average().orElseThrow(),
        chosen.stream().mapToDouble(Year::upper).average().orElseThrow());
  }
}
