package org.catchlimit.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.catchlimit.testkit.Refusal;
import org.junit.jupiter.api.Test;

/** A fixed catch that an unlucky simulation cannot yield. */
class ProjectionShortfallTest {

  private static final Given MADE_UP = Given.example("projection-made-up");

  @Test
  void itTakesWhatItCanAndIsCounted() {
    Finished out = MADE_UP.set("projection.initialCv=0.8").run();
    String warnings = String.join("\n", out.manifest().warnings());
    List<CsvRow> simulations =
        out.rows("spm_detail.csv").stream()
            .filter(row -> row.key("Alt", "Year").equals("2 2026"))
            .toList();
    assertThat(simulations.stream().filter(row -> row.number("Catch") < 12_500))
        .hasSize(3)
        .allMatch(row -> row.number("F") == 100 && row.number("Catch") > 0);
    assertThat(warnings).contains("could not be taken in 3 of 1,000 simulations in 2026");
    assertThat(ProjectionTables.values(out).get("2 2026 Catch"))
        .isCloseTo(
            simulations.stream().mapToDouble(row -> row.number("Catch")).average().orElseThrow(),
            within(0.001));
  }

  @Test
  void aCatchInTheWrongUnitsIsRefusedHoweverUncertainTheStock() {
    assertThat(
            Refusal.onCheck(MADE_UP.set("projection.initialCv=2", "projection.catches=[12000000]")))
        .contains("year 2025: no F up to 100 takes a catch of 12,000,000", "units");
  }
}
