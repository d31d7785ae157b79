package org.catchlimit.testkit;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A row of a CSV file, read without the product's own reader. */
public record CsvRow(NamedCsvRecord record) {
  public static List<CsvRow> read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  public static List<CsvRow> parse(String text) {
    return CsvReader.builder().ofNamedCsvRecord(text).stream().map(CsvRow::new).toList();
  }

  /** One column's numbers, by the cells of some others joined with spaces. */
  public static Map<String, Double> index(Path file, String value, String... keys)
      throws IOException {
    return index(read(file), value, keys);
  }

  public static Map<String, Double> index(List<CsvRow> rows, String value, String... keys) {
    return rows.stream().collect(Collectors.toMap(row -> row.key(keys), row -> row.number(value)));
  }

  public String key(String... columns) {
    return Arrays.stream(columns).map(this::text).collect(Collectors.joining(" "));
  }

  public String text(String column) {
    return record.getField(column);
  }

  public double number(String column) {
    return text(column).isEmpty() || text(column).equals("NA")
        ? Double.NaN
        : Double.parseDouble(text(column).replace("Inf", "Infinity"));
  }

  @Override
  public String toString() {
    return record.getFields().toString();
  }
}
