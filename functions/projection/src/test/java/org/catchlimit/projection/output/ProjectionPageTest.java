package org.catchlimit.projection.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.projection.ProjectionAnalysis;
import org.catchlimit.projection.TacAnalysis;
import org.catchlimit.testkit.Compared;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;

/** The pages of the projection and the TAC fit, as a committee member reads them. */
class ProjectionPageTest {
  private static final Given FLATFISH = Given.example("projection-made-up");

  private static String method(Given given) {
    return String.join(" ", new ProjectionMethod(MadeUpFindings.of(given)).choices());
  }

  @Test
  void aProjectionOpensWithItsAnswerAndUsesNoSettingsWords() {
    assertThat(FLATFISH.set("outputs=report", "projection.simulations=10").run().pageInView())
        .containsSubsequence(
            "The acceptable biological catch (ABC) is", "The data are made up.", "Table 1")
        .doesNotContain("dialect", "cap4", "recruits=", "Table 2");
  }

  @Test
  void theMethodSpeaksOnlyOfWhatTheRunUsed() {
    assertThat(method(FLATFISH.set("projection.recruits=total")))
        .contains("A fixed catch", "Alternative 4 keeps its F")
        .doesNotContain("TAC", "curve", "doubled");
    assertThat(
            method(
                FLATFISH.set(
                    "projection.catches=none",
                    "projection.cap4=yes",
                    "projection.recruits=per-sex")))
        .contains("Alternative 4 never", "harmonic mean is not")
        .doesNotContain("A fixed catch");
    assertThat(method(Given.example("projection-made-up-multi")))
        .contains("(TAC)")
        .doesNotContain("optimum yield");
  }

  @Test
  void laterFixedCatchesNameTheAlternativesThatTheyBind() {
    Given twoYears = FLATFISH.set("projection.catches=[9000, 9500]");
    assertThat(method(twoYears)).contains("in 2026 under alternatives 1, 2, 3, 4 and 5.");
    assertThat(method(twoYears.set("projection.fixed=author")))
        .contains("in 2026 under alternative 2.");
  }

  @Test
  void aLargeAmountInASentenceIsInMillions() {
    assertThat(Wording.amount(123_456_789)).isEqualTo("123.5 million");
    assertThat(Wording.amount(1_345_678)).isEqualTo("1,345,678");
  }

  @Test
  void aTacFitOpensWithHowWellItFitsAndFoldsItsObjective() {
    Finished fit = Given.example("tac-bsai-1989-2004").set("outputs=report").run();
    assertThat(fit.text("report.html")).contains("group_penalty");
    assertThat(fit.pageInView())
        .contains("percentage points")
        .doesNotContain("objective", "group_penalty");
    assertThat(Compared.of("a", fit).and("b", fit).run().pageInView())
        .contains("percentage points in b")
        .doesNotContain("minimised");
  }

  @Test
  void everySettingHasWordsForTheCommittee() {
    assertThat(SettingMeanings.BY_KEY.keySet())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(new ProjectionAnalysis(), new TacAnalysis())
                .flatMap(analysis -> analysis.settings().stream())
                .map(Setting::key)
                .toList());
  }
}
