package org.catchlimit.escapement.model;

import java.util.List;
import java.util.stream.DoubleStream;

/** Risks and limit quotas on grids of midpoints, which do not overweight the extremes. */
public final class GridCheck {
  private static final int FINER = 2;

  private GridCheck() {}

  /** The grids tried: midpoints with the run's numbers of levels, and with twice as many. */
  public static List<Assumptions> grids(Assumptions run) {
    Assumptions finer = run.onMidpoints(FINER);
    boolean fits = !run.isWeighted() || finer.cells() <= (double) Correlation.MOST_CELLS;
    return List.of(run.onMidpoints(1), fits ? finer : run.onMidpoints(1));
  }

  /**
   * For each question, and in it each grid: the limit at each P*, and then the risk of each quota.
   */
  public static double[][][] figures(
      Assumptions run,
      List<Season> seasons,
      List<Question> questions,
      List<Double> pStars,
      List<Double> quotas) {
    List<Assumptions> grids = grids(run);
    double[][][] figures = new double[questions.size()][grids.size()][];
    for (int g = 0; g < grids.size(); g++) {
      var risks = new YearlyRisks(new Grid(grids.get(g)), seasons);
      for (int i = 0; i < questions.size(); i++) {
        var curve = new RiskCurve(risks, questions.get(i));
        figures[i][g] =
            DoubleStream.concat(
                    pStars.stream().mapToDouble(curve::limit),
                    quotas.stream().mapToDouble(curve::risk))
                .toArray();
      }
    }
    return figures;
  }
}
