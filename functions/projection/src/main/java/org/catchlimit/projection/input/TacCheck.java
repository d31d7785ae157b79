package org.catchlimit.projection.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchlimit.core.check.Measurements;
import org.catchlimit.core.check.OddYears;
import org.catchlimit.core.check.OutOfLine;
import org.catchlimit.core.check.Totals;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.text.Decimals;

/**
 * Looks for slips in abc_tac.csv: each group's years against each other, and each year's groups.
 */
final class TacCheck {
  /** In millions of tonnes. The Bering Sea's groundfish ABCs come to about 3. */
  private static final double HUGE_ABC = 20;

  private TacCheck() {}

  static void check(
      Table table,
      Set<String> groups,
      SortedMap<Integer, Map<String, TacInputs.Reading>> years,
      Problems problems) {
    for (String group : groups) {
      List<TacInputs.Reading> rows =
          years.values().stream().flatMap(found -> Stream.ofNullable(found.get(group))).toList();
      OutOfLine.check(columns(table, rows, " for " + group), problems);
    }
    SortedMap<Integer, String> places = new TreeMap<>();
    var totals =
        Measurements.of("sum of the ABCs", Measurements.Variation.WIDE, table, TacInputs.ABC);
    years.forEach(
        (year, found) -> {
          List<TacInputs.Reading> rows =
              found.values().stream()
                  .sorted(Comparator.comparingLong(TacInputs.Reading::line))
                  .toList();
          places.put(year, table.place(rows.get(0).line(), TacInputs.YEAR));
          totals.add(
              rows.get(0).line(), Sums.of(rows.stream().mapToDouble(TacInputs.Reading::abc)));
          Totals.check(columns(table, rows, ""), problems);
        });
    OddYears.check(places, problems);
    if (totals.median() > HUGE_ABC) {
      problems.warnFirst(
          table.name() + ", column " + table.nameOf(TacInputs.ABC),
          "a year's ABCs come to "
              + Decimals.significant(totals.median(), 3)
              + " million t, more than any region's. The column may be in another unit, or exchanged with the TACs.");
    }
  }

  private static List<Measurements> columns(
      Table table, List<TacInputs.Reading> rows, String whose) {
    var abc = Measurements.of("ABC" + whose, Measurements.Variation.MODERATE, table, TacInputs.ABC);
    var tac = Measurements.of("TAC" + whose, Measurements.Variation.MODERATE, table, TacInputs.TAC);
    for (TacInputs.Reading row : rows) {
      abc.add(row.line(), row.abc());
      tac.add(row.line(), row.tac());
    }
    return List.of(abc, tac);
  }
}
