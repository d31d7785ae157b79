package org.catchlimit.indirect.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Follows one vessel through time, and adds its towing to the grounds. */
final class Track {
  /** Over more ping intervals than this, distance over time no longer tells what a vessel did. */
  private static final double LONGEST_GAP = 2.5;

  private static final double STEAMING_KNOTS = 6;

  /** Towing in one cell on one day. */
  private static final class Visit {
    int pings;
    double swept;
  }

  final PingLog waiting = new PingLog();

  private final int vessel;
  private final double widthMetres;
  private final Towing towing;
  private final Grounds grounds;
  private final PingCounts counts;

  private final Map<Grounds.CellSums, Visit> today = new LinkedHashMap<>();

  private OptionalInt season = OptionalInt.empty();
  private @Nullable Ping last;

  Track(int vessel, double widthMetres, Towing towing, Grounds grounds, PingCounts counts) {
    this.vessel = vessel;
    this.widthMetres = widthMetres;
    this.towing = towing;
    this.grounds = grounds;
    this.counts = counts;
  }

  boolean hasPassed(Ping ping) {
    return last != null && ping.second() < last.second();
  }

  void catchUp() {
    waiting.drain(ping -> counts.add(follow(ping)));
  }

  void endDay() {
    if (!today.isEmpty()) {
      grounds.addVessel(season.getAsInt(), vessel);
    }
    today.forEach((cell, visit) -> grounds.addVisit(cell, visit.pings, visit.swept));
    today.clear();
  }

  private PingCounts.Fate follow(Ping ping) {
    Ping before = last;
    if (before != null && before.second() == ping.second()) {
      return before.latitude() == ping.latitude() && before.longitude() == ping.longitude()
          ? PingCounts.Fate.REPEATED
          : PingCounts.Fate.CONFLICTING;
    }
    last = ping;
    if (before == null || before.day() != ping.day()) {
      endDay();
      season = towing.season(ping.day());
    }
    if (season.isEmpty()) {
      return PingCounts.Fate.OUT_OF_SEASON;
    }
    double knots = ping.knots();
    if (before != null) {
      long gap = ping.second() - before.second();
      counts.addGap(gap);
      if ((double) gap <= LONGEST_GAP * 3600 * towing.pingHours()) {
        double travelled = ping.knotsSince(before);
        if (Double.isNaN(knots)) {
          knots = travelled;
        } else if (travelled > STEAMING_KNOTS) {
          counts.addSteaming(knots / travelled);
        }
      }
    }
    if (!towing.isTowing(knots)) {
      return Double.isNaN(knots) ? PingCounts.Fate.NO_SPEED : PingCounts.Fate.OTHER_SPEED;
    }
    Visit visit =
        today.computeIfAbsent(grounds.enter(season.getAsInt(), ping, vessel), cell -> new Visit());
    visit.pings++;
    visit.swept += towing.swept(knots, widthMetres);
    return PingCounts.Fate.TOWING;
  }
}
