package org.catchlimit.escapement.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.fishery.QuotaFile;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.result.Percentiles;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.Thresholds;

/**
 * Makes a study of data that have been read. It opens no file, so the page runs the same checks.
 */
public final class StudyReader {
  private static final double MOST_ROWS = 20e6;

  private final Optional<Grid> grid;
  private final Settings settings;
  private final Problems problems;

  /**
   * The grid is absent if the assumptions were refused; the other problems are still looked for.
   */
  public StudyReader(Optional<Grid> grid, Settings settings, Problems problems) {
    this.grid = grid;
    this.settings = settings;
    this.problems = problems;
    OddAssumptions.ofSettings(settings, problems);
    grid.ifPresent(sound -> IdleSettings.warn(sound.assumptions(), settings, problems));
  }

  /** The study, or all problems so far, thrown. */
  public Study read(List<CatchSurveyYear> inFile, List<Double> quotas) {
    Optional<Double> currentQuota = settings.find(EscapementSettings.CURRENT_QUOTA);
    currentQuota.ifPresent(
        quota ->
            QuotaFile.warnOfUnits(
                List.of(quota),
                settings.place(EscapementSettings.CURRENT_QUOTA),
                inFile,
                problems));
    List<CatchSurveyYear> rows =
        AddedYear.among(
            inFile, grid.isPresent() && grid.get().assumptions().usesCv(), settings, problems);
    var years = new UsableYears(rows, grid, settings, problems);
    var thresholds =
        new Thresholds(
            settings.get(EscapementSettings.ESCAPEMENT_THRESHOLDS),
            settings.get(EscapementSettings.F_OVER_M_THRESHOLDS),
            settings.get(EscapementSettings.JOINT_F_OVER_M));
    checkSizeOfOutput(years.seasons.size(), quotas.size(), thresholds);
    problems.throwIfAny();
    if (!grid().canBeWeighted()) {
      problems.error(
          "setting correlation",
          "it is too near perfect for these levels to keep equal weights. Use a weaker one, or other numbers of levels.");
      throw problems.failure();
    }
    return new Study(
        rows,
        years.seasons,
        years.skipped,
        quotas,
        grid().assumptions(),
        settings.get(EscapementSettings.HOLD_BIOMASS),
        thresholds,
        EscapementSettings.acceptableRisks(settings),
        currentQuota.map(OptionalDouble::of).orElseGet(OptionalDouble::empty),
        EscapementSettings.range(settings, EscapementSettings.VMS_F_RANGE));
  }

  /** There is one once {@link #read} has passed. */
  public Grid grid() {
    return grid.orElseThrow();
  }

  private void checkSizeOfOutput(int years, int quotas, Thresholds thresholds) {
    double escapements = thresholds.escapement().size();
    double ratios = thresholds.fOverM().size();
    double percentiles = years * (4 + 2.0 * quotas) * Percentiles.COUNT;
    double yearlyRisks = years * (1.0 + quotas) * (2 * escapements + ratios);
    double meanRisks = 2.0 * quotas * (escapements + ratios + escapements * ratios);
    double rows = percentiles + yearlyRisks + meanRisks;
    if (rows > MOST_ROWS) {
      problems.error(
          settings.isGiven(EscapementSettings.QUOTAS)
              ? settings.place(EscapementSettings.QUOTAS)
              : QuotaFile.TABLE.fileName(),
          Decimals.count(quotas, "quota")
              + " in "
              + Decimals.count(years, "year")
              + " make "
              + Decimals.grouped(rows)
              + " rows of output, and the limit is 20 million. List fewer quotas: the limit quota is found between them anyway.");
    }
  }
}
