package org.catchlimit.indirect.input;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Table;

/**
 * Finds a depletion season that runs over New Year with its periods numbered from 1 again. Periods
 * are fitted in the order of their numbers, so its end would come before its start.
 */
final class SeasonOrder {
  private static final String CURE =
      "give the whole season one year, and number its periods on past the turn (12, 13, 14, or 52, 53, 54)";

  private SeasonOrder() {}

  static void check(
      Table table,
      SortedMap<Integer, NavigableMap<Integer, DepletionFile.Week>> years,
      Problems problems) {
    years.forEach(
        (year, weeks) -> {
          if (!checkTurnInFile(table, weeks, problems)) {
            warnOfBothEnds(table, weeks, problems);
          }
          NavigableMap<Integer, DepletionFile.Week> next = years.get(year + 1);
          if (next != null
              && runsToTheEnd(weeks)
              && startsAtOnce(next)
              && !isEndOfCalendar(next.lastKey())) {
            problems.warnFirst(
                place(table, next.firstEntry().getValue()),
                "the fishing of "
                    + year
                    + " seems to go on into "
                    + (year + 1)
                    + ", but each year is fitted as a stock of its own. If it is one season, "
                    + CURE
                    + ".");
          }
        });
  }

  /** Periods that rise down the file, drop once, and rise again. Says whether they do. */
  private static boolean checkTurnInFile(
      Table table, NavigableMap<Integer, DepletionFile.Week> weeks, Problems problems) {
    List<Integer> inFile =
        weeks.entrySet().stream()
            .sorted(Comparator.comparingLong(week -> week.getValue().line()))
            .map(Map.Entry::getKey)
            .toList();
    int[] drops =
        IntStream.range(1, inFile.size()).filter(i -> inFile.get(i) < inFile.get(i - 1)).toArray();
    if (inFile.size() < 3 || drops.length != 1 || inFile.get(inFile.size() - 1) > inFile.get(0)) {
      return false;
    }
    int before = inFile.get(drops[0] - 1);
    int after = inFile.get(drops[0]);
    if (drops[0] == 1 && !isEndOfCalendar(before)) {
      // One row is out of its place.
      return false;
    }
    String place = place(table, requireNonNull(weeks.get(after)));
    String cause =
        "period "
            + after
            + " follows "
            + before
            + ", and would be fitted before it. If the season runs over New Year or a month's end, "
            + CURE
            + ". If the numbers are right, sort the rows.";
    if (isEndOfCalendar(before) || (before >= 28 && before <= 31 && after <= 2)) {
      problems.error(place, cause);
    } else {
      problems.warnFirst(place, cause);
    }
    return true;
  }

  /** The same season after it was sorted: 1, 2, 3, and then 50, 51, 52. */
  private static void warnOfBothEnds(
      Table table, NavigableMap<Integer, DepletionFile.Week> weeks, Problems problems) {
    if (!startsAtOnce(weeks) || !isEndOfCalendar(weeks.lastKey())) {
      return;
    }
    for (int period : weeks.keySet()) {
      Integer next = weeks.higherKey(period);
      if (next != null && next - period > weeks.lastKey() / 4.0 + 1 && weeks.size() > 3) {
        problems.warnFirst(
            place(table, requireNonNull(weeks.get(next))),
            "the periods lie at both ends of the year, with none between "
                + period
                + " and "
                + next
                + ", and are fitted from the lowest. If the season runs over New Year, "
                + CURE
                + ".");
        return;
      }
    }
  }

  private static boolean runsToTheEnd(NavigableMap<Integer, DepletionFile.Week> weeks) {
    return isEndOfCalendar(weeks.lastKey()) && weeks.size() < weeks.lastKey() - 2;
  }

  private static boolean startsAtOnce(NavigableMap<Integer, DepletionFile.Week> weeks) {
    return weeks.firstKey() <= 2;
  }

  /** The last month, weeks or days of a year. */
  private static boolean isEndOfCalendar(int period) {
    return period == 12 || (period >= 50 && period <= 53) || (period >= 355 && period <= 366);
  }

  private static String place(Table table, DepletionFile.Week week) {
    return table.place(week.line(), DepletionFile.PERIOD);
  }
}
