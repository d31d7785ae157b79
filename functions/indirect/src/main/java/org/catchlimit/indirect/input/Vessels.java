package org.catchlimit.indirect.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.catchlimit.core.check.Measurements;
import org.catchlimit.core.check.OutOfLine;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.table.Unit;
import org.catchlimit.core.text.Decimals;

/**
 * The permits met so far and their net widths, from net_widths.csv. No permit leaves this package.
 */
final class Vessels {
  static final Column PERMIT =
      Column.required("permit", "permit_number", "permit_no", "vessel_permit")
          .orElse("VE_REF", "mmsi", "ssvid", "vessel_id", "doc_num", "vessel")
          .asKey();
  private static final Column WIDTH =
      Column.required(
              "width",
              "width_m",
              "width (m)",
              "width_metres",
              "width_meters",
              "net_width",
              "net_width_m")
          .in(Unit.METRES);
  private static final int MOST_VESSELS = 20_000;

  /** Wider than the wings of nearly any trawl, in metres, but an ordinary one's width in feet. */
  private static final double VERY_WIDE = 120;

  static final TableSpec TABLE =
      new TableSpec(
          List.of("net_widths", "net_width"),
          List.of(PERMIT, WIDTH),
          MOST_VESSELS,
          Set.of(TableSpec.Trait.CONFIDENTIAL));

  /** A permit as it is compared, and its net's width in metres. */
  record Vessel(String key, double width) {}

  private final SortedMap<String, Double> widths;
  private final double meanWidth;
  private final Map<String, Vessel> bySpelling = new HashMap<>();

  Vessels(SortedMap<String, Double> widths) {
    this.widths = widths;
    meanWidth = Sums.mean(widths.values().stream().mapToDouble(Double::doubleValue));
  }

  /** The known widths, by permit. */
  static SortedMap<String, Double> readWidths(Tables tables, Problems problems) {
    var own = new Problems();
    SortedMap<String, Double> widths = new TreeMap<>();
    Map<String, Long> lines = new HashMap<>();
    Optional<Table> table = tables.open(TABLE, own);
    var measured =
        Measurements.of(
            "net width",
            Measurements.Variation.NARROW,
            line -> table.orElseThrow().place(line, WIDTH));
    Consumer<Row> add =
        row -> {
          OptionalDouble width =
              row.number(
                  WIDTH, x -> x >= 0.1 && x <= 1000, "a width in metres, from 0.1 to 1,000, or NA");
          if (row.isMissing(PERMIT)) {
            if (width.isPresent()) {
              row.refuse(PERMIT, "a permit");
            }
            return;
          }
          String key = key(row.text(PERMIT));
          Long first = lines.putIfAbsent(key, row.line());
          if (first != null) {
            own.error(
                row.place(PERMIT),
                "this permit is also on line " + first + ". Keep one width for each.");
          }
          measured.add(row.line(), width.orElse(Double.NaN));
          width.ifPresent(metres -> widths.put(key, metres));
        };
    table.ifPresent(found -> found.forEachRow(own, add));
    OutOfLine.check(List.of(measured), problems);
    if (measured.median() > VERY_WIDE) {
      problems.warnFirst(
          table.orElseThrow().name(),
          "the median net is "
              + Decimals.plain(measured.median())
              + " m wide, which is very wide. If the widths are in feet, multiply them by 0.3048.");
    }
    if (widths.isEmpty() && !own.any()) {
      own.error(TABLE.fileName(), "no permit has a width. Give at least one, in metres.");
    }
    problems.include(own);
    return widths;
  }

  Vessel of(Row row) {
    String permit = row.text(PERMIT);
    Vessel vessel = bySpelling.get(permit);
    if (vessel == null) {
      if (bySpelling.size() == MOST_VESSELS) {
        throw new InvalidInput(
            row.place(PERMIT)
                + ": there are more than 20,000 permits. Check that this column names vessels.");
      }
      vessel = new Vessel(key(permit), widths.getOrDefault(key(permit), meanWidth));
      bySpelling.put(permit, vessel);
    }
    return vessel;
  }

  void warnOfMissingWidths(Problems problems) {
    List<String> keys = bySpelling.values().stream().map(Vessel::key).distinct().toList();
    long without = keys.stream().filter(key -> !widths.containsKey(key)).count();
    if (without > 0) {
      problems.warn(
          TABLE.fileName(),
          "there is no width for "
              + without
              + " of the "
              + Decimals.count(keys.size(), "permit")
              + " with pings, so the mean of "
              + Decimals.significant(meanWidth, 3)
              + " m is used."
              + (without == keys.size()
                  ? " Check that both files write permits the same way."
                  : ""));
    }
  }

  /** Excel drops a number's leading zeros, and other programs add ".0". */
  private static String key(String permit) {
    return permit.toUpperCase(Locale.ROOT).replaceFirst("^0*(\\d+)(\\.0+)?$", "$1");
  }
}
