package org.catchlimit.indirect.model;

import java.util.Arrays;
import java.util.OptionalInt;

/** What became of the pings, and how far apart they were. */
public final class PingCounts {
  private static final int DAY_MINUTES = 24 * 60;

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

  /** The minutes that a share of the gaps between a vessel's pings do not pass. */
  public OptionalInt gapMinutes(double share) {
    long all = Arrays.stream(gapsByMinute).sum();
    long seen = 0;
    for (int minutes = 0; minutes < DAY_MINUTES && all > 0; minutes++) {
      seen += gapsByMinute[minutes];
      if ((double) seen >= share * (double) all) {
        return OptionalInt.of(minutes);
      }
    }
    return OptionalInt.empty();
  }
}
