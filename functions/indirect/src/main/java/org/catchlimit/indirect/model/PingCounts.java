package org.catchlimit.indirect.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What became of the pings, and how far apart they were. */
public final class PingCounts {
  private static final int DAY_MINUTES = 24 * 60;
  private static final double RATIO_STEPS = 20;
  private static final int FEWEST_LEGS = 10;

  /** Every ping has one of these. */
  public enum Fate {
    TOWING,
    OTHER_SPEED,
    NO_SPEED,
    OUT_OF_SEASON,
    /** The same vessel, time and place as another. */
    REPEATED,
    /** The same vessel and time as another, but another place. */
    CONFLICTING
  }

  private final long[] fates = new long[Fate.values().length];
  private final long[] gapsByMinute = new long[DAY_MINUTES];
  private final long[] steamingByRatio = new long[100];

  @SuppressWarnings("EnumOrdinal") // A map would box ten million counts.
  void add(Fate fate) {
    fates[fate.ordinal()]++;
  }

  /** Gaps of a day or more are time in port, and say nothing of the ping rate. */
  void addGap(long seconds) {
    long minutes = (seconds + 30) / 60;
    if (minutes < DAY_MINUTES) {
      gapsByMinute[(int) minutes]++;
    }
  }

  @SuppressWarnings("EnumOrdinal")
  public long of(Fate fate) {
    return fates[fate.ordinal()];
  }

  public long total() {
    return Arrays.stream(fates).sum();
  }

  /** A leg at steaming speed, with the speed reported for it over that travelled. */
  void addSteaming(double ratio) {
    steamingByRatio[(int) Math.min(steamingByRatio.length - 1, Math.rint(RATIO_STEPS * ratio))]++;
  }

  /** The median of that ratio; nothing if there are too few legs to tell. */
  public OptionalDouble reportedOverTravelled() {
    return Arrays.stream(steamingByRatio).sum() < FEWEST_LEGS
        ? OptionalDouble.empty()
        : OptionalDouble.of(quantile(steamingByRatio, 0.5).orElseThrow() / RATIO_STEPS);
  }

  /** The minutes that a share of the gaps between a vessel's pings do not pass. */
  public OptionalInt gapMinutes(double share) {
    return quantile(gapsByMinute, share);
  }

  private static OptionalInt quantile(long[] histogram, double share) {
    long all = Arrays.stream(histogram).sum();
    long seen = 0;
    for (int bin = 0; bin < histogram.length && all > 0; bin++) {
      seen += histogram[bin];
      if ((double) seen >= share * (double) all) {
        return OptionalInt.of(bin);
      }
    }
    return OptionalInt.empty();
  }
}
