package org.catchlimit.indirect.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.indirect.model.Season;

/** Checks the years of catch_survey_data.csv, and says which method has to do without which. */
final class Seasons {
  private static final String FILE = CatchSurveyFile.TABLE.fileName();

  private Seasons() {}

  static List<Season> of(List<CatchSurveyYear> years, Problems problems) {
    List<Season> seasons = new ArrayList<>();
    for (CatchSurveyYear year : years) {
      if (year.fall().tonnes().orElse(1) == 0) {
        problems.error(
            year.place() + ", column I.f.t",
            "found 0, from which biomass cannot be estimated. Write NA if the year had no fall survey.");
      }
      seasons.add(
          new Season(
              year.year(), year.catchTonnes(), year.spring().tonnes(), year.fall().tonnes()));
    }
    if (!problems.any() && seasons.stream().noneMatch(Envelope::canUse)) {
      problems.error(
          FILE, "no year can be used. A year needs a catch above 0, or a catch and a fall survey.");
    }
    warn(seasons, season -> season.caught().isEmpty(), "no catch, so no bounds", problems);
    warn(
        seasons,
        season -> season.fall().isEmpty(),
        "no fall survey, so no mass balance, escapement or bounds from the survey",
        problems);
    warn(
        seasons,
        season -> season.spring().isEmpty(),
        "no spring survey, so no mass balance",
        problems);
    warn(
        seasons,
        season -> season.caught().orElse(1) == 0,
        "a catch of 0, so no bounds from the catch",
        problems);
    return seasons;
  }

  private static void warn(
      List<Season> seasons, Predicate<Season> lacking, String what, Problems problems) {
    List<Integer> years = seasons.stream().filter(lacking).map(Season::year).toList();
    if (!years.isEmpty()) {
      problems.warn(
          FILE, Words.years(years) + (years.size() == 1 ? " has " : " have ") + what + ".");
    }
  }
}
