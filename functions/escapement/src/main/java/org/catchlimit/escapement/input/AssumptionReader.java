package org.catchlimit.escapement.input;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.engine.GridLimits;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Distribution;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * Lays the settings over the rows of inputtests.csv, and checks the assumptions that come of it.
 */
public final class AssumptionReader {
  private static final double SMALLEST = 1e-9;
  private static final double MOST_SEASON_M = 100;

  private final ParameterRows rows;
  private final Settings settings;
  private final Problems problems;
  private boolean sound = true;

  private AssumptionReader(ParameterRows rows, Settings settings, Problems problems) {
    this.rows = rows;
    this.settings = settings;
    this.problems = problems;
  }

  /**
   * From settings that give every range, as a finished run's do; nothing if a problem was reported.
   */
  public static Optional<Assumptions> read(Settings settings, double mostF, Problems problems) {
    return read(ParameterRows.none(mostF), settings, problems);
  }

  static Optional<Assumptions> read(ParameterRows rows, Settings settings, Problems problems) {
    var reader = new AssumptionReader(rows, settings, problems);
    return reader.assumptions().filter(reader::isWithinLimits);
  }

  private Optional<Assumptions> assumptions() {
    Parameter q = parameter(Unknown.Q);
    Parameter v = parameter(Unknown.V);
    Parameter m = parameter(Unknown.M);
    Parameter alpha = parameter(Unknown.SURVEY);
    double mostF = rows.mostF();
    Correlation correlation = correlation();
    double weeks = settings.get(EscapementSettings.SEASON_WEEKS);
    if (m != null && (m.max() * weeks > MOST_SEASON_M || m.min() * weeks < SMALLEST)) {
      refuse(
          place(Unknown.M),
          "over "
              + Decimals.plain(weeks)
              + " weeks, M comes to between "
              + Decimals.significant(m.min() * weeks, 4)
              + " and "
              + Decimals.significant(m.max() * weeks, 4)
              + "; expected 1e-9 to 100. Give M per week.");
    } else if (m != null) {
      OddAssumptions.ofM(m, place(Unknown.M), problems);
    }
    if (q != null) {
      OddAssumptions.ofQ(q, place(Unknown.Q), problems);
    }
    if (q == null || v == null || m == null || !sound || !rows.isSound() || !rows.allRead()) {
      return Optional.empty();
    }
    return Optional.of(
        new Assumptions(
            q,
            v,
            m,
            alpha,
            weeks,
            settings.get(EscapementSettings.SURVEY_ERROR),
            correlation,
            EscapementSettings.kept(settings, mostF)));
  }

  private Correlation correlation() {
    double qv = settings.get(EscapementSettings.Q_WITH_V);
    double qm = settings.get(EscapementSettings.Q_WITH_M);
    double vm = settings.get(EscapementSettings.V_WITH_M);
    if (Correlation.canHoldTogether(qv, qm, vm)) {
      return new Correlation(qv, qm, vm);
    }
    refuse(
        "setting correlation",
        "these three correlations cannot hold at once: their matrix is not positive definite. Make one of them weaker.");
    return Correlation.NONE;
  }

