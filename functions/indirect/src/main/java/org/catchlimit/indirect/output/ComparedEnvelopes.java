package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;

/** Several runs' envelopes, year by year. */
record ComparedEnvelopes(List<ComparedRun> runs) {
  Figure figure() {
    var chart = new Chart(Axis.years(), Axis.log("Starting biomass (t)"));
    List<String> described = new ArrayList<>();
    for (int r = 0; r < runs.size(); r++) {
      ComparedRun run = runs.get(r);
      var series =
          new YearSeries<>(
              run.envelope().stream().filter(year -> !year.oneSided()).toList(),
              IndirectDetails.Year::year);
      chart.line(
          series.years(),
          series.of(IndirectDetails.Year::lower),
          Style.nth(r, run.name() + ", lower"));
      chart.line(
          series.years(),
          series.of(IndirectDetails.Year::upper),
          Style.nth(r, run.name() + ", upper").dashed(1));
      described.add(
          "In "
              + run.name()
              + " the lower bound "
              + series.extremes(IndirectDetails.Year::lower, tonnes -> Show.number(tonnes) + " t")
              + ".");
    }
    return new Figure(
        "envelopes",
        "Envelopes",
        "Each run's lower and upper bound on the starting biomass." + gaps(),
        String.join(" ", described),
        chart);
  }

  DataTable table() {
    return DataTable.grid(
        "Envelopes",
        "Bounds on the starting biomass (t). Where they are marked, the lower passes the upper."
            + gaps(),
        "Year",
        runs.stream()
            .flatMap(run -> run.envelope().stream())
            .map(IndirectDetails.Year::year)
            .distinct()
            .sorted()
            .toList(),
        year -> DataTable.Entry.plain(year),
        runs.stream().flatMap(run -> Stream.of(new End(run, true), new End(run, false))).toList(),
        End::title,
        (year, end) -> end.in(year));
  }

  /** A column of the table by year: one run's lower bounds, or its upper. */
  private record End(ComparedRun run, boolean lower) {
    String title() {
      return run.name() + (lower ? ", lower" : ", upper");
    }

    DataTable.Entry in(int year) {
      return run.envelope().stream()
          .filter(found -> found.year() == year && !found.oneSided())
          .findFirst()
          .map(
              found ->
                  DataTable.Entry.fixed(lower ? found.lower() : found.upper(), 0)
                      .markedIf(found.crossed()))
          .orElse(DataTable.Entry.text(""));
    }
  }

  private String gaps() {
    return runs.stream()
            .flatMap(run -> run.envelope().stream())
            .anyMatch(IndirectDetails.Year::oneSided)
        ? " A year without a fall survey, or without catch, has no envelope and is left blank."
        : "";
  }
}
