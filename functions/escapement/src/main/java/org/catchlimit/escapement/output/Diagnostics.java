package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.GridCheck;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Sensitivity;
import org.catchlimit.escapement.model.Unknown;

/** The sensitivity cases and the grid check, for the two headline criteria. */
public final class Diagnostics {
  /** The grid check covers at most this many quotas. */
  public static final int MOST_QUOTAS = 50;

  private final Findings findings;
  private final List<Sensitivity.Case> cases;
  private final Map<Question, double[][]> limits;
  private final Map<Question, double[][]> grids;

  /** Takes the figures as {@link Sensitivity#limits} and {@link GridCheck#figures} lay them out. */
  public Diagnostics(
      Findings findings, Map<Question, double[][]> limits, Map<Question, double[][]> grids) {
    this.findings = findings;
    this.limits = limits;
    this.grids = grids;
    cases = new Sensitivity(findings.inputs().grid(), findings.inputs().seasons()).cases();
  }

  List<Sensitivity.Case> cases() {
    return cases;
  }

  /** The limit quota of a case at a stock status, both by number. */
  double limit(Question question, int altered, int status) {
    return requireNonNull(limits.get(question))[altered][status];
  }

  Listing sensitivity() {
    List<Double> statuses = findings.inputs().stockStatus();
    return new Listing(
        "sensitivity",
        List.of(
            "hold_biomass",
            "criterion",
            "threshold",
            "b_over_bmsy",
            "factor",
            "level",
            "value",
            "years",
            "limit_quota",
            "base_limit_quota",
            "change_percent"),
        rows ->
            limits.forEach(
                (question, byCase) -> {
                  for (int status = 0; status < statuses.size(); status++) {
                    double base = findings.advice(question, statuses.get(status)).limitQuota();
                    for (int c = 0; c < cases.size(); c++) {
                      Sensitivity.Case altered = cases.get(c);
                      Unknown unknown = altered.unknown();
                      rows.add(
                          Setting.word(question.hold()),
                          question.criterion().key(),
                          question.criterion().threshold(),
                          statuses.get(status),
                          unknown != null
                              ? unknown.key()
                              : altered.change().name().toLowerCase(Locale.ROOT),
                          altered.level(),
                          altered.value(),
                          byCase[c][statuses.size()],
                          byCase[c][status],
                          base,
                          Change.percent(base, byCase[c][status]));
                    }
                  }
                }));
  }

  /** One figure of the run, and the same on each grid of midpoints. */
  private record Check(
      Question question, boolean isLimit, double at, double run, double midpoints, double finer) {}

  private List<Check> checks() {
    Inputs inputs = findings.inputs();
    List<Double> statuses = inputs.stockStatus();
    List<Double> quotas = inputs.someQuotas(MOST_QUOTAS);
    List<Check> checks = new ArrayList<>();
    grids.forEach(
        (question, byGrid) -> {
          double[] risks = findings.meanRisks(question);
          for (int i = 0; i < byGrid[0].length; i++) {
            boolean isLimit = i < statuses.size();
            double at = isLimit ? statuses.get(i) : quotas.get(i - statuses.size());
            checks.add(
                new Check(
                    question,
                    isLimit,
                    at,
                    isLimit
                        ? findings.advice(question, at).limitQuota()
                        : risks[inputs.quotas().indexOf(at)],
                    byGrid[0][i],
                    byGrid[1][i]));
          }
        });
    return checks;
  }

  Listing gridCheck() {
    return new Listing(
        "grid_check",
        List.of(
            "hold_biomass",
            "criterion",
            "threshold",
            "quantity",
            "b_over_bmsy",
            "quota",
            "run",
            "midpoints",
            "finer_midpoints",
            "difference"),
        rows -> {
          for (Check check : checks()) {
            Criterion criterion = check.question.criterion();
            rows.add(
                Setting.word(check.question.hold()),
                criterion.key(),
                criterion.threshold(),
                check.isLimit ? "limit_quota" : "probability",
                check.isLimit ? check.at : null,
                check.isLimit ? null : check.at,
                check.run,
                check.midpoints,
                check.finer,
                check.finer - check.run);
          }
        });
  }

  /** How far the answer rests on the grid, in a sentence. */
  String gridCheckInWords() {
    List<Check> checks = checks();
    double risk =
        checks.stream()
            .filter(check -> !check.isLimit)
            .mapToDouble(check -> Math.abs(check.finer - check.run))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    List<String> moves = new ArrayList<>();
    for (Criterion criterion : findings.inputs().thresholds().headline()) {
      checks.stream()
          .filter(check -> check.isLimit && check.question.criterion().equals(criterion))
          .mapToDouble(check -> Math.abs(Change.percent(check.run, check.finer)))
          .filter(Double::isFinite)
          .max()
          .ifPresent(move -> moves.add(Decimals.fixed(move, 1) + "% for " + criterion.label()));
    }
    return "On a grid of midpoints with "
        + Decimals.count(
            (long) GridCheck.grids(findings.inputs().assumptions()).get(1).realizations(),
            "realization")
        + " a year, "
        + (Double.isNaN(risk)
            ? "every realization is left out."
            : "the mean risks move by at most "
                + Decimals.fixed(risk, 3)
                + (moves.isEmpty()
                    ? "."
                    : ", and the limit quotas by at most " + Words.and(moves) + "."));
  }
}
