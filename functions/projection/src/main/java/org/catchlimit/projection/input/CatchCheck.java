package org.catchlimit.projection.input;

import java.util.List;
import java.util.Optional;
import org.catchlimit.core.check.Measurements;
import org.catchlimit.core.check.OutOfLine;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.projection.model.CatchOutOfReach;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Simulator;
import org.catchlimit.projection.model.Stock;

/** Looks for a fixed catch that is out of line, or that the stock cannot yield. */
final class CatchCheck {
  /**
   * Lightly fished stocks give a few thousandths of their spawning biomass, but not this little.
   */
  private static final double TINY_SHARE = 3e-4;

  private CatchCheck() {}

  static void refuseOutOfReach(Projection projection) {
    Optional<CatchOutOfReach> found = Simulator.firstCatchOutOfReach(projection);
    if (found.isPresent()) {
      CatchOutOfReach first = found.get();
      throw new InvalidInput(
          "Stock "
              + first.stock()
              + ", alternative "
              + first.alternative().number()
              + ", year "
              + first.year()
              + ": no F up to 100 takes a catch of "
              + Decimals.significant(first.fixedCatch(), 6)
              + " from a stock whose OFL is "
              + Decimals.significant(first.ofl(), 6)
              + ". Check that the catches are in the units of numbers times weight"
              + (first.year() > projection.firstYear()
                  ? ", and that the earlier ones leave enough fish."
                  : "."));
    }
  }

  /** The catches have a row for each year, and in it a value for each stock. */
  static void check(
      List<List<Double>> catches,
      List<Stock> stocks,
      int firstYear,
      String source,
      Problems problems) {
    for (int j = 0; j < stocks.size(); j++) {
      Stock stock = stocks.get(j);
      var fixed =
          Measurements.of(
              "fixed catch",
              Measurements.Variation.MODERATE,
              year -> source + ", " + stock.name() + " in " + year);
      for (int year = 0; year < catches.size(); year++) {
        fixed.add((long) firstYear + year, catches.get(year).get(j) * stock.divisor());
      }
      OutOfLine.check(List.of(fixed), problems);
      double ssb = stock.startingSsb() * stock.divisor();
      if (fixed.median() < TINY_SHARE * ssb) {
        problems.warnFirst(
            source,
            "a fixed catch of "
                + Decimals.significant(fixed.median(), 4)
                + " is next to nothing beside the spawning biomass of "
                + stock.name()
                + ", "
                + Decimals.significant(ssb, 4)
                + ". Give catches in the unit of numbers times weights, without a thousands mark.");
      }
    }
  }
}
