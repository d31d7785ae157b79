package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.indirect.input.IndirectSettings;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.SpatialModel;

/**
 * The spatial model for one season, or for all.
 *
 * @param model for all seasons, each cell counts once a season, so that F stays per season
 * @param pooled with the seasons' effort summed into cells as if they were one
 * @param meanF the least and most over q and γ, unless a setting gives it
 */
record VmsYear(
    Effort effort, SpatialModel model, SpatialModel pooled, Range meanF, Settings settings) {
  /** Each season, and last all together. */
  static List<VmsYear> of(List<Effort> efforts, Settings settings) {
    List<Effort.Cell> everySeason =
        efforts.stream()
            .filter(effort -> effort.year().isPresent())
            .flatMap(effort -> effort.cells().stream())
            .toList();
    List<VmsYear> years = new ArrayList<>();
    for (Effort effort : efforts) {
      var pooled = new SpatialModel(effort.cells());
      SpatialModel model = effort.year().isPresent() ? pooled : new SpatialModel(everySeason);
      Range meanF =
          settings
              .find(IndirectSettings.MEAN_F)
              .map(given -> new Range(given, given))
              .orElseGet(
                  () ->
                      over(
                          settings.get(IndirectSettings.Q),
                          settings.get(IndirectSettings.GAMMA),
                          model::meanF));
      years.add(new VmsYear(effort, model, pooled, meanF, settings));
    }
    return years;
  }

  WholeStock wholeStock() {
    return new WholeStock(meanF, settings);
  }

  /** Over all four grids. */
  Range wholeStockF() {
    return wholeStock().range();
  }

  /** The year as a file has it. */
  Object inFile() {
    return effort.year().isPresent() ? (Object) effort.year().getAsInt() : "all";
  }

  String name() {
    return effort.year().isPresent() ? String.valueOf(effort.year().getAsInt()) : "all years";
  }

  private static Range over(List<Double> rows, List<Double> columns, DoubleBinaryOperator value) {
    return Range.of(
        rows.stream()
            .flatMapToDouble(
                row -> columns.stream().mapToDouble(column -> value.applyAsDouble(row, column))));
  }
}
