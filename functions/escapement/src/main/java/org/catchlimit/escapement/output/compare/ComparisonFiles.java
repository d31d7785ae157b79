package org.catchlimit.escapement.output.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.tables.DecisionFiles;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Bridge;

/** comparison_by_year.csv, comparison_by_quota.csv and bridge.csv. */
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

  static Listing bridge(List<WhyItMoved> reasons) {
    List<String> columns = new ArrayList<>(List.of("scenario"));
    columns.addAll(DecisionFiles.columns("step", "limit_quota", "change"));
    return new Listing(
        "bridge",
        columns,
        rows -> {
          for (WhyItMoved reason : reasons) {
            StoredRun first = reason.contrast().before();
            for (Question question : Question.bothWays(first.headline())) {
              first
                  .acceptableRisks()
                  .forEach(acceptable -> addSteps(reason, question, acceptable, rows));
            }
          }
        });
  }

  /** A step without a limit has no change, and the next one's takes it in. */
  private static void addSteps(
      WhyItMoved reason, Question question, AcceptableRisk acceptable, Listing.Rows rows) {
    Map<Bridge.Kind, Double> changes = new EnumMap<>(Bridge.Kind.class);
    reason
        .bridge()
        .moves(question, acceptable)
        .forEach(move -> changes.put(move.last().kind(), move.change()));
    for (Bridge.Step step : reason.bridge().steps()) {
      String name =
          step.kind() == Bridge.Kind.M ? "M" : step.kind().name().toLowerCase(Locale.ROOT);
      List<Object> cells =
          DecisionFiles.cells(
              question,
              Optional.of(acceptable),
              name,
              step.limit(question, acceptable),
              changes.getOrDefault(step.kind(), Double.NaN));
      cells.add(0, reason.contrast().after().name());
      rows.add(cells.toArray());
    }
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
