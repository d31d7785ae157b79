package org.catchlimit.escapement.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Risks and limit quotas on grids of midpoints, which do not overweight the extremes. */
public final class GridCheck {
  private GridCheck() {}

  /**
   * For each question, and in it the midpoints and the finer grid: the limit at each P*, and then
   * the risk of each quota. All are NaN for a grid that cannot be used.
   */
  public static double[][][] figures(
      DerivedGrids derived, List<Question> questions, List<Double> pStars, List<Double> quotas) {
    List<DerivedGrid> grids = List.of(derived.midpoints(), derived.finer());
    double[][][] figures = new double[questions.size()][grids.size()][];
    for (int g = 0; g < grids.size(); g++) {
      List<Season> seasons = grids.get(g).seasons();
      Optional<YearlyRisks> risks = grids.get(g).grid().map(grid -> new YearlyRisks(grid, seasons));
      for (int i = 0; i < questions.size(); i++) {
        figures[i][g] =
            risks.isPresent()
                ? figures(new RiskCurve(risks.get(), questions.get(i)), pStars, quotas)
                : DoubleStream.generate(() -> Double.NaN)
                    .limit(pStars.size() + (long) quotas.size())
                    .toArray();
      }
    }
    return figures;
  }

  private static double[] figures(RiskCurve curve, List<Double> pStars, List<Double> quotas) {
    return DoubleStream.concat(
            pStars.stream().mapToDouble(curve::limit), quotas.stream().mapToDouble(curve::risk))
        .toArray();
  }
}
