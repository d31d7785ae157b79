package org.catchlimit.projection.model;

/** Even the highest F leaves a stock more than some share of its unfished spawning per recruit. */
public final class SprOutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final double share;

  SprOutOfReach(double share) {
    this.share = share;
  }

  public double share() {
    return share;
  }
}
