package org.catchlimit.escapement.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.catchlimit.core.json.JsonName;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The "details" of a manifest, as they are stored: how the figures were obtained, and all that a
 * comparison needs. Every later release must read them.
 *
 * @param skippedYears each with the reason
 */
public record Details(
    Accuracy percentiles,
    double realizationsPerYear,
    double mostF,
    Map<Integer, String> skippedYears,
    List<Year> years,
    List<Double> quotas,
    List<Answer> questions) {
  /** How the percentiles were found: by the method "exact", "sketch" or "none". */
  public record Accuracy(String method, @Nullable Double relativeError, @Nullable String note) {}

  /**
   * A usable year. Each list has the 5%, 50% and 95% points for the observed catch, if they were
   * found.
   */
  public record Year(
      int year,
      @JsonName("catch") double catchTonnes,
      double survey,
      double cv,
      long excluded,
      double excludedShare,
      @Nullable List<Double> b0,
      @Nullable List<Double> f,
      @JsonName("f_over_m") @Nullable List<Double> fOverM,
      @Nullable List<Double> escapement) {
    public Optional<Spread> spread(Variable variable) {
      List<Double> points =
          switch (variable) {
            case B0 -> b0;
            case F -> f;
            case F_OVER_M -> fOverM;
            case ESCAPEMENT -> escapement;
          };
      return Optional.ofNullable(points)
          .map(three -> new Spread(three.get(0), three.get(1), three.get(2)));
    }
  }

  /** The middle 90% of a distribution. */
  public record Spread(double p5, double median, double p95) {
    public double width() {
      return p95 - p5;
    }
  }

  /** One question. The limits follow the stock statuses, and the mean risks follow the quotas. */
  public record Answer(
      String holdBiomass,
      String criterion,
      double threshold,
      List<Double> stockStatus,
      List<Double> limitQuota,
      List<Double> largestListedQuota,
      List<Double> meanRisk) {
    public Question question() {
      return new Question(
          Hold.valueOf(holdBiomass.toUpperCase(Locale.ROOT)),
          new Criterion(Variable.valueOf(criterion.toUpperCase(Locale.ROOT)), threshold));
    }

    public List<Advice> advice() {
      List<Advice> advice = new ArrayList<>();
      for (int i = 0; i < stockStatus.size(); i++) {
        double listed = largestListedQuota.get(i);
        advice.add(
            new Advice(
                question(),
                AcceptableRisk.atStatus(stockStatus.get(i)),
                limitQuota.get(i),
                Double.isNaN(listed) ? OptionalDouble.empty() : OptionalDouble.of(listed)));
      }
      return advice;
    }
  }

  public static Details of(Findings findings) {
    Study study = findings.study();
    return new Details(
        accuracy(findings),
        study.assumptions().realizations(),
        study.assumptions().mostF(),
        study.skipped(),
        findings.years().stream().map(year -> year(study, year)).toList(),
        study.quotas(),
        study.allQuestions().stream().map(question -> answer(findings, question)).toList());
  }

  private static Accuracy accuracy(Findings findings) {
    if (findings.lastYear().observed().percentiles().isEmpty()) {
      return new Accuracy("none", null, null);
    }
    return findings.sketchError().isEmpty()
        ? new Accuracy("exact", null, null)
        : new Accuracy(
            "sketch",
            findings.sketchError().getAsDouble(),
            "The grid was split. Counts and risks are exact. An escapement under 1e-12 may be given as 0.");
  }

  private static Year year(Study study, YearFindings year) {
    Season season = year.season();
    return new Year(
        season.year(),
        season.catchTonnes(),
        season.surveyTonnes(),
        study.row(season).fall().cv().orElse(Double.NaN),
        year.leftOut().count(),
        year.leftOut().share(),
        points(year, Variable.B0),
        points(year, Variable.F),
        points(year, Variable.F_OVER_M),
        points(year, Variable.ESCAPEMENT));
  }

  private static @Nullable List<Double> points(YearFindings year, Variable variable) {
    Percentiles found = year.observed().percentiles().get(variable);
    return found == null ? null : List.of(found.at(5), found.median(), found.at(95));
  }

  private static Answer answer(Findings findings, Question question) {
    List<Advice> advice =
        findings.advice().stream().filter(one -> one.question().equals(question)).toList();
    return new Answer(
        question.hold().name().toLowerCase(Locale.ROOT),
        question.criterion().variable().name().toLowerCase(Locale.ROOT),
        question.criterion().threshold(),
        advice.stream().map(one -> one.acceptable().stockStatus()).toList(),
        advice.stream().map(Advice::limitQuota).toList(),
        advice.stream().map(one -> one.largestListed().orElse(Double.NaN)).toList(),
        findings.means().stream().map(mean -> mean.risk(question)).toList());
  }
}
