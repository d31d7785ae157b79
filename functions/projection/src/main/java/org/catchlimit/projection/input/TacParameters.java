package org.catchlimit.projection.input;

import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.projection.model.TacModel;
import org.catchlimit.projection.model.TacSharing;

/** Reads tacpar.dat, and sets the TAC model up for a projection's stocks. */
final class TacParameters {
  /** In thousands of tonnes: five times the cap, so a larger catch is in other units. */
  private static final double MOST_CATCH = 10_000;

  private TacParameters() {}

  static TacSharing read(
      InputFolder folder, CatchBlock block, List<List<Double>> fixedCatches, Problems problems) {
    TacModel model =
        model(
            Tokens.open(
                folder, "tacpar.dat", "A TAC flag of 0 needs it; the analysis \"tac\" makes one."),
            problems);
    String place = block.stocks().get(0).place();
    if (model.groups() != block.groups()) {
      throw new InvalidInput(
          "tacpar.dat: it has "
              + Decimals.count(model.groups(), "group")
              + ", and the catch block has "
              + block.groups()
              + ". Make them agree.");
    }
    if (fixedCatches.isEmpty()) {
      throw new InvalidInput(
          place
              + ": the TAC model shares a group's TAC by the first year's catches. Give at least one year of fixed catch.");
    }
    List<Double> first = fixedCatches.get(0);
    List<Integer> groups = block.stocks().stream().map(stock -> stock.group() - 1).toList();
    double[] totals = new double[model.groups()];
    for (int stock = 0; stock < groups.size(); stock++) {
      totals[groups.get(stock)] += first.get(stock);
    }
    double total = Sums.of(totals);
    if (total > MOST_CATCH) {
      throw new InvalidInput(
          place
              + ": the TAC model works in thousands of tonnes, but the first year's catches come to "
              + Decimals.significant(total, 6)
              + " after the scale divisors. Change the divisors.");
    }
    for (int group = 0; group < totals.length; group++) {
      if (totals[group] == 0 && groups.contains(group)) {
        throw new InvalidInput(
            place
                + ": TAC group "
                + (group + 1)
                + " has no catch in the first year, so its TAC cannot be shared among its stocks. Give it one.");
      }
      if (totals[group] == 0) {
        problems.warn(
            place, "TAC group " + (group + 1) + " has no stock, so its share goes to the others.");
      }
    }
    return new TacSharing(
        model,
        groups,
        IntStream.range(0, groups.size())
            .mapToObj(stock -> first.get(stock) / totals[groups.get(stock)])
            .toList());
  }

  private static TacModel model(Tokens in, Problems problems) {
    int groups = in.whole("the number of groups", Expect.whole(1, 1000));
    double[][] theta = new double[1 + in.whole("the number of nodes", Expect.whole(0, 100))][];
    int start = in.position();
    double[] largest = in.numbers(groups, "a group's largest ABC", Expect.POSITIVE);
    for (int row = 0; row < theta.length; row++) {
      theta[row] =
          in.numbers(groups, "row " + row + " of the coefficients", Expect.between(-50, 50));
    }
    in.refuseNumberLeftOnLine(start, "the last coefficient");
    in.warnOfRest("the last coefficient", problems);
    return new TacModel(largest, theta);
  }
}
