package org.catchlimit.escapement.input;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.engine.GridLimits;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Distribution;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Unknown;
import org.jspecify.annotations.Nullable;

/** Reads inputtests.csv, and lays the settings over it. */
final class ParameterFile {
  private static final Column NAME = Column.required("Par.Name", "Parameter").asKey();
  private static final Column MIN = Column.required("Min");
  private static final Column MAX = Column.required("Max");
  private static final Column N = Column.required("N");
  private static final String F_RANGE = "F.range";
  private static final Map<Unknown, String> ROW_NAMES =
      Map.of(Unknown.Q, "q", Unknown.V, "v", Unknown.M, "M", Unknown.SURVEY, "I.f.alpha");
  private static final List<String> ALL_NAMES = List.of("q", "v", "M", "I.f.alpha", F_RANGE);
  private static final double DEFAULT_MOST_F = 5;
  private static final double SMALLEST = 1e-9;
  private static final double MOST_SEASON_M = 100;

  static final TableSpec TABLE =
      new TableSpec(
          List.of("inputtests", "inputtest"),
          List.of(NAME, MIN, MAX, N),
          100,
          Set.of(TableSpec.Trait.LOOSE_ENDS));

  private final Settings settings;
  private final Problems problems;
  private final String file;
  private final Map<String, Row> rows = new HashMap<>();
  private boolean sound = true;

  private ParameterFile(Settings settings, Problems problems, String file) {
    this.settings = settings;
    this.problems = problems;
    this.file = file;
  }

  /** The assumptions; nothing if a problem with them was reported. */
  static Optional<Assumptions> read(Tables tables, Settings settings, Problems problems) {
    return tables
        .open(TABLE, problems)
        .flatMap(
            table -> {
              var file = new ParameterFile(settings, problems, table.name());
              boolean allRead = table.forEachRow(problems, file::add);
              return file.assumptions(allRead);
            });
  }

  private void add(Row row) {
    if (TABLE.columns().stream().allMatch(row::isMissing)) {
      return;
    }
    Optional<String> name =
        ALL_NAMES.stream()
            .filter(known -> Column.folded(known).equals(Column.folded(row.text(NAME))))
            .findFirst();
    Row earlier = name.isEmpty() ? null : rows.putIfAbsent(name.get(), row);
    if (name.isEmpty()) {
      row.refuse(NAME, Words.or(ALL_NAMES));
    } else if (earlier != null) {
      row.refuse(NAME, "each parameter once, and this one is also on line " + earlier.line());
    }
    sound &= row.isSound();
  }

  private Optional<Assumptions> assumptions(boolean allRead) {
    Parameter q = parameter(Unknown.Q, allRead);
    Parameter v = parameter(Unknown.V, allRead);
    Parameter m = parameter(Unknown.M, allRead);
    Parameter alpha = parameter(Unknown.SURVEY, allRead);
    double mostF = mostF();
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
    if (q == null || v == null || m == null || !sound || !allRead) {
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

  private @Nullable Parameter parameter(Unknown unknown, boolean allRead) {
    var overrides = EscapementSettings.Overrides.of(unknown);
    Row row = rows.get(ROW_NAMES.get(unknown));
    boolean minGiven = settings.isGiven(overrides.min());
    boolean maxGiven = settings.isGiven(overrides.max());
    if (row == null && !(minGiven && maxGiven && settings.find(overrides.n()).isPresent())) {
      boolean errorOff =
          unknown == Unknown.SURVEY
              && !minGiven
              && !maxGiven
              && settings.find(overrides.n()).orElse(1) == 1;
      if (!errorOff && allRead) {
        refuse(
            file,
            "there is no row for " + ROW_NAMES.get(unknown) + ". Add one with Min, Max and N.");
      }
      return null;
    }
    double min = bound(unknown, row, MIN, overrides.min());
    double max = bound(unknown, row, MAX, overrides.max());
    double n =
        settings
            .find(overrides.n())
            .map(Integer::doubleValue)
            .orElseGet(
                () ->
                    requireNonNull(row)
                        .required(
                            N,
                            count ->
                                count == Math.rint(count)
                                    && count >= 1
                                    && count <= GridLimits.MOST_LEVELS,
                            "a whole number of levels, from 1 to the limit of 1,000,000"));
    Distribution distribution = settings.get(overrides.distribution()).distribution();
    if (min > max) {
      refuse(
          place(unknown),
          "Min "
              + Decimals.plain(min)
              + " of "
              + ROW_NAMES.get(unknown)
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
    if (!(min <= max) || Double.isNaN(n)) {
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
  private double bound(Unknown unknown, @Nullable Row row, Column column, Setting<Double> setting) {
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
    return given.orElseGet(
        () -> row == null ? Double.NaN : row.requiredShare(column, good, expected));
  }

  /** The Min of F.range only bounded the R script's root finder. It is checked, and not used. */
  private double mostF() {
    Row row = rows.get(F_RANGE);
    if (row == null) {
      return DEFAULT_MOST_F;
    }
    double min = row.number(MIN, f -> f >= 0, "an F of 0 or more").orElse(0);
    double max = row.required(MAX, f -> f > 0, "an F above 0");
    if (min > max) {
      row.refuse(MIN, "a Min that is not above the Max of " + Decimals.plain(max));
    }
    sound &= row.isSound();
    return max;
  }

  private String place(Unknown unknown) {
    var overrides = EscapementSettings.Overrides.of(unknown);
    Row row = rows.get(ROW_NAMES.get(unknown));
    return Stream.of(overrides.max(), overrides.min())
        .filter(settings::isGiven)
        .map(settings::place)
        .findFirst()
        .orElse(row == null ? file : row.place());
  }

  private void refuse(String place, String cause) {
    sound = false;
    problems.error(place, cause);
  }
}
