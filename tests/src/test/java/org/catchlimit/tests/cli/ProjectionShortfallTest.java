package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fixed catch that an unlucky simulation cannot yield. */
class ProjectionShortfallTest {
  private static final Path MADE_UP = Folders.data("projection-made-up");

  @TempDir Path out;

  @Test
  void itTakesWhatItCanAndIsCounted() throws IOException {
    String warnings =
        Cli.run(MADE_UP, out, "projection.initialCv=0.8", "outputs=tables").succeeds().err();
    List<CsvRow> simulations =
        CsvRow.read(out.resolve("spm_detail.csv")).stream()
            .filter(row -> row.key("Alt", "Year").equals("2 2026"))
            .toList();
    assertThat(simulations.stream().filter(row -> row.number("Catch") < 12_500))
        .hasSize(3)
        .allMatch(row -> row.number("F") == 100 && row.number("Catch") > 0);
    assertThat(warnings).contains("could not be taken in 3 of 1,000 simulations in 2026");
    assertThat(ProjectionFolders.values(out).get("2 2026 Catch"))
        .isCloseTo(
            simulations.stream().mapToDouble(row -> row.number("Catch")).average().orElseThrow(),
            within(0.001));
  }

  @Test
  void aCatchInTheWrongUnitsIsRefusedHoweverUncertainTheStock() {
    Cli.call(
            "check",
            MADE_UP,
            "--set",
            "projection.initialCv=2",
            "--set",
            "projection.catches=[12000000]")
        .isRefused("year 2025: no F up to 100 takes a catch of 12,000,000", "units");
  }

  @Test
  void checkFindsItInAnyScenario() {
    Cli.call(
            "check",
            MADE_UP,
            "--set",
            "scenarios=[{name: tonnes}, {name: kg, set: {projection.catches: [12000000]}}]")
        .isRefused("Scenario kg", "no F up to 100");
  }
}
