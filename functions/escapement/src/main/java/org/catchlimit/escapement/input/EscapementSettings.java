package org.catchlimit.escapement.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.escapement.engine.GridLimits;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.SurveyError;
import org.catchlimit.escapement.model.Unknown;

/** The settings of the escapement analysis. */
public final class EscapementSettings {
  private static final int MOST_THRESHOLDS = 20;
  private static final Kind<Double> RATIO =
      Kind.number(r -> r > 0 && r <= 1000, "a ratio above 0, such as 0.666, and at most 1000");
  private static final Kind<Double> ANY_NUMBER = Kind.number(number -> true, "a number");

  static final Setting<Double> SEASON_WEEKS =
      Setting.of(
          "seasonWeeks",
          Kind.number(
              weeks -> weeks > 0 && weeks <= 520, "a number of weeks above 0 and at most 520"),
          25.0);
  static final Setting<Hold> HOLD_BIOMASS =
      Setting.of("holdBiomass", Kind.choice(Hold.class), Hold.FINAL);
  static final Setting<Spacing> SPACING =
      Setting.of("spacing", Kind.choice(Spacing.class), Spacing.ENDPOINTS);
  static final Setting<List<Double>> ESCAPEMENT_THRESHOLDS =
      Setting.of(
          "escapementThresholds",
          Kind.sorted(
              Kind.number(t -> t > 0 && t < 1, "a share between 0 and 1, such as 0.5 for 50%"),
              MOST_THRESHOLDS),
          List.of(0.35, 0.4, 0.5, 0.6, 0.75));
  static final Setting<List<Double>> F_OVER_M_THRESHOLDS =
      Setting.of(
          "fOverMThresholds",
          Kind.sorted(RATIO, MOST_THRESHOLDS),
          List.of(0.33, 0.5, 0.666, 1.0, 1.5));
  static final Setting<Double> JOINT_F_OVER_M = Setting.of("jointFOverM", RATIO, 1.0);
  static final Setting<List<Double>> STOCK_STATUS =
      Setting.of(
          "stockStatus",
          Kind.sorted(
              Kind.number(
                  b -> b >= 0 && b <= 20, "B/Bmsy from 0 to 20, such as 0.5 for half of Bmsy"),
              MOST_THRESHOLDS),
          List.of(0.5, 1.0, 1.5));
  static final Setting<List<Double>> P_STAR =
      Setting.optional(
          "pStar",
          Kind.sorted(
              Kind.number(
                  p -> p >= 0 && p < 1,
                  "an acceptable risk from 0 to under 1, such as 0.2 for 20%"),
              MOST_THRESHOLDS));
  static final Setting<Double> CURRENT_QUOTA = Setting.optional("currentQuota", QuotaList.TONNES);
  public static final Setting<List<Double>> QUOTAS = Setting.optional("quotas", QuotaList::parse);
  static final Setting<List<Double>> KEEP_START_BIOMASS =
      keptRange("keep.startBiomass", "a starting biomass in tonnes, 0 or more");
  static final Setting<List<Double>> KEEP_F =
      keptRange("keep.f", "a fishing mortality per season, 0 or more");
  static final Setting<Years> YEARS = Setting.of("years", Years::parse, Years.ALL);
  static final Setting<SurveyError> SURVEY_ERROR =
      Setting.of("surveyError", Kind.choice(SurveyError.class), SurveyError.NORMAL);
  static final Setting<Double> Q_WITH_V = correlation("q-v");
  static final Setting<Double> Q_WITH_M = correlation("q-M");
  static final Setting<Double> V_WITH_M = correlation("v-M");
  static final Setting<Boolean> DIAGNOSTICS = Setting.of("diagnostics", Kind.flag(), true);
  static final Setting<List<Double>> VMS_F_RANGE =
      Setting.optional(
          "vmsFRange",
          Kind.range(Kind.number(f -> f > 0, "a fishing mortality per season, above 0")));

