package org.catchlimit.tests;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A row of a CSV file, read without the product's own reader. */
record CsvRow(NamedCsvRecord record) {
  static List<CsvRow> read(Path file) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().map(CsvRow::new).toList();
    }
  }

  /** One column's numbers, by the cells of some others joined with spaces. */
  static Map<String, Double> index(Path file, String value, String... keys) throws IOException {
    return read(file).stream()
        .collect(Collectors.toMap(row -> row.key(keys), row -> row.number(value)));
  }

  String key(String... columns) {
    return Arrays.stream(columns).map(this::text).collect(joining(" "));
  }

  String text(String column) {
    return record.getField(column);
  }

  double number(String column) {
    return text(column).isEmpty() || text(column).equals("NA")
        ? Double.NaN
        : Double.parseDouble(text(column).replace("Inf", "Infinity"));
  }

  @Override
  public String toString() {
    return record.getFields().toString();
  }
}
