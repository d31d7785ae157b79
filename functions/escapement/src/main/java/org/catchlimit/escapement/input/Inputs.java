package org.catchlimit.escapement.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchlimit.core.contract.CommonSettings;
import org.catchlimit.core.contract.Output;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.fishery.QuotaFile;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.result.Recipe;
import org.catchlimit.escapement.result.Study;

/**
 * One scenario of the escapement analysis, read and checked.
 *
 * @param diagnostics whether the checks on the advice are wanted
 * @param recipe for the page, if there is to be one
 */
public record Inputs(Study study, Grid grid, boolean diagnostics, Optional<Recipe> recipe) {
  /** The table that no other analysis reads. */
  public static final TableSpec PARAMETERS = ParameterFile.TABLE;

  /** The three tables. */
  public static final List<TableSpec> TABLES =
      List.of(CatchSurveyFile.TABLE, ParameterFile.TABLE, QuotaFile.TABLE);

  /** Reads a folder, or throws all its problems. */
  public static Inputs read(Tables tables, Settings settings, Problems problems) {
    Optional<Assumptions> assumptions =
        ParameterFile.read(tables, problems)
            .flatMap(rows -> AssumptionReader.read(rows, settings, problems));
    IdleSettings.ofOutputs(settings, problems);
    var reader = new StudyReader(assumptions.map(Grid::new), settings, problems);
    List<CatchSurveyYear> rows =
        CatchSurveyFile.read(
            tables, settings, assumptions.map(Assumptions::usesCv).orElse(false), problems);
    Study study = reader.read(rows, quotas(tables, settings, rows, problems));
    boolean hasPage = settings.get(CommonSettings.OUTPUTS).contains(Output.REPORT);
    return new Inputs(
        study,
        reader.grid(),
        settings.get(EscapementSettings.DIAGNOSTICS),
        hasPage ? Optional.of(recipe(tables, settings)) : Optional.empty());
  }

  private static Recipe recipe(Tables tables, Settings settings) {
    Map<String, String> overrides = asText(settings.differingFromFolder());
    for (String key : SettingsFile.read(tables, new Problems()).settings().fields().keySet()) {
      for (Setting<?> batch : List.of(CommonSettings.SCENARIOS, CommonSettings.SWEEP)) {
        if (key.equals(batch.key()) || key.startsWith(batch.key() + ".")) {
          overrides.put(batch.key(), "none");
        }
      }
    }
    return new Recipe(asText(settings.changingResults()), overrides);
  }

  /** Of the settings that bear on the numbers. */
  private static Map<String, String> asText(Map<String, Object> settings) {
    Map<String, String> texts = new LinkedHashMap<>();
    settings.forEach((key, value) -> texts.put(key, Value.of(value, "").shown()));
    Stream.of(
            CommonSettings.ANALYSIS,
            CommonSettings.STOCK,
            CommonSettings.NOTE,
            CommonSettings.OUTPUTS)
        .forEach(setting -> texts.remove(setting.key()));
    return texts;
  }

  private static List<Double> quotas(
      Tables tables, Settings settings, List<CatchSurveyYear> rows, Problems problems) {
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
}
