package org.catchlimit.indirect;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Given;

/** The published tables for Illex squid. */
final class Published {
  private Published() {}

  static List<CsvRow> rows(String file) {
    return CsvRow.parse(
        Given.folder(Given.ROOT.resolve("functions/indirect/src/test/resources/published"))
            .files()
            .get(file));
  }

  /** Some cells of a row as the results write them, for the published tables write 1 as 1.0. */
  static String key(CsvRow row, String... columns) {
    return Stream.of(columns)
        .map(column -> Decimals.plain(row.number(column)))
        .collect(joining(" "));
  }
}
