package org.catchlimit.projection.model;

import java.util.Optional;

/**
 * A stock with all that is worked out before it is projected.
 *
 * @param fit how its curve was fitted; only in recruitment mode 2
 * @param alternative4F the constant F of alternative 4, before any cap
 */
public record AssessedStock(
    Stock stock,
    ReferencePoints points,
    Recruitment recruitment,
    Optional<CurveFit> fit,
    double alternative4F) {

  public static AssessedStock of(
      Stock stock,
      Dialect dialect,
      ReferencePoints points,
      Recruitment recruitment,
      Optional<CurveFit> fit) {
    return new AssessedStock(
        stock,
        points,
        recruitment,
        fit,
        dialect == Dialect.A
            ? stock.policy().recentF()
            : ReferencePoints.fAtSpr(stock, stock.policy().alternative4Spr()));
  }

  public String name() {
    return stock.name();
  }

  /** The equilibrium at F with mean recruitment. */
  public PerRecruit equilibrium(double f) {
    return PerRecruit.at(stock.biology(), f).times(points.meanRecruits());
  }

  public Optional<Curve> curve() {
    return recruitment instanceof Recruitment.AboutCurve about
        ? Optional.of(about.curve())
        : Optional.empty();
  }
}
