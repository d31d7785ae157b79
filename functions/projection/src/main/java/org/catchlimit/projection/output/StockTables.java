package org.catchlimit.projection.output;

import java.util.List;
import java.util.function.Function;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.content.DataTable;

/** A stock's tables for the page and the workbook. */
final class StockTables {
  private StockTables() {}

  static DataTable constants(StockFindings stock) {
    return new DataTable(
        "Reference " + stock.name(),
        stock.name() + ": reference points. " + Wording.units(stock.assessed().stock()),
        List.of("Name", "Value", "Meaning"),
        Constant.of(stock.assessed()).entrySet().stream()
            .map(
                each ->
                    List.of(
                        DataTable.Entry.text(each.getKey().label),
                        DataTable.Entry.digits(each.getValue(), 5),
                        DataTable.Entry.text(each.getKey().meaning)))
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
