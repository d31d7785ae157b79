package org.catchlimit.escapement.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.fishery.QuotaFile;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.GridLimits;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.result.Percentiles;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.Thresholds;

/**
 * One scenario of the escapement analysis, read and checked.
 *
 * @param diagnostics whether the checks on the advice are wanted
 */
public record Inputs(Study study, Grid grid, boolean diagnostics) {
  /** The table that no other analysis reads. */
  public static final TableSpec PARAMETERS = ParameterFile.TABLE;

  /** The three tables. */
  public static final List<TableSpec> TABLES =
      List.of(CatchSurveyFile.TABLE, ParameterFile.TABLE, QuotaFile.TABLE);

  private static final double MOST_ROWS = 20e6;

  /** Reads a folder, or throws all its problems. */
  public static Inputs read(Tables tables, Settings settings, Problems problems) {
    Optional<Assumptions> assumptions =
        ParameterFile.read(tables, settings, problems)
            .filter(read -> isWithinLimits(read, problems));
    OddAssumptions.ofSettings(settings, problems);
    assumptions.ifPresent(read -> IdleSettings.warn(read, settings, problems));
    Optional<Grid> grid = assumptions.map(Grid::new);
    List<CatchSurveyYear> rows =
        CatchSurveyFile.read(
            tables, settings, assumptions.map(Assumptions::usesCv).orElse(false), problems);
    List<Double> quotas = quotas(tables, settings, rows, problems);
    var years = new UsableYears(rows, grid, settings, problems);
    var thresholds =
        new Thresholds(
            settings.get(EscapementSettings.ESCAPEMENT_THRESHOLDS),
            settings.get(EscapementSettings.F_OVER_M_THRESHOLDS),
            settings.get(EscapementSettings.JOINT_F_OVER_M));
    double outputRows = outputRows(years.seasons.size(), quotas.size(), thresholds);
    if (outputRows > MOST_ROWS) {
      problems.error(
          settings.isGiven(EscapementSettings.QUOTAS)
              ? settings.place(EscapementSettings.QUOTAS)
              : QuotaFile.TABLE.fileName(),
          Decimals.count(quotas.size(), "quota")
              + " in "
              + Decimals.count(years.seasons.size(), "year")
              + " make "
              + Decimals.grouped(outputRows)
              + " rows of output, and the limit is 20 million. List fewer quotas: the limit quota is found between them anyway.");
    }
    problems.throwIfAny();
    var study =
        new Study(
            rows,
            years.seasons,
            years.skipped,
            quotas,
            assumptions.orElseThrow(),
            settings.get(EscapementSettings.HOLD_BIOMASS),
            thresholds,
            EscapementSettings.acceptableRisks(settings),
            settings
                .find(EscapementSettings.CURRENT_QUOTA)
                .map(OptionalDouble::of)
                .orElseGet(OptionalDouble::empty),
            EscapementSettings.range(settings, EscapementSettings.VMS_F_RANGE));
    return new Inputs(study, grid.orElseThrow(), settings.get(EscapementSettings.DIAGNOSTICS));
  }

  private static List<Double> quotas(
      Tables tables, Settings settings, List<CatchSurveyYear> rows, Problems problems) {
    settings
        .find(EscapementSettings.CURRENT_QUOTA)
        .ifPresent(
            quota ->
                QuotaFile.warnOfUnits(
                    List.of(quota),
                    settings.place(EscapementSettings.CURRENT_QUOTA),
                    rows,
                    problems));
    if (!settings.isGiven(EscapementSettings.QUOTAS)) {
      return QuotaFile.read(tables, rows, problems);
    }
    List<Double> quotas =
        settings.find(EscapementSettings.QUOTAS).map(List::copyOf).orElse(List.of());
    QuotaFile.warnOfUnits(quotas, settings.place(EscapementSettings.QUOTAS), rows, problems);
    if (tables.has(QuotaFile.TABLE) && !settings.isOnCommandLine(EscapementSettings.QUOTAS)) {
      problems.warn(
          settings.place(EscapementSettings.QUOTAS),
          "it replaces "
              + QuotaFile.TABLE.fileName()
              + ", which is not read. Remove one of the two.");
    }
    return quotas;
  }

  private static boolean isWithinLimits(Assumptions assumptions, Problems problems) {
    if (assumptions.realizations() > GridLimits.MOST_REALIZATIONS) {
      problems.error(
          ParameterFile.TABLE.fileName() + ", column N",
          "the levels make "
              + Decimals.significant(assumptions.realizations(), 4)
              + " realizations a year, and the limit is 10^12. Use fewer levels.");
      return false;
    }
    if (assumptions.isWeighted() && assumptions.cells() > GridLimits.MOST_WEIGHTED_CELLS) {
      problems.error(
          "setting correlation",
          "q, v and M have "
              + Decimals.grouped(assumptions.cells())
              + " combinations, and the limit with correlation is 4 million. Use fewer levels.");
      return false;
    }
    return true;
  }

  private static double outputRows(double years, double quotas, Thresholds thresholds) {
    int escapements = thresholds.escapement().size();
    int ratios = thresholds.fOverM().size();
    return years * (4 + 2 * quotas) * Percentiles.COUNT
        + years * (1 + quotas) * (2 * escapements + ratios)
        + 2 * quotas * (escapements + ratios + escapements * ratios);
  }
}
