package org.catchlimit.projection.output;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Status;
import org.catchlimit.projection.model.Variable;

/** Warnings that only a finished projection can give. */
final class Cautions {
  private Cautions() {}

  static void warn(StockFindings stock, Problems problems) {
    String place = "Stock " + stock.name();
    new TwoYearTable(stock).gap().ifPresent(problems::warn);
    for (StatusDetermination test :
        List.of(StatusDetermination.overfished(stock), StatusDetermination.approaching(stock))) {
      if (test.status() == Status.UNDETERMINED) {
        problems.warn(place + ". " + test.verdict() + " " + test.reason());
      }
    }
    Projection projection = stock.projection();
    Alternative alternative = stock.leading();
    List<Integer> overOfl = new ArrayList<>();
    List<Integer> slight = new ArrayList<>();
    List<Integer> capped = new ArrayList<>();
    for (int year : stock.years()) {
      Spread spread = stock.at(alternative, year);
      double taken = spread.mean(Variable.CATCH);
      if (!projection.isFixed(alternative, year - projection.firstYear())) {
        if (alternative == Alternative.AUTHOR
            && projection.tacSharing().isEmpty()
            && taken < 0.5 * spread.mean(Variable.ABC)) {
          capped.add(year);
        }
      } else if (taken > spread.mean(Variable.OFL)) {
        overOfl.add(year);
      } else if (taken > 0 && taken < 0.002 * spread.mean(Variable.OFL)) {
        slight.add(year);
      }
    }
    List<String> shortfalls = shortfalls(stock);
    if (!shortfalls.isEmpty()) {
      problems.warn(
          place,
          "the fixed catch could not be taken "
              + Words.and(shortfalls)
              + ", because the simulated stock was too small. There it yields all that it can, at an F of 100, so the mean catch is below the fixed catch and the mean F is inflated. The median F is the better guide.");
    }
    if (!overOfl.isEmpty()) {
      problems.warn(
          place,
          "the fixed catch is above the mean OFL in "
              + Words.years(overOfl)
              + ". It is taken in full"
              + (shortfalls.isEmpty() ? "." : " wherever the stock can yield it."));
    }
    if (!slight.isEmpty()) {
      problems.warn(
          place,
          "the fixed catch is under a five-hundredth of the OFL in "
              + Words.years(slight)
              + ". Check that it is in the units of numbers times weight.");
    }
    if (!capped.isEmpty()) {
      problems.warn(
          place,
          "the OY maximum ("
              + Decimals.grouped(projection.optimumYield())
              + ") holds alternative 2's catch under half its ABC in "
              + Words.years(capped)
              + ". Check its units, which are those of the results, or set projection.oycap=no.");
    }
  }

  /** For each year with any, "in 3 of 1,000 simulations in 2026". */
  private static List<String> shortfalls(StockFindings stock) {
    return stock.years().stream()
        .filter(year -> stock.shortOfCatch(year) > 0)
        .map(
            year ->
                "in "
                    + Decimals.grouped((double) stock.shortOfCatch(year))
                    + " of "
                    + Decimals.count(stock.projection().simulations(), "simulation")
                    + " in "
                    + year)
        .toList();
  }
}
