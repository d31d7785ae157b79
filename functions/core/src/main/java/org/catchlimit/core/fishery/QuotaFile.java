package org.catchlimit.core.fishery;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;

/** Reads AlternativeQuotas.csv. */
public final class QuotaFile {
  private static final Column QUOTA = Column.required("AltQuota", "AltQuotas", "Quota", "Quotas");
  private static final double FAR_OFF = 100;

  public static final TableSpec TABLE =
      new TableSpec(
          List.of("AlternativeQuotas", "AlternativeQuota"),
          List.of(QUOTA),
          10_000,
          Set.of(TableSpec.Trait.HEADER_OPTIONAL));

  private QuotaFile() {}

  /** The quotas in tonnes, ascending, each once. The catches serve to question their units. */
  public static List<Double> read(Tables tables, List<CatchSurveyYear> years, Problems problems) {
    Optional<Table> table = tables.open(TABLE, problems);
    if (table.isEmpty()) {
      return List.of();
    }
    SortedMap<Double, String> places = new TreeMap<>();
    table
        .get()
        .forEachRow(
            problems,
            row -> {
              OptionalDouble quota = CatchSurveyFile.tonnes(row, QUOTA);
              if (quota.isEmpty() && row.isSound()) {
                problems.warn(row.place(), "there is no quota here, so the line is left out.");
              }
              if (quota.isPresent()
                  && places.putIfAbsent(quota.getAsDouble(), row.place()) != null) {
                problems.warn(
                    row.place(),
                    "the quota "
                        + Decimals.grouped(quota.getAsDouble())
                        + " is repeated, and is used once.");
              }
            });
    if (places.isEmpty() && !problems.any()) {
      problems.error(table.get().name(), "there are no quotas. List at least one, in tonnes.");
    }
    double[] catches =
        years.stream()
            .flatMapToDouble(year -> year.catchTonnes().stream())
            .filter(tonnes -> tonnes > 0)
            .sorted()
            .toArray();
    if (catches.length > 0) {
      double median = catches[catches.length / 2];
      List<Double> far =
          places.keySet().stream()
              .filter(
                  quota -> quota > 0 && (quota >= FAR_OFF * median || quota * FAR_OFF <= median))
              .toList();
      if (!far.isEmpty()) {
        problems.warn(
            requireNonNull(places.get(far.get(0))),
            "the quota "
                + Decimals.grouped(far.get(0))
                + " t"
                + (far.size() > 1 ? ", like " + (far.size() - 1) + " more," : "")
                + " is a hundred times or more off the median catch of "
                + Decimals.grouped(median)
                + " t. Check the units.");
      }
    }
    return List.copyOf(places.keySet());
  }
}
