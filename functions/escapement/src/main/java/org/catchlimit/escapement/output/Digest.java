package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Json;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Thresholds;
import org.catchlimit.escapement.model.Variable;

/** The "details" of a manifest: how the figures were obtained, and all that a comparison needs. */
final class Digest {
  /** The percentiles that are kept for each year. */
  static final List<Integer> PERCENTS = List.of(5, 50, 95);

  private final Json json;

  Digest(Manifest manifest) {
    json = manifest.details();
  }

  static Json of(Findings findings) {
    Inputs inputs = findings.inputs();
    boolean hasPercentiles = !findings.years().get(0).observed().percentiles().isEmpty();
    Json percentiles =
        new Json()
            .with(
                "method",
                !hasPercentiles ? "none" : findings.sketchError().isPresent() ? "sketch" : "exact");
    if (hasPercentiles && findings.sketchError().isPresent()) {
      percentiles
          .with("relativeError", findings.sketchError().getAsDouble())
          .with(
              "note",
              "The grid was split. Counts and risks are exact. An escapement under 1e-12 may be given as 0.");
    }
    return new Json()
        .with("percentiles", percentiles)
        .with("realizationsPerYear", inputs.assumptions().realizations())
        .with("mostF", inputs.assumptions().mostF())
        .with("skippedYears", inputs.skipped())
        .with("years", findings.years().stream().map(year -> year(year, inputs)).toList())
        .with("quotas", inputs.quotas())
        .with(
            "questions",
            Question.bothWays(inputs.thresholds().criteria()).stream()
                .map(question -> question(question, findings))
                .toList());
  }

  private static Json year(YearFindings year, Inputs inputs) {
    Season season = year.season();
    OptionalDouble cv =
        inputs.rows().stream()
            .filter(row -> row.year() == season.year())
            .findFirst()
            .orElseThrow()
            .fall()
            .cv();
    Json json =
        new Json()
            .with("year", season.year())
            .with("catch", season.catchTonnes())
            .with("survey", season.surveyTonnes())
            .with("cv", cv.orElse(Double.NaN))
            .with("excluded", year.leftOut().count())
            .with("excludedShare", year.leftOut().share());
    year.observed()
        .percentiles()
        .forEach(
            (variable, percentiles) ->
                json.with(key(variable), PERCENTS.stream().map(percentiles::at).toList()));
    return json;
  }

  private static Json question(Question question, Findings findings) {
    List<Advice> advice =
        findings.advice().stream().filter(one -> one.question().equals(question)).toList();
    return new Json()
        .with("holdBiomass", Setting.word(question.hold()))
        .with("criterion", question.criterion().key())
        .with("threshold", question.criterion().threshold())
        .with("stockStatus", advice.stream().map(Advice::stockStatus).toList())
        .with("limitQuota", advice.stream().map(Advice::limitQuota).toList())
        .with(
            "largestListedQuota",
            advice.stream().map(one -> one.largestListed().orElse(Double.NaN)).toList())
        .with("meanRisk", Arrays.stream(findings.meanRisks(question)).boxed().toList());
  }

  static String key(Variable variable) {
    return variable.name().toLowerCase(Locale.ROOT);
  }

  List<Criterion> headline() {
    List<Criterion> criteria =
        json.objects("questions").stream()
            .map(entry -> questionOf(entry).criterion())
            .distinct()
            .toList();
    Function<Boolean, List<Double>> thresholds =
        onEscapement ->
            criteria.stream()
                .filter(criterion -> criterion.onEscapement() == onEscapement)
                .map(Criterion::threshold)
                .toList();
    return new Thresholds(thresholds.apply(true), thresholds.apply(false), 1).headline();
  }

  List<Double> quotas() {
    return json.numbers("quotas");
  }

  double mostF() {
    return json.number("mostF");
  }

  /**
   * Each year's "catch", "survey", "cv", and the three percentiles of each variable if it has them.
   */
  SortedMap<Integer, Json> years() {
    SortedMap<Integer, Json> years = new TreeMap<>();
    json.objects("years").forEach(year -> years.put(year.integer("year"), year));
    return years;
  }

  List<Advice> advice() {
    List<Advice> advice = new ArrayList<>();
    for (Json entry : json.objects("questions")) {
      List<Double> statuses = entry.numbers("stockStatus");
      for (int i = 0; i < statuses.size(); i++) {
        double listed = entry.numbers("largestListedQuota").get(i);
        advice.add(
            new Advice(
                questionOf(entry),
                statuses.get(i),
                entry.numbers("limitQuota").get(i),
                Double.isNaN(listed) ? OptionalDouble.empty() : OptionalDouble.of(listed)));
      }
    }
    return advice;
  }

  /** The mean risk of each quota; empty if the run did not ask this question. */
  List<Double> meanRisks(Question question) {
    return json.objects("questions").stream()
        .filter(entry -> questionOf(entry).equals(question))
        .findFirst()
        .map(entry -> entry.numbers("meanRisk"))
        .orElse(List.of());
  }

  private static Question questionOf(Json entry) {
    return new Question(
        Hold.valueOf(entry.text("holdBiomass").toUpperCase(Locale.ROOT)),
        new Criterion(entry.text("criterion").equals("escapement"), entry.number("threshold")));
  }
}
