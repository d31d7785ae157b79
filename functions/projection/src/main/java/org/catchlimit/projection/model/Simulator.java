package org.catchlimit.projection.model;

import java.util.List;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.text.Decimals;

/** Projects all stocks together under one alternative, a simulation at a time. For one thread. */
public final class Simulator {
  /** Alternative 7 fishes at maxF_ABC until this many years have passed. */
  private static final int YEARS_BEFORE_OFL = 3;

  private final Projection projection;
  private final Alternative alternative;
  private final boolean census;
  private final Population[] populations;

  /** With a census, the variables of the detail files are recorded too. */
  public Simulator(Projection projection, Alternative alternative, boolean census) {
    this.projection = projection;
    this.alternative = alternative;
    this.census = census;
    populations =
        projection.stocks().stream()
            .map(stock -> new Population(stock, projection.conventions(), projection.years()))
            .toArray(Population[]::new);
  }

  public void run(List<Projection.Luck> luck) {
    for (int stock = 0; stock < populations.length; stock++) {
      populations[stock].start(luck.get(stock).start());
    }
    for (int year = 0; year < projection.years(); year++) {
      runYear(year, luck);
    }
  }

  /**
   * A year of the simulation last run, with each variable in its slot. The next run overwrites it.
   */
  public double[] record(int stock, int year) {
    return populations[stock].record(year);
  }

  private double value(int stock, int year, Variable variable) {
    return record(stock, year)[variable.slot()];
  }

  private void runYear(int year, List<Projection.Luck> luck) {
    double[] abcs = new double[populations.length];
    double total = 0;
    for (int stock = 0; stock < abcs.length; stock++) {
      populations[stock].advise(year, alternative);
      abcs[stock] = value(stock, year, Variable.ABC);
      total += abcs[stock];
    }
    boolean fixed = projection.isFixed(alternative, year);
    boolean byTacModel = projection.usesTacModel(alternative, year);
    double[] tacs = byTacModel ? projection.tacSharing().orElseThrow().tacs(abcs) : abcs;
    boolean overOptimumYield =
        alternative == Alternative.AUTHOR
            && projection.conventions().capAtOptimumYield()
            && total > projection.optimumYield();
    for (int stock = 0; stock < abcs.length; stock++) {
      double f = value(stock, year, Variable.F_ABC);
      if (fixed) {
        f = fToTake(stock, year, projection.fixedCatches().get(year).get(stock));
      } else if (alternative == Alternative.APPROACHING_TEST && year < YEARS_BEFORE_OFL) {
        f = value(stock, year, Variable.MAX_F_ABC);
      } else if (byTacModel) {
        f = tacs[stock] < abcs[stock] ? fToTake(stock, year, tacs[stock]) : f;
      } else if (overOptimumYield) {
        f = fToTake(stock, year, abcs[stock] * projection.optimumYield() / total);
      }
      populations[stock].put(year, Variable.TAC, fixed ? 0 : tacs[stock]);
      populations[stock].live(year, f, luck.get(stock).recruits()[year], census);
    }
  }

  private double fToTake(int stock, int year, double target) {
    double f = populations[stock].fToTake(target);
    if (Double.isNaN(f)) {
      throw new InvalidInput(
          "Stock "
              + projection.stocks().get(stock).name()
              + ", alternative "
              + alternative.number()
              + ", year "
              + (projection.firstYear() + year)
              + ": no F up to 100 takes a catch of "
              + Decimals.significant(target, 6)
              + " from a stock whose OFL is "
              + Decimals.significant(value(stock, year, Variable.OFL), 6)
              + ". Check that the catches are in the units of numbers times weight.");
    }
    return f;
  }
}
