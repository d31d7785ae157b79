package org.catchlimit.indirect.model;

import java.util.List;
import org.catchlimit.core.math.Sums;

/** The growth, recruitment and migration that it takes to explain a season. */
public final class MassBalance {
  private MassBalance() {}

  public static boolean canUse(Season season) {
    return season.caught().isPresent() && season.spring().isPresent() && season.fall().isPresent();
  }

  /** X = (If − Is) / qv + (1 + M/F) C, in tonnes. */
  public static double production(Season season, double fOverM, double qv) {
    return (season.fall().orElseThrow() - season.spring().orElseThrow()) / qv
        + (1 + 1 / fOverM) * season.caught().orElseThrow();
  }

  public static double meanProduction(List<Season> seasons, double fOverM, double qv) {
    return Sums.mean(seasons.stream().mapToDouble(season -> production(season, fOverM, qv)));
  }
}
