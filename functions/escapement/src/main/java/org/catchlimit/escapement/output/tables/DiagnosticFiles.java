package org.catchlimit.escapement.output.tables;

import java.util.List;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Diagnostics;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.GridComparison;
import org.catchlimit.escapement.result.SensitivityCase;
import org.catchlimit.escapement.result.SensitivityFinding;

/** sensitivity.csv and grid_check.csv. */
public final class DiagnosticFiles {
  private DiagnosticFiles() {}

  /** A case as the columns factor, level and value give it. */
  private record Described(String factor, String level, double value) {
    static Described of(SensitivityCase change) {
      if (change instanceof SensitivityCase.Pinned pin) {
        return new Described(pin.unknown().symbol(), Setting.word(pin.level()), pin.value());
      }
      return change instanceof SensitivityCase.YearLeftOut leftOut
          ? new Described("year_left_out", "", leftOut.year())
          : new Described("last_years", "", ((SensitivityCase.LastYears) change).count());
    }
  }

  public static Listing sensitivity(Findings findings, Diagnostics diagnostics) {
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
        rows -> {
          for (Question question : findings.study().headlineQuestions()) {
            for (AcceptableRisk acceptable : findings.study().acceptableRisks()) {
              double base = findings.limit(question, acceptable);
              for (SensitivityFinding found : diagnostics.sensitivity(question)) {
                Described change = Described.of(found.change());
                double limit = found.limits().at(acceptable);
                rows.add(
                    Setting.word(question.hold()),
                    Labels.key(question.criterion()),
                    question.criterion().threshold(),
                    Labels.bOverBmsy(acceptable),
                    change.factor,
                    change.level,
                    change.value,
                    found.years(),
                    limit,
                    base,
                    Change.percent(base, limit));
              }
            }
          }
        });
  }

  public static Listing gridCheck(GridComparison grids) {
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
          for (GridComparison.Row row : grids.rows()) {
            Criterion criterion = row.question().criterion();
            rows.add(
                Setting.word(row.question().hold()),
                Labels.key(criterion),
                criterion.threshold(),
                row.quantity() instanceof GridComparison.LimitAt ? "limit_quota" : "probability",
                row.quantity() instanceof GridComparison.LimitAt limit
                    ? Labels.bOverBmsy(limit.acceptable())
                    : null,
                row.quantity() instanceof GridComparison.RiskOf risk ? risk.quota() : null,
                row.run(),
                row.midpoints(),
                row.finer(),
                row.finer() - row.run());
          }
        });
  }
}
