package org.catchlimit.escapement.input;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.fishery.QuotaFile;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Grid;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Percentiles;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Thresholds;

/**
 * One scenario of the escapement analysis, read and checked.
 *
 * @param rows every row of the catch file
 * @param seasons the years that are used
 * @param skipped the chosen years that cannot be used, each with the reason
 * @param vmsFRange two values of F per season, or none
 */
public record Inputs(
    List<CatchSurveyYear> rows,
    List<Season> seasons,
    SortedMap<Integer, String> skipped,
    List<Double> quotas,
    Grid grid,
    Hold hold,
    Thresholds thresholds,
    List<Double> stockStatus,
    List<Double> vmsFRange,
    boolean diagnostics) {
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
    List<Double> quotas = QuotaFile.read(tables, rows, problems);
    var years = new UsableYears(rows, grid, settings, problems);
    var thresholds =
        new Thresholds(
            settings.get(EscapementSettings.ESCAPEMENT_THRESHOLDS),
            settings.get(EscapementSettings.F_OVER_M_THRESHOLDS),
            settings.get(EscapementSettings.JOINT_F_OVER_M));
    double outputRows = outputRows(years.seasons.size(), quotas.size(), thresholds);
    if (outputRows > MOST_ROWS) {
      problems.error(
          QuotaFile.TABLE.fileName(),
          Decimals.count(quotas.size(), "quota")
              + " in "
              + Decimals.count(years.seasons.size(), "year")
              + " make "
              + Decimals.grouped(outputRows)
              + " rows of output, and the limit is 20 million. List fewer quotas: the limit quota is found between them anyway.");
    }
    problems.throwIfAny();
    return new Inputs(
        rows,
        years.seasons,
        years.skipped,
        quotas,
        grid.orElseThrow(),
        settings.get(EscapementSettings.HOLD_BIOMASS),
        thresholds,
        settings.get(EscapementSettings.STOCK_STATUS),
        settings.find(EscapementSettings.VMS_F_RANGE).orElse(List.of()),
        settings.get(EscapementSettings.DIAGNOSTICS));
  }

  private static boolean isWithinLimits(Assumptions assumptions, Problems problems) {
    if (assumptions.realizations() > Assumptions.MOST_REALIZATIONS) {
      problems.error(
          ParameterFile.TABLE.fileName() + ", column N",
          "the levels make "
              + Decimals.significant(assumptions.realizations(), 4)
              + " realizations a year, and the limit is 10^12. Use fewer levels.");
      return false;
    }
    if (assumptions.isWeighted() && assumptions.cells() > (double) Correlation.MOST_CELLS) {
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

  public Assumptions assumptions() {
    return grid.assumptions();
  }

  /** The first and last year of the catch file, as in 1997-2022. */
  public String span() {
    return rows.get(0).year() + "-" + rows.get(rows.size() - 1).year();
  }

  public List<Double> pStars() {
    return stockStatus.stream().map(RiskPolicy::pStar).toList();
  }

  /** At most so many of the quotas, evenly picked, with the first and the last. */
  public List<Double> someQuotas(int most) {
    return quotas.size() <= most
        ? quotas
        : IntStream.range(0, most)
            .mapToObj(i -> quotas.get(i * (quotas.size() - 1) / (most - 1)))
            .toList();
  }
}
