package org.catchlimit.indirect.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.catchlimit.core.settings.Setting;
import org.catchlimit.indirect.IndirectAnalysis;
import org.catchlimit.testkit.Compared;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page as a committee member reads it. */
class IndirectPageTest {
  private static final Given DEPLETION = Given.example("simulated-depletion").set("outputs=report");

  @Test
  void aDepletionRunSpeaksOfNoOtherMethodAndRoundsItsStocks() {
    Finished run = DEPLETION.run();
    assertThat(run.text("report.html"))
        .doesNotContain("catchability × availability", "The envelope", "Escapement is");
    assertThat(run.pageInView())
        .contains(
            "The data are made up.",
            "about 62% to 69% of the stock",
            "The starting stock is 203 million",
            "95% confidence limits")
        .doesNotContain("not confidence limits")
        .doesNotContainPattern("\\d,\\d{3},\\d{3}");
  }

  @Test
  void aRunWithoutDepletionDoesNotSpeakOfIt() {
    Finished run = Given.example("illex-indirect").set("outputs=report").run();
    assertThat(run.text("report.html")).doesNotContain("from depletion", "The setting indirect");
    assertThat(run.pageInView()).contains("The bounds are not confidence limits");
  }

  @ParameterizedTest
  @CsvSource({"week, Week", "wk, Week", "DAY, Day", "period, Time step"})
  void theAxisOfTimeIsNamedAfterTheFilesColumn(String heading, String axis) {
    Finished run =
        Given.NOTHING
            .file("depletion.csv", heading + ",catch,effort\n1,800,5\n2,410,5\n3,195,5\n4,100,5\n")
            .set("outputs=report")
            .run();
    assertThat(run.text("report.html"))
        .contains(">" + axis + "</text>")
        .doesNotContain(">Period</text>");
  }

  @Test
  void aComparisonGivesEachMethodOnlyForTheRunsThatHaveIt() {
    String page =
        Compared.of("real", Given.example("illex-indirect").run())
            .and("simulated", DEPLETION.set("outputs=tables").run())
            .run()
            .pageInView();
    assertThat(page)
        .contains(
            " t in real.", "at 0.98 to 1.19 in simulated.", "simulated: The data are made up.")
        .doesNotContain("SHA-256");
  }

  @Test
  void everySettingHasWordsForTheCommittee() {
    assertThat(SettingMeanings.BY_KEY.keySet())
        .containsExactlyInAnyOrderElementsOf(
            new IndirectAnalysis().settings().stream().map(Setting::key).toList());
  }
}
