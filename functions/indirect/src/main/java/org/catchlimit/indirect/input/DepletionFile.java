package org.catchlimit.indirect.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.Removals;

/** Reads depletion.csv into a series for each year and effort column. */
final class DepletionFile {
  static final Column YEAR = Column.optional("year").orElse("yr", "fishing_year").asKey();
  static final Column PERIOD =
      Column.required("period", "week").orElse("wk", "day", "month", "pass", "sample").asKey();
  static final Column CATCH = Column.required("catch");
  static final Column WEIGHT =
      Column.optional("mean_weight", "mean_wt", "average_weight", "avg_weight");
  static final int NO_YEAR = 0;
  private static final int MOST_SERIES = 2000;
  private static final String AMOUNT = "an amount that is not negative (0, or 1e-9 to 1e15)";

  static final TableSpec TABLE =
      new TableSpec(List.of("depletion"), List.of(YEAR, PERIOD, CATCH, WEIGHT), 100_000, Set.of());

  /** One row. What is missing is NaN. */
  record Week(long line, double caught, double weight, List<Double> efforts) {}

  private final Table table;
  private final List<Column> efforts;
  private final Range window;
  private final Problems problems;
  private final SortedMap<Integer, NavigableMap<Integer, Week>> years = new TreeMap<>();

  private DepletionFile(Table table, Settings settings, Problems problems) {
    this.table = table;
    this.problems = problems;
    efforts = EffortColumns.of(table, settings, problems);
    window =
        settings
            .find(IndirectSettings.WEEKS)
            .map(IndirectSettings::range)
            .orElse(new Range(0, Integer.MAX_VALUE));
  }

  static List<Series> read(Tables tables, Settings settings, Problems problems) {
    return tables
        .open(TABLE, problems)
        .map(table -> new DepletionFile(table, settings, problems).series())
        .orElse(List.of());
  }

  private List<Series> series() {
    table.forEachRow(problems, this::add);
    if (years.size() * efforts.size() > MOST_SERIES) {
      problems.error(
          table.name(),
          "its years and effort columns make more than 2,000 series. Split the work into several runs.");
      return List.of();
    }
    table.warnOfNearName(WEIGHT, problems);
    SeasonOrder.check(table, years, problems);
    new DepletionCheck(table, efforts, problems).check(years);
    List<Series> series = new ArrayList<>();
    years.forEach((year, weeks) -> series.addAll(ofYear(year, weeks)));
    if (series.isEmpty() && !problems.any()) {
      problems.error(
          table.name(),
          "no row has a period within indirect.depletion.weeks. Widen that setting, or remove it.");
    }
    return series;
  }

  private void add(Row row) {
    if (Stream.concat(TABLE.columns().stream(), efforts.stream()).allMatch(row::isMissing)) {
      return;
    }
    double year =
        table.has(YEAR)
            ? row.required(
                YEAR, x -> x == Math.rint(x) && x >= 1 && x <= 9999, "a year, such as 1997")
            : NO_YEAR;
    double period =
        row.required(
            PERIOD,
            x -> x == Math.rint(x) && x >= 0 && x <= 1e6,
            "the number of the week or period, such as 22");
    var week =
        new Week(
            row.line(),
            isInWindow(period)
                ? row.required(
                    CATCH,
                    DepletionFile::isAmount,
                    AMOUNT + "; write 0 if nothing was caught, as every later period depends on it")
                : Double.NaN,
            row.number(
                    WEIGHT,
                    x -> x > 0 && isAmount(x),
                    "a weight above 0 in the unit of the catch, or NA")
                .orElse(Double.NaN),
            efforts.stream()
                .map(
                    column ->
                        row.number(column, DepletionFile::isAmount, AMOUNT).orElse(Double.NaN))
                .toList());
    if (!Double.isNaN(year + period)) {
      Week first =
          years.computeIfAbsent((int) year, key -> new TreeMap<>()).putIfAbsent((int) period, week);
      if (first != null) {
        row.refuse(PERIOD, "each period once a year, and this one is also on line " + first.line);
      }
    }
  }

  private List<Series> ofYear(int year, NavigableMap<Integer, Week> weeks) {
    String place = table.name() + (year == NO_YEAR ? "" : ", " + year);
    List<Integer> periods = weeks.keySet().stream().filter(this::isInWindow).toList();
    if (periods.isEmpty()) {
      problems.warn(place, "no period is within indirect.depletion.weeks, so nothing is fitted.");
      return List.of();
    }
    int absent = periods.get(periods.size() - 1) - periods.get(0) + 1 - periods.size();
    if (absent > 0) {
      problems.warn(
          place,
          "the rows skip "
              + Decimals.count(absent, "period")
              + ", in which it is taken that nobody fished.");
    }
    NavigableMap<Integer, Double> weights = weights(place, weeks, periods.get(periods.size() - 1));
    if (problems.any()) {
      // A refused catch is NaN, which no series may hold.
      return List.of();
    }
    List<Series> series = new ArrayList<>();
    for (int column = 0; column < efforts.size(); column++) {
      List<Removals.Period> removals = new ArrayList<>();
      for (int period : periods) {
        Week week = requireNonNull(weeks.get(period));
        double weight =
            weights.isEmpty()
                ? 1
                : Objects.requireNonNullElse(weights.ceilingEntry(period), weights.lastEntry())
                    .getValue();
        removals.add(new Removals.Period(period, week.caught / weight, week.efforts.get(column)));
      }
      series.add(
          new Series(
              year == NO_YEAR ? OptionalInt.empty() : OptionalInt.of(year),
              periodName(),
              efforts.get(column).name(),
              !weights.isEmpty(),
              new Removals(removals)));
    }
    return series;
  }

  /** The heading of the column of periods, as a word. */
  private String periodName() {
    String heading = Column.folded(table.nameOf(PERIOD));
    return heading.equals("wk") ? "week" : heading;
  }

  /** A year's known weights, those outside the window too. */
  private NavigableMap<Integer, Double> weights(
      String place, NavigableMap<Integer, Week> weeks, int lastPeriod) {
    NavigableMap<Integer, Double> weights = new TreeMap<>();
    weeks.forEach((period, week) -> weights.put(period, week.weight));
    weights.values().removeIf(weight -> weight.isNaN());
    if (weights.isEmpty() && table.has(WEIGHT)) {
      problems.warn(
          place, "there is no mean weight, so N0 is in the unit of the catch and not in numbers.");
    } else if (!weights.isEmpty() && weights.lastKey() < lastPeriod) {
      problems.warn(
          place,
          "no period after "
              + weights.lastKey()
              + " has a mean weight, so that period's is used for them.");
    }
    return weights;
  }

  private boolean isInWindow(double period) {
    return period >= window.low() && period <= window.high();
  }

  private static boolean isAmount(double value) {
    return value == 0 || (value >= 1e-9 && value <= 1e15);
  }
}
