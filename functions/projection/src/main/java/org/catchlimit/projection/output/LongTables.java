package org.catchlimit.projection.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.catchlimit.core.text.Listing;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.AssessedStock;
import org.catchlimit.projection.model.PerRecruit;
import org.catchlimit.projection.model.ReferencePoints;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Variable;

/** projection.csv and spm_summary.csv, which have a row for each value. */
final class LongTables {
  private static final List<Map.Entry<String, Variable>> MEANS =
      List.of(
          Map.entry("Catch", Variable.CATCH),
          Map.entry("ABC", Variable.ABC),
          Map.entry("maxABC", Variable.MAX_ABC),
          Map.entry("OFL", Variable.OFL),
          Map.entry("SSB", Variable.SSB),
          Map.entry("F", Variable.F),
          Map.entry("TotBiom", Variable.TOTAL_BIOMASS),
          Map.entry("Rec", Variable.RECRUITS),
          Map.entry("SPR", Variable.SPR),
          Map.entry("F_ABC", Variable.F_ABC),
          Map.entry("maxF_ABC", Variable.MAX_F_ABC),
          Map.entry("F_OFL", Variable.F_OFL));

  private static final List<Map.Entry<String, Variable>> BOUNDED =
      List.of(
          Map.entry("C_", Variable.CATCH),
          Map.entry("SSB_", Variable.SSB),
          Map.entry("F_", Variable.F));

  private LongTables() {}

  /** Reference points, and the parameters of any curve. */
  static Map<String, Double> constants(AssessedStock stock) {
    ReferencePoints points = stock.points();
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("B100", points.b100());
    values.put("B40", points.b40());
    values.put("B35", points.b35());
    values.put("Mean_rec_total", points.meanRecruits());
    values.put("CV_rec", points.recruitmentCv());
    values.put("F40", points.f40());
    values.put("F35", points.f35());
    values.put("Fabc", points.fAbc());
    values.put("Fofl", points.fOfl());
    stock
        .fit()
        .ifPresent(
            fit -> {
              values.put("steepness", fit.steepness());
              values.put("sigmaR", fit.sigma());
              values.put("R0", fit.r0());
              values.put("B0", fit.r0() * points.unfishedPerRecruit());
              values.put("objective", fit.objective());
            });
    stock
        .curve()
        .ifPresent(
            curve -> {
              double fMsy = curve.fMsy(stock.stock().biology());
              PerRecruit best = curve.equilibrium(stock.stock().biology(), fMsy);
              values.put("Fmsy", fMsy);
              values.put("Bmsy", best.spawningBiomass());
              values.put("MSY", best.landings());
            });
    return values;
  }

  static Listing projection(List<StockFindings> stocks) {
    return new Listing(
        "projection",
        List.of("stock", "alt", "year", "variable", "value", "sd"),
        rows -> {
          for (StockFindings stock : stocks) {
            constants(stock.assessed())
                .forEach((name, value) -> rows.add(stock.name(), null, null, name, value, null));
            for (Alternative alternative : stock.paths().keySet()) {
              stock.years().forEach(year -> means(stock, alternative, year, rows));
            }
          }
        });
  }

  private static void means(
      StockFindings stock, Alternative alternative, int year, Listing.Rows rows) {
    Spread spread = stock.at(alternative, year);
    BiConsumer<String, Variable> add =
        (name, variable) ->
            rows.add(
                stock.name(),
                alternative.number(),
                year,
                name,
                spread.mean(variable),
                spread.sd(variable));
    MEANS.forEach(mean -> add.accept(mean.getKey(), mean.getValue()));
    if (stock.projection().usesTacModel(alternative, year - stock.projection().firstYear())) {
      add.accept("TAC", Variable.TAC);
    }
    for (Spread.Threshold threshold : Spread.Threshold.values()) {
      rows.add(
          stock.name(),
          alternative.number(),
          year,
          "P_below_" + threshold,
          spread.below(threshold),
          null);
    }
  }

  static Listing spmSummary(List<StockFindings> stocks) {
    return new Listing(
        "spm_summary",
        List.of("spp_file", "Alt", "Year", "variable", "value"),
        rows -> {
          for (StockFindings stock : stocks) {
            ReferencePoints points = stock.points();
            BiConsumer<String, Double> add =
                (name, value) -> rows.add(stock.name(), "NA", "NA", name, value);
            add.accept("SSB_100", points.b100());
            add.accept("SSB_40", points.b40());
            add.accept("SSB_ofl", stock.ssbAtOfl());
            add.accept(
                "SSB_" + stock.projection().firstYear(), stock.assessed().stock().startingSsb());
            add.accept("Mean_rec", points.meanRecruits() / 2);
            add.accept("C_abc", stock.assessed().equilibrium(points.fAbc()).landings());
            add.accept("C_ofl", stock.assessed().equilibrium(points.fOfl()).landings());
            add.accept("F_0", 0.0);
            add.accept("F_abc", points.fAbc());
            add.accept("F_ofl", points.fOfl());
            for (Alternative alternative : stock.paths().keySet()) {
              stock.years().forEach(year -> bounds(stock, alternative, year, rows));
            }
          }
        });
  }

  private static void bounds(
      StockFindings stock, Alternative alternative, int year, Listing.Rows rows) {
    Spread spread = stock.at(alternative, year);
    BiConsumer<String, Double> add =
        (name, value) -> rows.add(stock.name(), alternative.number(), year, name, value);
    for (Map.Entry<String, Variable> each : BOUNDED) {
      Spread.Bounds bounds = spread.bounds(each.getValue());
      add.accept(each.getKey() + "lb", bounds.lower());
      add.accept(each.getKey() + "ub", bounds.upper());
      add.accept(each.getKey() + "median", bounds.median());
      add.accept(each.getKey() + "mean", spread.mean(each.getValue()));
    }
    add.accept("C_sd", spread.sd(Variable.CATCH));
  }
}
