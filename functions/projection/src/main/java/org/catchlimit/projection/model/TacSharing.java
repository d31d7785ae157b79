package org.catchlimit.projection.model;

import java.util.List;

/**
 * The TAC model in a projection, which is in thousands of tonnes.
 *
 * @param groups each stock's group, counted from 0
 * @param withinGroup each stock's share of its group's catch in year 1
 */
public record TacSharing(TacModel model, List<Integer> groups, List<Double> withinGroup) {
  /** The part of the 2 million t cap that goes to the modelled groups. */
  private static final double TOTAL = 1945;

  /** A stock's TAC is 1945·p of its group, times its share within the group. */
  double[] tacs(double[] abcs) {
    double[] groupAbcs = new double[model.groups()];
    for (int stock = 0; stock < abcs.length; stock++) {
      groupAbcs[groups.get(stock)] += abcs[stock] / 1000;
    }
    double[] shares = model.shares(groupAbcs);
    double[] tacs = new double[abcs.length];
    for (int stock = 0; stock < abcs.length; stock++) {
      tacs[stock] = TOTAL * shares[groups.get(stock)] * withinGroup.get(stock);
    }
    return tacs;
  }
}
