package org.catchlimit.escapement.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The realizations of one year that are kept. Without a correlation, all weigh the same. */
public record Realizations(List<Weighted> kept) {
  /** A realization, and how likely it is. The weights of a whole grid sum to 1. */
  public record Weighted(Realization realization, double weight) {}

  /** Every combination of the levels of q, v, M and the survey, less those that are left out. */
  public static Realizations of(Assumptions assumptions, Season season) {
    double[] q = assumptions.levels(Unknown.Q);
    double[] v = assumptions.levels(Unknown.V);
    double[] weeklyM = assumptions.levels(Unknown.M);
    double[] alphas = assumptions.levels(Unknown.SURVEY);
    List<Weighted> kept = new ArrayList<>();
    for (Copula.Cell cell : Copula.cells(assumptions)) {
      for (double alpha : alphas) {
        var realization =
            new Realization(
                q[cell.qLevel()],
                v[cell.vLevel()],
                assumptions.seasonM(weeklyM[cell.mLevel()]),
                assumptions.surveyValue(season, alpha),
                season.catchTonnes());
        if (assumptions.kept().includes(realization)) {
          kept.add(new Weighted(realization, cell.weight() / alphas.length));
        }
      }
    }
    return new Realizations(kept);
  }

  /** The year's risk: the chance that taking the quota brings the event about. */
  public double risk(Event event, double quota) {
    return chance(one -> event.happensIn(one.withQuota(quota, event.hold())));
  }

  /** P(event) = the weight of the realizations in which it happens / the weight of all kept. */
  public double chance(Predicate<Realization> event) {
    return weightOf(event) / weightOf(any -> true);
  }

  public double shareLeftOut() {
    return 1 - weightOf(any -> true);
  }

  private double weightOf(Predicate<Realization> event) {
    double weight = 0;
    for (Weighted one : kept) {
      if (event.test(one.realization())) {
        weight += one.weight();
      }
    }
    return weight;
  }
}
