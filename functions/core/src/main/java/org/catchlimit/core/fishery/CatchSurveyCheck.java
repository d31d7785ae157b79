package org.catchlimit.core.fishery;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.core.check.Measurements;
import org.catchlimit.core.check.OddYears;
import org.catchlimit.core.check.OutOfLine;
import org.catchlimit.core.check.Totals;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.text.Decimals;

/** Looks for slips among the catches and surveys that could all be read. */
final class CatchSurveyCheck {
  /** Illex's catch is about 4 times its fall survey; another unit puts them 250 or more apart. */
  private static final double CATCH_AND_SURVEY_APART = 50;

  /** Illex's spring survey is about 1/25 of the fall one. */
  private static final double MOST_SPRING_OVER_FALL = 5;

  private static final double MOST_FALL_OVER_SPRING = 1000;

  /** Few fisheries have ever landed more in a year. */
  private static final double HUGE_CATCH = 5e6;

  private static final double HUGE_CV = 100;

  private CatchSurveyCheck() {}

  static void check(
      Table table, Collection<CatchSurveyYear> years, Map<Integer, Long> lines, Problems problems) {
    var caught =
        Measurements.of("catch", Measurements.Variation.MODERATE, table, CatchSurveyFile.CATCH);
    var spring =
        Measurements.of(
            "spring survey", Measurements.Variation.WIDE, table, CatchSurveyFile.SPRING);
    var fall =
        Measurements.of(
            "fall survey", Measurements.Variation.MODERATE, table, CatchSurveyFile.FALL);
    var springCv =
        Measurements.of(
            "spring CV", Measurements.Variation.MODERATE, table, CatchSurveyFile.SPRING_CV);
    var fallCv =
        Measurements.of("fall CV", Measurements.Variation.MODERATE, table, CatchSurveyFile.FALL_CV);
    SortedMap<Integer, String> places = new TreeMap<>();
    for (CatchSurveyYear year : years) {
      long line = requireNonNull(lines.get(year.year()));
      places.put(year.year(), table.place(line, CatchSurveyFile.YEAR));
      caught.add(line, year.catchTonnes().orElse(Double.NaN));
      spring.add(line, year.spring().tonnes().orElse(Double.NaN));
      fall.add(line, year.fall().tonnes().orElse(Double.NaN));
      springCv.add(line, year.spring().cv().orElse(Double.NaN));
      // The reader has its own words for a fall CV that looks like a fraction.
      fallCv.add(
          line, year.fall().cv().orElse(0) >= 1 ? year.fall().cv().getAsDouble() : Double.NaN);
    }
    OddYears.check(places, problems);
    Totals.check(List.of(caught, spring, fall), problems);
    OutOfLine.check(List.of(caught, spring, fall), problems);
    // A small survey beside a large CV is ordinary, so CVs are not held against the amounts.
    OutOfLine.check(List.of(springCv), problems);
    OutOfLine.check(List.of(fallCv), problems);
    compareColumns(caught, spring, fall, problems);
    if (caught.median() > HUGE_CATCH) {
      problems.warnFirst(
          table.name() + ", column " + table.nameOf(CatchSurveyFile.CATCH),
          "the median catch is "
              + Decimals.significant(caught.median(), 4)
              + " t, which is more than almost any fishery lands. If it is in kilograms or pounds, give it in tonnes.");
    }
    warnOfHugeCvs(table, CatchSurveyFile.SPRING_CV, springCv, problems);
    warnOfHugeCvs(table, CatchSurveyFile.FALL_CV, fallCv, problems);
  }

  private static void compareColumns(
      Measurements caught, Measurements spring, Measurements fall, Problems problems) {
    OutOfLine.compare(
        fall,
        caught,
        CATCH_AND_SURVEY_APART,
        "The surveys may be in kilograms, or the catches in thousands of tonnes. Give both in tonnes.",
        problems);
    String exchanged =
        "The two columns may be exchanged, or in different units. Give both in tonnes.";
    OutOfLine.compare(spring, fall, MOST_SPRING_OVER_FALL, exchanged, problems);
    if (fall.median() / caught.median() <= CATCH_AND_SURVEY_APART) {
      OutOfLine.compare(spring, caught, CATCH_AND_SURVEY_APART, exchanged, problems);
    }
    OutOfLine.compare(
        caught,
        fall,
        CATCH_AND_SURVEY_APART,
        "The catches may be in kilograms or pounds, or the surveys in thousands of tonnes or in the wrong column. Give both in tonnes.",
        problems);
    OutOfLine.compare(
        fall,
        spring,
        MOST_FALL_OVER_SPRING,
        "They may be in different units. Give both in tonnes.",
        problems);
  }

  private static void warnOfHugeCvs(
      Table table, Column column, Measurements cvs, Problems problems) {
    if (cvs.median() > HUGE_CV) {
      problems.warnFirst(
          table.name() + ", column " + table.nameOf(column),
          "most CVs are over 100%. The column may hold standard errors, or be exchanged with its survey. Give CVs in percent.");
    }
  }
}
