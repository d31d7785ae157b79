package org.catchlimit.indirect.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.MassBalance;
import org.catchlimit.indirect.model.Pope;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.Season;

/** Warns of settings that no method of this run uses, and of rates in another unit of time. */
record OddSettings(Inputs inputs, Problems problems) {
  /** The method's M is 0.2 to 3.92 a season. The same a week is under 0.16, and a year over 8. */
  private static final Range USUAL_HIGHEST_M = new Range(0.16, 8);

  /** At this M over all fitted periods, 2% of the stock would outlive them without any fishing. */
  private static final double MOST_DEPLETION_M = 4;

  void warn() {
    warnOfIdle();
    warnOfSeasonalM(IndirectSettings.ENVELOPE_M);
    warnOfSeasonalM(IndirectSettings.POPE_M);
    warnOfDepletionM();
  }

  private void warnOfIdle() {
    List<Season> seasons = inputs.seasons();
    if (seasons.stream().noneMatch(MassBalance::canUse)) {
      idle(under("massBalance"), "no year has a catch and both surveys");
    }
    if (seasons.isEmpty()) {
      idle(under("envelope"), "there is no catch_survey_data.csv");
      idle(List.of(CatchSurveyFile.CV_UNIT), "there is no catch_survey_data.csv");
    }
    if (new Pope(seasons, OptionalDouble.empty()).seasons().isEmpty()) {
      idle(under("pope"), "no year has a catch and a fall survey");
    }
    if (inputs.series().isEmpty()) {
      idle(under("depletion"), "there is no depletion.csv");
    }
    if (inputs.pings().isEmpty()) {
      List<Setting<?>> unused = new ArrayList<>(under("vms"));
      if (inputs.settings().isGiven(IndirectSettings.MEAN_F)) {
        unused.removeAll(
            List.of(IndirectSettings.MEAN_F, IndirectSettings.THETA, IndirectSettings.PHI));
      }
      idle(unused, "there is no vms_pings.csv");
    }
  }

  private void idle(List<? extends Setting<?>> settings, String because) {
    inputs.settings().warnOfNoEffect(settings, because, problems);
  }

  private static List<Setting<?>> under(String method) {
    return IndirectSettings.ALL.stream()
        .filter(setting -> setting.key().startsWith("indirect." + method + "."))
        .toList();
  }

  private void warnOfSeasonalM(Setting<List<Double>> setting) {
    double highest = Collections.max(inputs.settings().get(setting));
    if (highest < USUAL_HIGHEST_M.low() || highest > USUAL_HIGHEST_M.high()) {
      problems.warnFirst(
          inputs.settings().place(setting),
          "M goes up to "
              + Decimals.plain(highest)
              + " a season, which is very "
              + (highest < USUAL_HIGHEST_M.low()
                  ? "low. If it is per week, multiply it by the season's weeks."
                  : "high. If it is per year, multiply it by the season's share of the year."));
    }
  }

  private void warnOfDepletionM() {
    double m = inputs.settings().get(IndirectSettings.DEPLETION_M);
    int periods =
        inputs.series().stream().mapToInt(series -> series.removals().duration()).max().orElse(0);
    if (m * periods > MOST_DEPLETION_M) {
      problems.warnFirst(
          inputs.settings().place(IndirectSettings.DEPLETION_M),
          "M of "
              + Decimals.plain(m)
              + " a period comes to "
              + Decimals.significant(m * periods, 3)
              + " over the "
              + periods
              + " periods, which is very high. If it is per season or per year, divide it by the periods in one.");
    }
  }
}