  private @Nullable Parameter parameter(Unknown unknown) {
    var overrides = EscapementSettings.Overrides.of(unknown);
    ParameterRows.Cells row = rows.row(unknown).orElse(null);
    boolean minGiven = settings.isGiven(overrides.min());
    boolean maxGiven = settings.isGiven(overrides.max());
    if (settings.isGiven(overrides.n()) && settings.find(overrides.n()).isEmpty()) {
      sound = false;
      return null;
    }
    if (row == null && !(minGiven && maxGiven && settings.find(overrides.n()).isPresent())) {
      boolean errorOff =
          unknown == Unknown.SURVEY
              && !minGiven
              && !maxGiven
              && settings.find(overrides.n()).orElse(1) == 1;
      if (!errorOff && rows.allRead()) {
        refuse(
            rows.file(),
            "there is no row for "
                + ParameterRows.name(unknown)
                + ". Add one with Min, Max and N.");
      }
      return null;
    }
    double min =
        bound(
            unknown, overrides.min(), (good, expected) -> requireNonNull(row).min(good, expected));
    double max =
        bound(
            unknown, overrides.max(), (good, expected) -> requireNonNull(row).max(good, expected));
    double n =
        settings
            .find(overrides.n())
            .map(Integer::doubleValue)
            .orElseGet(() -> requireNonNull(row).levels());
    Distribution distribution = settings.get(overrides.distribution()).distribution();
    if (Double.isNaN(min + max)) {
      sound = false;
      return null;
    }
    if (min > max) {
      refuse(
          place(unknown),
          "Min "
              + Decimals.plain(min)
              + " of "
              + ParameterRows.name(unknown)
              + " is above its Max "
              + Decimals.plain(max)
              + ". Put the lower value first.");
    } else if (distribution instanceof Distribution.Triangular peak
        && (peak.mode() < min || peak.mode() > max)) {
      refuse(
          settings.place(overrides.distribution()),
          "found the mode "
              + Decimals.plain(peak.mode())
              + "; expected one from Min "
              + Decimals.plain(min)
              + " to Max "
              + Decimals.plain(max)
              + ".");
    }
    if (min > max || Double.isNaN(n)) {
      sound = false;
      return null;
    }
    return Parameter.of(
        settings.getOrAddToRunId(overrides.min(), min),
        settings.getOrAddToRunId(overrides.max(), max),
        settings.getOrAddToRunId(overrides.n(), (int) n),
        distribution,
        settings.get(EscapementSettings.SPACING));
  }

  /** Min or Max, from the setting or else the file; NaN once a problem has been reported. */
  private double bound(
      Unknown unknown,
      Setting<Double> setting,
      BiFunction<DoublePredicate, String, Double> fromFile) {
    DoublePredicate good =
        value ->
            value >= SMALLEST
                && switch (unknown) {
                  case Q, M -> value <= 1000;
                  case V -> value <= 1;
                  case SURVEY -> value <= 1 - SMALLEST;
                };
    String expected =
        switch (unknown) {
          case Q -> "a catchability q above 0 (1e-9 to 1000)";
          case V -> "an availability v above 0 and at most 1";
          case M -> "a weekly M above 0 (1e-9 to 1000)";
          case SURVEY -> "a probability I.f.alpha above 0 and below 1";
        };
    Optional<Double> given = settings.find(setting);
    if (given.isPresent() && !good.test(given.get())) {
      refuse(
          settings.place(setting),
          "found " + Decimals.plain(given.get()) + "; expected " + expected + ".");
      return Double.NaN;
    }
    // A setting that is given and has no value was refused when it was read.
    return given.orElseGet(
        () -> settings.isGiven(setting) ? Double.NaN : fromFile.apply(good, expected));
  }

  private String place(Unknown unknown) {
    var overrides = EscapementSettings.Overrides.of(unknown);
    ParameterRows.Cells row = rows.row(unknown).orElse(null);
    List<Setting<Double>> ends = List.of(overrides.max(), overrides.min());
    return Stream.concat(
            ends.stream().filter(settings::isOnCommandLine),
            ends.stream().filter(settings::isGiven))
        .map(settings::place)
        .findFirst()
        .orElse(row == null ? rows.file() : row.place());
  }

  private void refuse(String place, String cause) {
    sound = false;
    problems.error(place, cause);
  }

  private boolean isWithinLimits(Assumptions assumptions) {
    if (assumptions.realizations() > GridLimits.MOST_REALIZATIONS) {
      refuse(
          rows.file() + ", column N",
          "the levels make "
              + Decimals.significant(assumptions.realizations(), 4)
              + " realizations a year, and the limit is 10^12. Use fewer levels.");
    } else if (assumptions.isWeighted() && assumptions.cells() > GridLimits.MOST_WEIGHTED_CELLS) {
      refuse(
          "setting correlation",
          "q, v and M have "
              + Decimals.grouped(assumptions.cells())
              + " combinations, and the limit with correlation is 4 million. Use fewer levels.");
    }
    return sound;
  }
}
