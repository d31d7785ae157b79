package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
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
    Inputs inputs = findings.inputs();
    cases = new Sensitivity(inputs.grid(), inputs.seasons(), findings.derived().pins()).cases();
  }

  List<Sensitivity.Case> cases() {
    return cases;
  }

  /** The limit quota of a case at a stock status, both by number. */
  double limit(Question question, int altered, int status) {
    return requireNonNull(limits.get(question))[altered][status];
  }

  /** How many years a case rests on. */
  int years(Question question, int altered) {
    return (int)
        requireNonNull(limits.get(question))[altered][findings.inputs().stockStatus().size()];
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
                          years(question, c),
                          byCase[c][status],
                          base,
                          Change.percent(base, byCase[c][status]));
                    }
                  }
                }));
  }

  /** One figure of the run, and the same on each grid of midpoints; NaN on one not used. */
  record Check(
      Question question, boolean isLimit, double at, double run, double midpoints, double finer) {}

  List<Check> checks() {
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
}
