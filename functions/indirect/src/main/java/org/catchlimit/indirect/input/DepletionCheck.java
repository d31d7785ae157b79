package org.catchlimit.indirect.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.core.check.Measurements;
import org.catchlimit.core.check.OddYears;
import org.catchlimit.core.check.OutOfLine;
import org.catchlimit.core.check.Totals;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;

/**
 * Looks for slips in depletion.csv. Catch and effort both dwindle at a season's ends, so it is
 * their ratio, the catch rate, that is held against the rest.
 */
record DepletionCheck(Table table, List<Column> efforts, Problems problems) {
  void check(SortedMap<Integer, NavigableMap<Integer, DepletionFile.Week>> years) {
    SortedMap<Integer, String> places = new TreeMap<>();
    var weightByYear =
        column("median weight of this year", Measurements.Variation.MODERATE, DepletionFile.WEIGHT);
    List<Measurements> ratesByYear =
        efforts.stream()
            .map(
                effort ->
                    column(
                        "median " + rateName(effort) + " of this year",
                        Measurements.Variation.WIDE,
                        DepletionFile.CATCH))
            .toList();
    years.forEach(
        (year, weeks) -> {
          long first = weeks.firstEntry().getValue().line();
          places.put(year, table.place(first, DepletionFile.YEAR));
          weightByYear.add(first, checkWeights(weeks.values()));
          for (int effort = 0; effort < efforts.size(); effort++) {
            ratesByYear.get(effort).add(first, checkRates(weeks.values(), effort));
          }
          checkTotals(weeks.values());
        });
    if (table.has(DepletionFile.YEAR)) {
      OddYears.check(places, problems);
    }
    OutOfLine.check(List.of(weightByYear), problems);
    ratesByYear.forEach(rates -> OutOfLine.check(List.of(rates), problems));
  }

  /** Returns the year's median. */
  private double checkWeights(Collection<DepletionFile.Week> weeks) {
    var weights = column("mean weight", Measurements.Variation.MODERATE, DepletionFile.WEIGHT);
    var caught = column("catch", Measurements.Variation.WIDE, DepletionFile.CATCH);
    for (DepletionFile.Week week : weeks) {
      weights.add(week.line(), week.weight());
      caught.add(week.line(), week.caught());
    }
    OutOfLine.check(List.of(weights), problems);
    OutOfLine.compare(
        weights,
        caught,
        1,
        "That is less than one animal a period. Give both in one unit.",
        problems);
    return weights.median();
  }

  /** Returns the year's median. */
  private double checkRates(Collection<DepletionFile.Week> weeks, int effort) {
    Column column = efforts.get(effort);
    var rates =
        Measurements.of(
            rateName(column),
            Measurements.Variation.MODERATE,
            line -> table.place(line, DepletionFile.CATCH) + " or " + column.name());
    weeks.forEach(week -> rates.add(week.line(), week.caught() / week.efforts().get(effort)));
    OutOfLine.check(List.of(rates), problems);
    return rates.median();
  }

  private void checkTotals(Collection<DepletionFile.Week> weeks) {
    var caught = column("catch", Measurements.Variation.WIDE, DepletionFile.CATCH);
    weeks.forEach(week -> caught.add(week.line(), week.caught()));
    List<Measurements> columns = new ArrayList<>(List.of(caught));
    for (int i = 0; i < efforts.size(); i++) {
      var effort = column(efforts.get(i).name(), Measurements.Variation.WIDE, efforts.get(i));
      for (DepletionFile.Week week : weeks) {
        effort.add(week.line(), week.efforts().get(i));
      }
      columns.add(effort);
    }
    Totals.check(columns, problems);
  }

  private String rateName(Column effort) {
    return efforts.size() == 1 ? "catch rate" : "catch rate by " + effort.name();
  }

  private Measurements column(String name, Measurements.Variation variation, Column column) {
    return Measurements.of(name, variation, table, column);
  }
}
