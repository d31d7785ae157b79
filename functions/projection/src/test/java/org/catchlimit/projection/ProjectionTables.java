package org.catchlimit.projection;

import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.testkit.Finished;

/** The tables of a projection of one stock. */
public final class ProjectionTables {
  private ProjectionTables() {}

  /** The values of projection.csv, by "B40" or "2 2031 ABC". */
  public static Map<String, Double> values(Finished run) {
    return run.rows("projection.csv").stream()
        .collect(
            Collectors.toMap(
                row -> row.key("alt", "year", "variable").strip(), row -> row.number("value")));
  }

  /** One year's column of summary_table.csv. */
  public static Map<String, String> twoYears(Finished run, int year) {
    return run.rows("summary_table.csv").stream()
        .collect(
            Collectors.toMap(row -> row.text("quantity"), row -> row.text(String.valueOf(year))));
  }
}
