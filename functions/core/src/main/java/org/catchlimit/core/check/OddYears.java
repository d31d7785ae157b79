package org.catchlimit.core.check;

import static java.util.Objects.requireNonNull;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SortedMap;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;

/** Finds years that are probably mistyped. */
public final class OddYears {
  private static final int FIRST_OF_RECORDS = 1800;
  private static final int FAR_FUTURE = 2100;
  private static final int FAR_AHEAD = 15;

  /** Years without data that may part one year from all others without remark. */
  private static final int LONGEST_GAP = 8;

  private OddYears() {}

  /**
   * Refuses an impossible year among real ones, and warns of one that is only unlikely.
   *
   * @param places where each year is first given
   */
  public static void check(SortedMap<Integer, String> places, Problems problems) {
    List<Integer> real = places.keySet().stream().filter(OddYears::isReal).toList();
    if (real.isEmpty()) {
      warnOfCentury(places, problems);
      return;
    }
    places.forEach(
        (year, place) -> {
          if (!isReal(year)) {
            problems.error(
                place,
                "found "
                    + year
                    + " among the years "
                    + Words.years(real)
                    + "; expected a year like those, with four digits. If the row is a total or a mean, remove it.");
          }
        });
    int now = thisYear();
    List<Integer> future = real.stream().filter(year -> year > now).toList();
    if (!future.isEmpty()) {
      problems.warnFirst(
          requireNonNull(places.get(future.get(0))),
          Words.years(future)
              + (future.size() == 1 ? " is" : " are")
              + " in the future, and used as data. Check the year.");
    }
    int last = real.size() - 1;
    if (last >= 3) {
      warnIfApart(real.get(0), real.subList(1, last + 1), places, problems);
      if (future.isEmpty()) {
        warnIfApart(real.get(last), real.subList(0, last), places, problems);
      }
    }
  }

  /** Warns of a projection's first year only if it is far ahead, since any may look ahead. */
  public static void checkStart(int year, String place, Problems problems) {
    if (year > thisYear() + FAR_AHEAD) {
      problems.warnFirst(
          place, "the first year, " + year + ", is far in the future. Check the year.");
    }
  }

  /** Where it is latest on Earth. The clock reaches a result only through these warnings. */
  private static int thisYear() {
    return Year.now(ZoneOffset.ofHours(14)).getValue();
  }

  private static boolean isReal(int year) {
    return year >= FIRST_OF_RECORDS && year <= FAR_FUTURE;
  }

  /** Years may be numbered 1, 2, 3. But 98, 99, 01 would be put in the wrong order. */
  private static void warnOfCentury(SortedMap<Integer, String> places, Problems problems) {
    boolean counted = !places.isEmpty() && places.lastKey() - places.firstKey() < 2 * places.size();
    if (!places.isEmpty() && !(counted && places.firstKey() == 1)) {
      problems.warnFirst(
          requireNonNull(places.get(places.firstKey())),
          "the years are "
              + Words.years(List.copyOf(places.keySet()))
              + ", and are taken in that order. If they are calendar years, write all four digits.");
    }
  }

  private static void warnIfApart(
      int year, List<Integer> others, SortedMap<Integer, String> places, Problems problems) {
    int first = others.get(0);
    int last = others.get(others.size() - 1);
    int gap = Math.max(first - year, year - last);
    double usualStep = (double) (last - first) / (others.size() - 1);
    if (gap > LONGEST_GAP && gap > 3 * usualStep) {
      problems.warnFirst(
          requireNonNull(places.get(year)),
          year
              + " is "
              + gap
              + " years from the others, "
              + first
              + " to "
              + last
              + ". Check the year.");
    }
  }
}
