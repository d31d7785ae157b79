package org.catchlimit.escapement.output.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.RunResult;
import org.catchlimit.escapement.result.Standing;

/** joint_advice.csv, firmness.csv and current_quota.csv. */
public record DecisionFiles(RunResult run) {
  /** Those that the run has. With too few years to resample, firmness.csv has no rows. */
  public List<Listing> all() {
    List<Listing> listings = new ArrayList<>(List.of(jointAdvice()));
    if (run.diagnostics().isPresent()) {
      listings.add(firmness());
    }
    if (run.study().currentQuota().isPresent()) {
      listings.add(currentQuota());
    }
    return listings;
  }

  /** The columns that tell one limit from another, and then some more. */
  public static List<String> columns(String... more) {
    return Stream.concat(
            Stream.of("hold_biomass", "criterion", "threshold", "b_over_bmsy", "p_star"),
            Stream.of(more))
        .toList();
  }

  /** The cells under {@link #columns}. */
  public static List<Object> cells(
      Question question, Optional<AcceptableRisk> acceptable, Object... more) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                Setting.word(question.hold()),
                Labels.key(question.criterion()),
                question.criterion().threshold(),
                acceptable.map(Labels::bOverBmsy).orElse(Double.NaN),
                acceptable.map(AcceptableRisk::pStar).orElse(Double.NaN)));
    cells.addAll(List.of(more));
    return cells;
  }

  private Listing jointAdvice() {
    return new Listing(
        "joint_advice",
        List.of(
            "hold_biomass",
            "rule",
            "escapement_below",
            "f_over_m_above",
            "b_over_bmsy",
            "p_star",
            "limit_quota"),
        rows ->
            run.decision()
                .joint()
                .forEach(
                    (question, limits) -> {
                      for (AcceptableRisk acceptable : run.study().acceptableRisks()) {
                        rows.add(
                            Setting.word(question.hold()),
                            Setting.word(question.rule()),
                            question.escapement().threshold(),
                            question.fOverM().threshold(),
                            Labels.bOverBmsy(acceptable),
                            acceptable.pStar(),
                            limits.at(acceptable));
                      }
                    }));
  }

  private Listing firmness() {
    return new Listing(
        "firmness",
        columns("check", "at", "limit_quota"),
        rows ->
            run.decision()
                .firmness()
                .forEach(
                    (question, firmness) -> {
                      for (AcceptableRisk acceptable : run.study().acceptableRisks()) {
                        firmness
                            .resampled()
                            .forEach(
                                (point, limits) ->
                                    rows.add(
                                        cells(
                                                question,
                                                Optional.of(acceptable),
                                                "resampled",
                                                point,
                                                limits.at(acceptable))
                                            .toArray()));
                        firmness
                            .throughYear()
                            .forEach(
                                (year, limits) ->
                                    rows.add(
                                        cells(
                                                question,
                                                Optional.of(acceptable),
                                                "through_year",
                                                year,
                                                limits.at(acceptable))
                                            .toArray()));
                      }
                    }));
  }

  private Listing currentQuota() {
    return new Listing(
        "current_quota",
        columns("quantity", "at", "value"),
        rows -> {
          for (Question question : run.study().headlineQuestions()) {
            Standing standing = run.decision().standing(question).orElseThrow();
            BiConsumer<Object, Double> risk =
                (at, value) ->
                    rows.add(cells(question, Optional.empty(), "risk", at, value).toArray());
            risk.accept("all", standing.risk());
            standing.recentRisk().ifPresent(value -> risk.accept("last_5", value));
            standing.riskByYear().forEach(risk);
            standing
                .resamplesWithin()
                .forEach(
                    (acceptable, share) ->
                        rows.add(
                            cells(
                                    question,
                                    Optional.of(acceptable),
                                    "resamples_within_policy",
                                    Double.NaN,
                                    share)
                                .toArray()));
            standing
                .surveyTrigger()
                .forEach(
                    (acceptable, survey) ->
                        rows.add(
                            cells(
                                    question,
                                    Optional.of(acceptable),
                                    "survey_trigger",
                                    Double.NaN,
                                    survey)
                                .toArray()));
          }
        });
  }
}
