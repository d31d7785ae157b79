package org.catchlimit.projection.output;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Results;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Dialect;
import org.catchlimit.projection.model.PerRecruit;
import org.catchlimit.projection.model.ReferencePoints;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Variable;

/** The original's .out files, which users' R scripts and spreadsheets read. */
final class ClassicFiles {
  private static final double LEAST_MEAN_SHOWN = 1e-6;
  private static final int PROFILE_STEPS = 150;

  private ClassicFiles() {}

  static void write(List<StockFindings> stocks, Results results) {
    results.write("alt_proj.out", altProj(stocks)::writeTo);
    results.write("means.out", means(stocks)::writeTo);
    results.write("percentiles.out", percentiles(stocks)::writeTo);
    if (stocks.get(0).assessed().curve().isPresent()) {
      results.write("F_profile.out", profile(stocks)::writeTo);
    }
  }

  /** Its ABC column is maxABC. */
  private static SixDigits altProj(List<StockFindings> stocks) {
    SixDigits out = SixDigits.spaced().row("Stock Alt Year Catch ABC OFL SSB TotBiom");
    for (Alternative alternative : stocks.get(0).paths().keySet()) {
      for (StockFindings stock : stocks) {
        for (int year : stock.years().subList(1, stock.years().size())) {
          Spread at = stock.at(alternative, year);
          out.row(
              stock.name(),
              alternative.number(),
              year,
              at.mean(Variable.CATCH),
              at.mean(Variable.MAX_ABC),
              at.mean(Variable.OFL),
              at.mean(Variable.SSB),
              at.mean(Variable.TOTAL_BIOMASS));
        }
      }
    }
    return out;
  }

  private static SixDigits means(List<StockFindings> stocks) {
    StockFindings first = stocks.get(0);
    boolean late = first.projection().conventions().dialect().isAtLeast(Dialect.C);
    List<Labelled> blocks =
        List.of(
            new Labelled("Catch", Variable.CATCH),
            new Labelled("ABCs", late ? Variable.MAX_ABC : Variable.ABC),
            new Labelled("TACs", Variable.TAC),
            new Labelled("Sp_Biomass", Variable.SSB),
            new Labelled("Fishing Mortality", Variable.F),
            new Labelled("Biomass", Variable.TOTAL_BIOMASS),
            new Labelled("Implied SPR rate", Variable.SPR));
    SixDigits out = SixDigits.spaced();
    for (Alternative alternative : first.paths().keySet()) {
      for (Labelled block : blocks) {
        Variable variable = block.variable();
        out.row("Alternative", alternative.number(), block.label());
        out.row(stocks.stream().map(StockFindings::name).toArray());
        boolean hasEquilibrium =
            Set.of(Variable.CATCH, Variable.SSB, Variable.F, Variable.SPR).contains(variable);
        out.row(
            Stream.concat(
                    Stream.of("Equil_Fabc"),
                    stocks.stream()
                        .filter(stock -> hasEquilibrium)
                        .map(stock -> equilibrium(stock, variable, stock.points().fAbc())))
                .toArray());
        out.row("Year");
        for (int year : first.years()) {
          out.row(
              Stream.concat(
                      Stream.of(year),
                      stocks.stream()
                          .map(stock -> stock.mean(alternative, year, variable))
                          .map(mean -> mean > LEAST_MEAN_SHOWN ? mean : Double.NaN))
                  .toArray());
        }
        out.endRow();
      }
    }
    return out;
  }

  private static SixDigits percentiles(List<StockFindings> stocks) {
    SixDigits out = SixDigits.spaced();
    for (StockFindings stock : stocks) {
      ReferencePoints points = stock.points();
      boolean late = stock.projection().conventions().dialect().isAtLeast(Dialect.C);
      out.row(stock.name())
          .row("SB0 SB40 SB35 MeanRec HarMeanRec Bnow")
          .row(
              points.b100(),
              points.b40(),
              stock.ssbAtOfl(),
              points.meanRecruits() / (late ? 2 : 1),
              stock.assessed().stock().harmonicMeanRecruits(),
              stock.assessed().stock().startingSsb())
          .row("CV Recruit")
          .row(points.recruitmentCv())
          .endRow();
    }
    for (Alternative alternative : stocks.get(0).paths().keySet()) {
      for (StockFindings stock : stocks) {
        out.row("Alternative", alternative.number(), "Stock:", stock.name());
        percentiles(out, stock, alternative, Variable.CATCH, "Catch", "C0 Cabc Cofl");
        percentiles(out, stock, alternative, Variable.SSB, "SSB", "SSB100 SSBabc SSBofl");
        percentiles(out, stock, alternative, Variable.F, "F", "F0 Fabc Fofl");
        percentiles(out, stock, alternative, Variable.TOTAL_BIOMASS, "Biom", "B100 Babc Bofl");
      }
    }
    return out;
  }

  private static void percentiles(
      SixDigits out,
      StockFindings stock,
      Alternative alternative,
      Variable variable,
      String name,
      String equilibria) {
    out.row(
        "Year",
        equilibria,
        "LowCI_" + name,
        "Median_" + name,
        "Mean_" + name,
        "UpperCI_" + name,
        "Stdev_" + name);
    double unfished = equilibrium(stock, variable, 0);
    double atAbc = equilibrium(stock, variable, stock.points().fAbc());
    double atOfl = equilibrium(stock, variable, stock.points().fOfl());
    for (int year : stock.years()) {
      Spread at = stock.at(alternative, year);
      Spread.Bounds bounds = at.bounds(variable);
      out.row(
          year,
          unfished,
          atAbc,
          atOfl,
          bounds.lower(),
          bounds.median(),
          at.mean(variable),
          bounds.upper(),
          at.sd(variable));
    }
    out.endRow();
  }

  private static double equilibrium(StockFindings stock, Variable variable, double f) {
    PerRecruit at = stock.assessed().equilibrium(f);
    return switch (variable) {
      case CATCH -> at.landings();
      case SSB -> at.spawningBiomass();
      case F -> f;
      case TOTAL_BIOMASS -> at.totalBiomass();
      case SPR -> at.spawningBiomass() / stock.points().b100();
      default -> throw new IllegalArgumentException("no equilibrium is written for " + variable);
    };
  }

  private static SixDigits profile(List<StockFindings> stocks) {
    SixDigits out = SixDigits.spaced().row("Stock Run SSB F Yield SPR Recruit");
    for (StockFindings stock : stocks) {
      for (int step = 0; step <= PROFILE_STEPS; step++) {
        double f = step / 100.0;
        PerRecruit each = PerRecruit.at(stock.assessed().stock().biology(), f);
        double recruits =
            stock.assessed().curve().orElseThrow().equilibriumRecruits(each.spawningBiomass());
        out.row(
            stock.name(),
            stock.inputs().runName(),
            recruits * each.spawningBiomass(),
            f,
            recruits * each.landings(),
            each.spawningBiomass() / stock.points().unfishedPerRecruit(),
            recruits);
      }
    }
    return out;
  }
}
