package org.catchlimit.projection.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.catchlimit.core.math.Sums;

/**
 * A stock's reference points, from spawning per recruit and mean recruitment.
 *
 * @param meanRecruits μ = k·mean(R), of both sexes
 * @param recruitmentCv that of the inverse Gaussian distribution
 * @param unfishedPerRecruit φ(0)
 */
public record ReferencePoints(
    double meanRecruits,
    double recruitmentCv,
    double unfishedPerRecruit,
    double f40,
    double f35,
    double fAbc,
    double fOfl) {

  /**
   * CV² = μ / (harmonic mean of k·R) − 1. The original leaves k out.
   *
   * @throws SprOutOfReach if fishing hardly touches the spawners
   */
  public static ReferencePoints of(Stock stock, Conventions conventions) {
    int k = conventions.recruitFactor(stock);
    double mean = k * Sums.mean(stock.recruits());
    double harmonic =
        stock.harmonicMeanRecruits() * (conventions.cv() == Conventions.Cv.CORRECTED ? k : 1);
    return new ReferencePoints(
        mean,
        Math.sqrt(Math.max(0, mean / harmonic - 1)),
        PerRecruit.at(stock.biology(), 0).spawningBiomass(),
        fAtSpr(stock, 0.40),
        fAtSpr(stock, 0.35),
        fAtSpr(stock, stock.policy().abcSpr()),
        fAtSpr(stock, stock.policy().oflSpr()));
  }

  /** F_x solves φ(F)/φ(0) = x. */
  static double fAtSpr(Stock stock, double share) {
    Biology biology = stock.biology();
    double unfished = PerRecruit.at(biology, 0).spawningBiomass();
    DoubleUnaryOperator excess =
        f -> PerRecruit.at(biology, f).spawningBiomass() / unfished - share;
    if (!(excess.applyAsDouble(Fishing.HIGHEST_F) < 0)) {
      throw new SprOutOfReach(share);
    }
    return new BrentSolver(1e-14, 1e-14, 1e-15)
        .solve(1000, excess::applyAsDouble, 0, Fishing.HIGHEST_F, 0.2);
  }

  /** B100% = μ·φ(0). */
  public double b100() {
    return meanRecruits * unfishedPerRecruit;
  }

  public double b40() {
    return 0.40 * b100();
  }

  public double b35() {
    return 0.35 * b100();
  }

  public double b20() {
    return 0.20 * b100();
  }
}
