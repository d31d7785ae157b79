package org.catchlimit.projection.output;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.content.DataTable;

/** A stock's tables for the page and the workbook. */
final class StockTables {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("B100", "Unfished female spawning biomass at mean recruitment"),
          Map.entry("B40", "40% of B100: the control rule's kink"),
          Map.entry("B35", "35% of B100: the level of the status tests"),
          Map.entry("Mean_rec_total", "Mean past recruitment of both sexes"),
          Map.entry("CV_rec", "CV of inverse Gaussian recruitment"),
          Map.entry("F40", "F that leaves 40% of spawning per recruit"),
          Map.entry("F35", "F that leaves 35% of spawning per recruit"),
          Map.entry("Fabc", "Top of the rule for the ABC"),
          Map.entry("Fofl", "Top of the rule for the OFL"),
          Map.entry("steepness", "Steepness of the fitted curve"),
          Map.entry("sigmaR", "Standard deviation of log recruitment about the curve"),
          Map.entry("R0", "Unfished recruitment on the curve"),
          Map.entry("B0", "Unfished spawning biomass on the curve"),
          Map.entry("objective", "What the fit minimised"),
          Map.entry("Fmsy", "F of the greatest yield on the curve"),
          Map.entry("Bmsy", "Spawning biomass at Fmsy"),
          Map.entry("MSY", "Yield at Fmsy"));

  private StockTables() {}

  static DataTable constants(StockFindings stock) {
    return new DataTable(
        "Reference " + stock.name(),
        stock.name() + ": reference points. " + Wording.units(stock.assessed().stock()),
        List.of("Name", "Value", "Meaning"),
        LongTables.constants(stock.assessed()).entrySet().stream()
            .map(
                each ->
                    List.of(
                        DataTable.Entry.text(each.getKey()),
                        DataTable.Entry.digits(each.getValue(), 5),
                        DataTable.Entry.text(requireNonNull(MEANINGS.get(each.getKey())))))
            .toList());
  }

  static DataTable means(StockFindings stock, Variable variable) {
    boolean rate = variable == Variable.F;
    int decimals = rate ? 3 : Wording.decimals(stock.points().b100());
    return byYear(
        stock,
        PathFigures.shortName(variable),
        "mean "
            + PathFigures.name(variable)
            + " by alternative. "
            + (rate ? "It is per year." : Wording.units(stock.assessed().stock())),
        spread -> DataTable.Entry.fixed(spread.mean(variable), decimals));
  }

  static DataTable risks(StockFindings stock, Spread.Threshold threshold) {
    return byYear(
        stock,
        "Under " + threshold + "%",
        "probability that spawning biomass is under "
            + threshold
            + "% ("
            + Wording.amount(threshold.of(stock.points()))
            + "), by alternative. Those over one half are marked.",
        spread ->
            DataTable.Entry.fixed(spread.below(threshold), 3)
                .markedIf(spread.below(threshold) > 0.5));
  }

  private static DataTable byYear(
      StockFindings stock, String sheet, String caption, Function<Spread, DataTable.Entry> entry) {
    return DataTable.grid(
        sheet + " " + stock.name(),
        stock.name() + ": " + caption,
        "Year",
        stock.years(),
        year -> DataTable.Entry.plain(year),
        stock.projection().alternatives(),
        alternative -> Wording.alternative(alternative, stock),
        (year, alternative) -> entry.apply(stock.at(alternative, year)));
  }
}
