package org.catchlimit.projection.output;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Listing;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Biology;
import org.catchlimit.projection.model.Moments;
import org.catchlimit.projection.model.ReferencePoints;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.content.DataTable;

/** The table that heads an assessment: means under alternative 2 in the two years after Y. */
record TwoYearTable(StockFindings stock) {
  List<Integer> years() {
    return List.of(stock.inputs().assessmentYear() + 1, stock.inputs().assessmentYear() + 2);
  }

  /** One cell. What was not projected is empty. */
  DataTable.Entry entry(Quantity quantity, int year) {
    ReferencePoints points = stock.points();
    ToDoubleFunction<Variable> mean = variable -> stock.mean(Alternative.AUTHOR, year, variable);
    return switch (quantity) {
      case M -> rate(meanMortality(Biology.Sex.FEMALE));
      case TIER -> DataTable.Entry.text(tier(mean.applyAsDouble(Variable.SSB)));
      case TOTAL_BIOMASS -> amount(mean.applyAsDouble(Variable.TOTAL_BIOMASS));
      case SSB -> amount(mean.applyAsDouble(Variable.SSB));
      case B100 -> amount(points.b100());
      case B40 -> amount(points.b40());
      case B35 -> amount(points.b35());
      case F_OFL -> rate(mean.applyAsDouble(Variable.F_OFL));
      case MAX_F_ABC -> rate(mean.applyAsDouble(Variable.MAX_F_ABC));
      case F_ABC -> rate(mean.applyAsDouble(Variable.F_ABC));
      case OFL -> amount(mean.applyAsDouble(Variable.OFL));
      case MAX_ABC -> amount(mean.applyAsDouble(Variable.MAX_ABC));
      case ABC -> amount(mean.applyAsDouble(Variable.ABC));
      case OVERFISHED -> DataTable.Entry.text(StatusDetermination.overfished(stock).answer());
      case APPROACHING -> DataTable.Entry.text(StatusDetermination.approaching(stock).answer());
    };
  }

  /** A quantity's name, and its entry in each year. */
  List<DataTable.Entry> row(Quantity quantity) {
    return Stream.concat(
            Stream.of(DataTable.Entry.text(quantity.label)),
            years().stream().map(year -> entry(quantity, year)))
        .toList();
  }

  List<String> header() {
    return List.of("Quantity", years().get(0).toString(), years().get(1).toString());
  }

  DataTable table() {
    return new DataTable(
        "Summary " + stock.name(),
        stock.name()
            + ": means under alternative 2, the author's F. "
            + Wording.units(stock.assessed().stock())
            + mortalityNote()
            + " The status is as assessed in "
            + stock.inputs().assessmentYear()
            + ".",
        header(),
        Quantity.ALL.stream().map(this::row).toList());
  }

  /** Why part of the table is empty, if any is. */
  Optional<String> gap() {
    if (!stock.paths().containsKey(Alternative.AUTHOR)) {
      return Optional.of(
          "The two-year table needs alternative 2; add it to the list of alternatives.");
    }
    return years().get(1) <= stock.projection().lastYear()
        ? Optional.empty()
        : Optional.of(
            "The two-year table needs "
                + years().get(1)
                + "; set projection.years="
                + (years().get(1) - stock.projection().firstYear() + 1)
                + " or more.");
  }

  static Listing listing(List<StockFindings> stocks) {
    List<Integer> years = new TwoYearTable(stocks.get(0)).years();
    return new Listing(
        "summary_table",
        List.of("stock", "quantity", years.get(0).toString(), years.get(1).toString()),
        out -> {
          for (StockFindings stock : stocks) {
            var table = new TwoYearTable(stock);
            for (Quantity quantity : Quantity.ALL) {
              out.add(
                  stock.name(),
                  quantity.label,
                  plain(table.entry(quantity, years.get(0))),
                  plain(table.entry(quantity, years.get(1))));
            }
          }
        });
  }

  /** Its text, or its number in full. */
  static Object plain(DataTable.Entry entry) {
    return entry.text() != null ? entry.text() : entry.number();
  }

  private String tier(double ssb) {
    return Double.isNaN(ssb) ? "" : ssb >= stock.points().b40() ? "3a" : "3b";
  }

  private DataTable.Entry amount(double value) {
    return DataTable.Entry.fixed(value, Wording.decimals(stock.points().b100()));
  }

  private static DataTable.Entry rate(double value) {
    return DataTable.Entry.fixed(value, 3);
  }

  private double meanMortality(Biology.Sex sex) {
    return Moments.of(stock.assessed().stock().biology().naturalMortality(sex)).mean();
  }

  private String mortalityNote() {
    Biology biology = stock.assessed().stock().biology();
    boolean byAge =
        Stream.of(Biology.Sex.values())
            .anyMatch(sex -> Moments.of(biology.naturalMortality(sex)).sd() > 0);
    return (byAge ? " M is the mean over ages." : "")
        + (meanMortality(Biology.Sex.FEMALE) == meanMortality(Biology.Sex.MALE)
            ? ""
            : " M is that of females; for males it is "
                + Decimals.fixed(meanMortality(Biology.Sex.MALE), 3)
                + ".");
  }
}
