package org.catchlimit.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchlimit.testkit.CsvRow;

/** The figures of a results folder. */
public final class Figures {
  private Figures() {}

  /** The row of captions.csv for the figure with this name. */
  public static CsvRow named(Path results, String name) throws IOException {
    return CsvRow.read(results.resolve("figures/captions.csv")).stream()
        .filter(row -> row.text("file").substring("000-".length()).equals(name + ".svg"))
        .findFirst()
        .orElseThrow();
  }

  public static String svg(Path results, String name) throws IOException {
    return Files.readString(results.resolve("figures").resolve(named(results, name).text("file")));
  }

  /** How far from the figure's left edge a label is anchored, in points. */
  public static double across(String svg, String label) {
    Matcher text =
        Pattern.compile("<text x=\"([0-9.]+)\"[^>]*>" + Pattern.quote(label) + "</text>")
            .matcher(svg);
    assertThat(text.find()).as("a label %s", label).isTrue();
    return Double.parseDouble(text.group(1));
  }
}
