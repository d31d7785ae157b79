package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Json;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Variable;

/** Two runs, and how the second's figures differ from the first's. */
record RunPair(String beforeName, Digest before, String afterName, Digest after) {
  /** One year's 5%, 50% and 95% points in both runs. The CV is the second run's. */
  record YearChange(int year, double cv, List<Double> before, List<Double> after) {
    double percent(int point) {
      return Change.percent(before.get(point), after.get(point));
    }

    /** The change in the width of the 90% interval. */
    double widthPercent() {
      return Change.percent(before.get(2) - before.get(0), after.get(2) - after.get(0));
    }
  }

  record QuotaChange(double quota, double before, double after) {
    double ratio() {
      return Change.ratio(before, after);
    }
  }

  /** For the years that both runs have percentiles of. */
  List<YearChange> years(Variable variable) {
    String key = Digest.key(variable);
    SortedMap<Integer, Json> earlier = before.years();
    List<YearChange> changes = new ArrayList<>();
    after
        .years()
        .forEach(
            (year, later) -> {
              Json first = earlier.get(year);
              if (first != null && first.has(key) && later.has(key)) {
                changes.add(
                    new YearChange(
                        year, later.number("cv"), first.numbers(key), later.numbers(key)));
              }
            });
    return changes;
  }

  /** For the quotas that both runs list. */
  List<QuotaChange> quotas(Question question) {
    List<Double> risks = before.meanRisks(question);
    List<Double> others = after.meanRisks(question);
    List<Double> quotas = before.quotas();
    List<Double> otherQuotas = after.quotas();
    return IntStream.range(0, others.isEmpty() ? 0 : risks.size())
        .boxed()
        .flatMap(
            i -> {
              int other = Collections.binarySearch(otherQuotas, quotas.get(i));
              return other < 0
                  ? Stream.empty()
                  : Stream.of(new QuotaChange(quotas.get(i), risks.get(i), others.get(other)));
            })
        .toList();
  }

  /** What differs inside the input files, in words. */
  List<String> dataChanges() {
    SortedMap<Integer, Json> earlier = before.years();
    SortedMap<Integer, Json> later = after.years();
    List<String> changes = new ArrayList<>();
    List<Integer> added =
        later.keySet().stream().filter(year -> !earlier.containsKey(year)).toList();
    List<Integer> dropped =
        earlier.keySet().stream().filter(year -> !later.containsKey(year)).toList();
    if (!added.isEmpty()) {
      changes.add("also uses " + Words.years(added));
    }
    if (!dropped.isEmpty()) {
      changes.add("does not use " + Words.years(dropped));
    }
    earlier.forEach(
        (year, first) -> {
          for (List<String> item :
              List.of(
                  List.of("catch", "catch", " t"),
                  List.of("survey", "fall survey", " t"),
                  List.of("cv", "fall CV", "%"))) {
            double was = first.number(item.get(0));
            double is = later.getOrDefault(year, first).number(item.get(0));
            if (Double.compare(was, is) != 0) {
              changes.add(
                  "has a "
                      + item.get(1)
                      + " in "
                      + year
                      + " of "
                      + Decimals.grouped(is)
                      + item.get(2)
                      + ", not "
                      + Decimals.grouped(was)
                      + item.get(2));
            }
          }
        });
    if (!before.quotas().equals(after.quotas())) {
      changes.add("lists other quotas");
    }
    if (before.mostF() != after.mostF()) {
      changes.add(
          "leaves out realizations from an F of "
              + Decimals.plain(after.mostF())
              + ", not "
              + Decimals.plain(before.mostF()));
    }
    return changes.stream().map(change -> afterName + " " + change + ".").toList();
  }

  static Listing byYear(List<RunPair> pairs) {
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
          for (RunPair pair : pairs) {
            for (Variable variable : Variable.values()) {
              for (YearChange year : pair.years(variable)) {
                for (int point = 0; point < Digest.PERCENTS.size(); point++) {
                  rows.add(
                      pair.afterName,
                      Digest.key(variable),
                      year.year,
                      year.cv,
                      "p" + Digest.PERCENTS.get(point),
                      year.before.get(point),
                      year.after.get(point),
                      year.percent(point));
                }
                rows.add(
                    pair.afterName,
                    Digest.key(variable),
                    year.year,
                    year.cv,
                    "width90",
                    year.before.get(2) - year.before.get(0),
                    year.after.get(2) - year.after.get(0),
                    year.widthPercent());
              }
            }
          }
        });
  }

  static Listing byQuota(List<RunPair> pairs) {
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
          for (RunPair pair : pairs) {
            for (Question question : Question.bothWays(pair.before.headline())) {
              pair.quotas(question)
                  .forEach(
                      quota ->
                          rows.add(
                              pair.afterName,
                              Setting.word(question.hold()),
                              question.criterion().key(),
                              question.criterion().threshold(),
                              quota.quota,
                              quota.before,
                              quota.after,
                              quota.ratio()));
            }
          }
        });
  }
}
