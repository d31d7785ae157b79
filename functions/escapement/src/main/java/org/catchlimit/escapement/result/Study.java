package org.catchlimit.escapement.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.JointQuestion;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Season;

/**
 * What a run is asked: its data, its assumptions and its questions.
 *
 * @param rows every row of the catch file
 * @param seasons the years that are used
 * @param skipped the chosen years that cannot be used, each with the reason
 * @param quotas ascending
 * @param hold the way of holding biomass for the R script's tables
 * @param acceptableRisks the strictest first; the summary speaks of that one
 * @param currentQuota the limit in force, or the one proposed
 * @param vmsF the range of F per season from vessel monitoring, to draw
 */
public record Study(
    List<CatchSurveyYear> rows,
    List<Season> seasons,
    SortedMap<Integer, String> skipped,
    List<Double> quotas,
    Assumptions assumptions,
    Hold hold,
    Thresholds thresholds,
    List<AcceptableRisk> acceptableRisks,
    OptionalDouble currentQuota,
    Optional<Range> vmsF) {
  public Study {
    if (seasons.isEmpty() || quotas.isEmpty() || acceptableRisks.isEmpty()) {
      throw new IllegalArgumentException("need a year, a quota and an acceptable risk");
    }
  }

  /** The first and last year of the catch file, as in 1997-2022. */
  public String span() {
    return rows.get(0).year() + "-" + rows.get(rows.size() - 1).year();
  }

  public CatchSurveyYear row(Season season) {
    return rows.stream().filter(row -> row.year() == season.year()).findFirst().orElseThrow();
  }

  public Season lastSeason() {
    return seasons.get(seasons.size() - 1);
  }

  /** The years that are used and have a spring survey above 0. */
  public List<Season> seasonsWithSpring() {
    return seasons.stream().filter(season -> row(season).spring().tonnes().orElse(0) > 0).toList();
  }

  /** The committee's two criteria, each under both ways of holding biomass. */
  public List<Question> headlineQuestions() {
    return Question.bothWays(thresholds.headline());
  }

  /** The committee's two criteria at once, by each rule under both ways of holding biomass. */
  public List<JointQuestion> jointQuestions() {
    return Stream.of(Hold.values())
        .flatMap(way -> Stream.of(JointQuestion.Rule.values()).map(rule -> joint(way, rule)))
        .toList();
  }

  public JointQuestion joint(Hold way, JointQuestion.Rule rule) {
    return new JointQuestion(
        way, rule, thresholds.headlineEscapement(), thresholds.headlineFOverM());
  }

  public boolean hasYearsToResample() {
    return seasons.size() >= Firmness.FEWEST_YEARS;
  }

  public Evidence evidence() {
    return Evidence.of(quotas, seasons.stream().map(Season::catchTonnes).toList());
  }

  public List<Question> allQuestions() {
    return Question.bothWays(thresholds.criteria());
  }
}
