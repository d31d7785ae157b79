package org.catchlimit.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchlimit.core.contract.CommonSettings;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.table.Tables;
import org.catchlimit.escapement.input.EscapementSettings;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The panel's Java, before it is compiled to JavaScript, against real runs and the command line's
 * messages.
 */
class WhatIfTest {
  private static final Given RUN =
      Given.example("illex-2023")
          .set(
              "outputs=report",
              "parameters={q: {n: 6}, v: {n: 5}, M: {n: 5}, survey: {n: 3}}",
              "keep.startBiomass=0, 2000000");

  private static WhatIf open(Given given) {
    var problems = new Problems();
    var tables = new Tables(given.folder());
    List<Setting<?>> known =
        Stream.concat(CommonSettings.ALL.stream(), EscapementSettings.all().stream()).toList();
    Inputs inputs =
        Inputs.read(
            tables,
            new Settings(
                known,
                List.of(
                    SettingsFile.read(tables, problems).settings(),
                    SettingsFile.fromAssignments(given.settings())),
                problems),
            problems);
    return new WhatIf(
        inputs.recipe().orElseThrow().settings(),
        5,
        inputs.study().rows(),
        inputs.study().quotas());
  }

  private static Map<String, String> changes(String words) {
    Map<String, String> changes = new LinkedHashMap<>();
    Stream.of(words.split("&", -1))
        .forEach(
            word ->
                changes.put(
                    word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1)));
    return changes;
  }

  @Test
  void theCurveAndTheYearsAreThoseOfARealRun() {
    String words = "parameters.q.max=0.2&currentQuota=45000&fOverMThresholds=0.7";
    Answer answer = open(RUN).ask(changes(words));
    Finished real =
        RUN.set(words.split("&", -1))
            .set(
                "outputs=tables",
                "quotas=0-" + (long) answer.quotas()[24] + " by " + answer.quotas()[1])
            .run();
    Finished base =
        RUN.set(
                "outputs=advice",
                "fOverMThresholds=0.7",
                "quotas=0-" + (long) answer.quotas()[24] + " by " + answer.quotas()[1])
            .run();
    assertThat(answer.isWhatIf()).isTrue();
    for (Answer.Way way : answer.ways()) {
      String hold = Setting.word(way.hold());
      Function<Finished, double[]> curve =
          run ->
              run.rows("risk_by_quota.csv").stream()
                  .filter(
                      row ->
                          row.key("hold_biomass", "escapement_below", "f_over_m_above")
                              .equals(hold + "  0.7"))
                  .mapToDouble(row -> row.number("probability"))
                  .toArray();
      assertThat(way.curve()).containsExactly(curve.apply(real), within(1e-12));
      assertThat(way.runCurve()).containsExactly(curve.apply(base), within(1e-12));
      assertThat(way.riskByYear())
          .containsExactly(
              real.rows("current_quota.csv").stream()
                  .filter(
                      row ->
                          row.key("hold_biomass", "criterion", "at")
                              .matches(hold + " f_over_m \\d+"))
                  .mapToDouble(row -> row.number("value"))
                  .toArray(),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "stockStatus=1,false",
    "fOverMThresholds=1.5,false",
    "seasonWeeks=25,false",
    "stockStatus=0.6,true",
    "escapementThresholds=0.45,true",
    "currentQuota=1000,true",
    "years=1997-2021,true"
  })
  void onlyWhatTheRunDidNotAskIsAWhatIf(String words, boolean isWhatIf) {
    assertThat(open(RUN).ask(changes(words)).isWhatIf()).isEqualTo(isWhatIf);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameters.q.max=0.01",
        "parameters.v.max=2",
        "parameters.M.min=abc",
        "seasonWeeks=0",
        "pStar=20",
        "years=1900",
        "years=2017",
        "currentQuota=-5",
        "correlation={q-v: 0.9, q-M: 0.9, v-M: -0.9}",
        "parameters.q.distribution={type: triangular, mode: 0.9}",
        "keep.f=[3, 4]",
        "addYear.year=2023",
        "addYear.year=2022&addYear.catch=1&addYear.survey=1&addYear.cv=1",
        "addYear.year=2023&addYear.catch=1&addYear.survey=4000&addYear.cv=200"
      })
  void aBadValueGetsTheCommandLinesMessage(String words) {
    Given run = Given.example("illex-2023").set("outputs=report");
    String message =
        catchThrowableOfType(InvalidInput.class, () -> run.set(words.split("&", -1)).scenario())
            .getMessage();
    assertThatThrownBy(() -> open(run).ask(changes(words))).hasMessage(message);
  }

  @Test
  void aLargeGridIsThinnedAndSaysSo() {
    WhatIf whatIf = open(Given.example("illex-2023").set("outputs=report"));
    Answer own = whatIf.ask(Map.of());
    Answer large = whatIf.ask(changes("parameters={q: {n: 2000}, v: {n: 2000}, M: {n: 500}}"));
    assertThat(own.thinned()).isEmpty();
    assertThat(large.thinned()).contains("thinned grid");
    assertThat(large.assumptions().realizations()).isLessThan(2e7);
    assertThat(large.ways().get(0).limit().tonnes())
        .isCloseTo(own.ways().get(0).limit().tonnes(), withinPercentage(3));
    assertThat(open(Given.example("illex-2022").set("outputs=report")).ask(Map.of()).thinned())
        .isEmpty();
  }
}
