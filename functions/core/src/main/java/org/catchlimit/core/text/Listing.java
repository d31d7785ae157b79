package org.catchlimit.core.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Data in long form, a row per record, made as it is read: a CSV file, or a workbook's sheet. */
public record Listing(String name, List<String> columns, Consumer<Rows> source) {
  /** Takes rows of numbers and text. Null and NaN are empty cells. */
  @FunctionalInterface
  public interface Rows {
    void add(@Nullable Object... cells);
  }

  public String fileName() {
    return name + ".csv";
  }

  public void writeCsv(OutputStream out) throws IOException {
    Csv csv = Csv.plain().header(columns.toArray(String[]::new));
    var rows = new AtomicInteger();
    source.accept(
        cells -> {
          csv.row(cells);
          if (rows.incrementAndGet() % 1000 == 0) {
            try {
              csv.drainTo(out);
            } catch (IOException fault) {
              throw new UncheckedIOException(fault);
            }
          }
        });
    csv.drainTo(out);
  }
}