  public static final Setting<Integer> QUOTAS_PER_SLICE =
      new Setting<>("quotasPerSlice", Kind.integer(1, 1_000_000), null, false);
  public static final Setting<Integer> GRID_PARTS =
      Setting.optional("gridParts", Kind.integer(1, 1_000_000));
  public static final Setting<Double> SKETCH_ACCURACY =
      Setting.optional(
          "sketchAccuracy",
          Kind.number(a -> a >= 0.0001 && a <= 0.1, "a relative accuracy from 0.0001 to 0.1"));

  /** The settings that override one row of inputtests.csv. */
  record Overrides(
      Setting<Double> min,
      Setting<Double> max,
      Setting<Integer> n,
      Setting<DistributionSetting> distribution) {
    static Overrides of(Unknown unknown) {
      String prefix = "parameters." + unknown.symbol();
      return new Overrides(
          Setting.optional(prefix + ".min", ANY_NUMBER),
          Setting.optional(prefix + ".max", ANY_NUMBER),
          Setting.optional(prefix + ".n", Kind.integer(1, GridLimits.MOST_LEVELS)),
          Setting.of(
              prefix + ".distribution", DistributionSetting::parse, DistributionSetting.UNIFORM));
    }
  }

  private EscapementSettings() {}

  public static List<Setting<?>> all() {
    List<Setting<?>> all =
        new ArrayList<>(
            List.of(
                SEASON_WEEKS,
                HOLD_BIOMASS,
                SPACING,
                ESCAPEMENT_THRESHOLDS,
                F_OVER_M_THRESHOLDS,
                JOINT_F_OVER_M,
                STOCK_STATUS,
                P_STAR,
                CURRENT_QUOTA,
                QUOTAS,
                YEARS,
                CatchSurveyFile.CV_UNIT,
                SURVEY_ERROR));
    all.addAll(AddedYear.SETTINGS);
    for (Unknown unknown : Unknown.values()) {
      Overrides overrides = Overrides.of(unknown);
      all.addAll(List.of(overrides.min, overrides.max, overrides.n));
      if (unknown != Unknown.SURVEY) {
        all.add(overrides.distribution);
      }
    }
    all.addAll(
        List.of(
            Q_WITH_V,
            Q_WITH_M,
            V_WITH_M,
            KEEP_START_BIOMASS,
            KEEP_F,
            DIAGNOSTICS,
            VMS_F_RANGE,
            QUOTAS_PER_SLICE,
            GRID_PARTS,
            SKETCH_ACCURACY));
    return all;
  }

  /** What the settings keep, under the most F that inputtests.csv allows. */
  static Kept kept(Settings settings, double mostF) {
    return new Kept(
        mostF,
        range(settings, KEEP_START_BIOMASS).orElse(Range.ANY),
        range(settings, KEEP_F).orElse(Range.ANY));
  }

  static Optional<Range> range(Settings settings, Setting<List<Double>> lowAndHigh) {
    return settings.find(lowAndHigh).map(ends -> new Range(ends.get(0), ends.get(1)));
  }

  static List<AcceptableRisk> acceptableRisks(Settings settings) {
    return settings
        .find(P_STAR)
        .map(given -> given.stream().map(AcceptableRisk::given).toList())
        .orElseGet(
            () -> settings.get(STOCK_STATUS).stream().map(AcceptableRisk::atStatus).toList());
  }

  private static Setting<List<Double>> keptRange(String key, String expected) {
    Kind<List<Double>> pair = Kind.range(Kind.number(value -> value >= 0, expected));
    return Setting.optional(
        key,
        value -> {
          List<Double> ends = pair.parse(value);
          if (ends.get(0).equals(ends.get(1))) {
            throw new Kind.Mismatch(
                value, "a low and a higher value; these leave no room between them");
          }
          return ends;
        });
  }

  private static Setting<Double> correlation(String pair) {
    return Setting.of(
        "correlation." + pair,
        Kind.number(
            r -> Math.abs(r) < 1,
            "a correlation between -1 and 1, so that the matrix is positive definite"),
        0.0);
  }
}
