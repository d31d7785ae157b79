package org.catchlimit.escapement.engine;

/** The largest grids that the engine takes. */
public final class GridLimits {
  /** Of one unknown. */
  public static final int MOST_LEVELS = 1_000_000;

  /** In one year. */
  public static final double MOST_REALIZATIONS = 1e12;

  /** Combinations of q, v and M, when each needs a weight. */
  public static final double MOST_WEIGHTED_CELLS = 4_000_000;

  private GridLimits() {}
}
