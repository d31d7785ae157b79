package org.catchlimit.tests.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Given;
import org.catchlimit.tests.support.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The depletion fits to real series, against published answers. */
class DepletionRealSeriesTest {

  /** Real series whose licence keeps them out of this repository. */
  private static final Path REFERENCE = Cli.ROOT.resolve("../shared/reference/depletion");

  private static Map<String, CsvRow> fits(String table, String... settings) {
    return Given.NOTHING
        .file("depletion.csv", table)
        .set(settings)
        .run()
        .rows("depletion_fits.csv")
        .stream()
        .collect(Collectors.toMap(row -> row.text("method"), row -> row));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smallmouth-bass",
        "pei-lobster",
        "blue-crab",
        "darter",
        "slipper-lobster",
        "pathfinder-snapper",
        "falklands-loligo-1990"
      })
  void realSeriesGiveTheReferenceAnswers(String name) throws IOException {
    assumeTrue(
        Files.isDirectory(REFERENCE), "the depletion reference data are not beside this checkout");
    String table = Files.readString(REFERENCE.resolve(name + ".csv"));
    // The reference gives a stock even where the decline is not significant.
    String lax = "indirect.depletion.significance=0.99";
    Map<String, CsvRow> fits = new HashMap<>(fits(table, lax));
    fits.put(
        "ml-lognormal-m0.03", fits(table, lax, "indirect.depletion.m=0.03").get("ml-lognormal"));
    List<CsvRow> expected =
        CsvRow.read(REFERENCE.resolve("expected.csv")).stream()
            .filter(row -> row.text("dataset").equals(name))
            .toList();
    assertThat(expected).hasSizeGreaterThan(10);
    for (CsvRow row : expected) {
      double value = row.number("value");
      double ours = fits.get(row.text("method")).number(row.text("quantity"));
      double tolerance =
          row.text("origin").equals("published")
              ? new BigDecimal(row.text("value")).ulp().doubleValue() / 2
              : Math.abs(value) * (row.text("method").startsWith("ml-") ? 1e-5 : 1e-8);
      if (row.text("quantity").equals("n0_lower95") && value < 0) {
        assertThat(ours).as("%s", row).isNaN();
      } else {
        assertThat(ours).as("%s", row).isCloseTo(value, within(tolerance));
      }
    }
  }

  @Test
  void realSeriesWithoutADepletionGetNoStock() throws IOException {
    assumeTrue(
        Files.isDirectory(REFERENCE), "the depletion reference data are not beside this checkout");
    for (String name : List.of("slipper-lobster.csv", "pathfinder-snapper.csv")) {
      fits(Files.readString(REFERENCE.resolve(name)))
          .values()
          .forEach(fit -> hasNoStock(fit, "no depletion"));
    }
    String squid = Files.readString(REFERENCE.resolve("falklands-loligo-1990.csv"));
    hasNoStock(fits(squid, "indirect.depletion.m=0.077").get("ml-lognormal"), "no maximum");
  }

  private static void hasNoStock(CsvRow fit, String words) {
    assertThat(fit.key("n0", "n0_se", "n0_lower95", "n0_upper95", "share_removed", "f"))
        .as("%s", fit)
        .isBlank();
    assertThat(fit.text("note")).as("%s", fit).contains(words);
  }
}
