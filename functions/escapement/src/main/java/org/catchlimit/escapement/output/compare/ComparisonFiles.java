package org.catchlimit.escapement.output.compare;

import java.util.List;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.words.Labels;

/** comparison_by_year.csv and comparison_by_quota.csv. */
final class ComparisonFiles {
  private ComparisonFiles() {}

  static Listing byYear(List<Contrast> contrasts) {
    return new Listing(
        "comparison_by_year",
        List.of(
            "scenario",
            "variable",
            "year",
            "survey_cv",
            "statistic",
            "base",
            "value",
            "change_percent"),
        rows -> {
          for (Contrast contrast : contrasts) {
            for (Variable variable : Variable.values()) {
              for (Contrast.YearChange year : contrast.years(variable)) {
                for (Contrast.Point point : Contrast.Point.values()) {
                  rows.add(
                      contrast.after().name(),
                      Labels.key(variable),
                      year.year(),
                      year.cv(),
                      "p" + point.percent,
                      point.of(year.before()),
                      point.of(year.after()),
                      year.percent(point));
                }
                rows.add(
                    contrast.after().name(),
                    Labels.key(variable),
                    year.year(),
                    year.cv(),
                    "width90",
                    year.before().width(),
                    year.after().width(),
                    year.widthPercent());
              }
            }
          }
        });
  }

  static Listing byQuota(List<Contrast> contrasts) {
    return new Listing(
        "comparison_by_quota",
        List.of(
            "scenario",
            "hold_biomass",
            "criterion",
            "threshold",
            "quota",
            "base",
            "value",
            "ratio"),
        rows -> {
          for (Contrast contrast : contrasts) {
            for (Question question : Question.bothWays(contrast.before().headline())) {
              contrast
                  .quotas(question)
                  .forEach(
                      quota ->
                          rows.add(
                              contrast.after().name(),
                              Setting.word(question.hold()),
                              Labels.key(question.criterion()),
                              question.criterion().threshold(),
                              quota.quota(),
                              quota.before(),
                              quota.after(),
                              quota.ratio()));
            }
          }
        });
  }
}
