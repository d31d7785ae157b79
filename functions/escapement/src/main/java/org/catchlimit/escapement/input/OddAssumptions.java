package org.catchlimit.escapement.input;

import java.util.Collections;
import java.util.List;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Parameter;

/** Warns of assumptions that can be used, but look like another unit of time, or a percentage. */
final class OddAssumptions {
  /** Illex's weekly M is 0.01 to 0.13. The same a month would go up to 0.56. */
  private static final double HIGH_WEEKLY_M = 0.3;

  /** The same a day would be 0.0014 to 0.019. At 0.02 a week, a third outlive a year. */
  private static final double LOW_WEEKLY_MAX = 0.02;

  private static final double LOW_WEEKLY_MIN = 0.005;

  private static final double SHORT_SEASON = 8;
  private static final double WEEKS_OF_YEAR = 53;
  private static final double HIGH_F_OVER_M = 10;
  private static final double HIGH_STATUS = 5;
  private static final double HIGH_P_STAR = 0.5;

  private OddAssumptions() {}

  static void ofQ(Parameter q, String place, Problems problems) {
    if (q.max() > 1) {
      problems.warnFirst(
          place,
          "q goes above 1, so the survey would see more than is there. If it is in percent, divide it by 100.");
    }
  }

  static void ofM(Parameter m, String place, Problems problems) {
    String upTo = "M goes up to " + Decimals.plain(m.max()) + " a week, which is ";
    if (m.max() > HIGH_WEEKLY_M) {
      problems.warnFirst(
          place,
          upTo
              + "very high. If it is per season, divide it by seasonWeeks; if per month, by 4.35; if per year, by 52.");
    } else if (m.min() < LOW_WEEKLY_MIN && m.max() < LOW_WEEKLY_MAX) {
      problems.warnFirst(
          place,
          upTo
              + "very low for a stock that lives under a year. If it is per day, multiply it by 7.");
    }
  }

  static void ofSettings(Settings settings, Problems problems) {
    double weeks = settings.get(EscapementSettings.SEASON_WEEKS);
    if (weeks > WEEKS_OF_YEAR || weeks <= SHORT_SEASON) {
      problems.warnFirst(
          settings.place(EscapementSettings.SEASON_WEEKS),
          "a season of "
              + Decimals.plain(weeks)
              + (weeks > WEEKS_OF_YEAR
                  ? " weeks is longer than a year. If that is in days, divide it by 7."
                  : " weeks is very short. If that is in months, multiply it by 4.35; if in years, by 52."));
    }
    warnOfPercent(settings, EscapementSettings.F_OVER_M_THRESHOLDS, "F/M", HIGH_F_OVER_M, problems);
    warnOfPercent(settings, EscapementSettings.STOCK_STATUS, "B/Bmsy", HIGH_STATUS, problems);
    double pStar = settings.find(EscapementSettings.P_STAR).map(Collections::max).orElse(0.0);
    if (pStar > HIGH_P_STAR) {
      problems.warnFirst(
          settings.place(EscapementSettings.P_STAR),
          "a risk of "
              + Decimals.percent(pStar)
              + " is accepted, so a limit would more likely fail than not. If that is the chance of being safe, give 1 minus it.");
    }
  }

  private static void warnOfPercent(
      Settings settings,
      Setting<List<Double>> setting,
      String ratio,
      double high,
      Problems problems) {
    double most = Collections.max(settings.get(setting));
    if (most > high) {
      problems.warnFirst(
          settings.place(setting),
          ratio
              + " of "
              + Decimals.plain(most)
              + " is very high. If it is in percent, divide it by 100.");
    }
  }
}
