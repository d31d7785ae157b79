package org.catchlimit.indirect.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns a stream of pings into effort by cell. Pings wait in memory, up to a number, and are then
 * followed in order of time; so a stream up to that length may be in any order, and a longer one
 * needs only each vessel's pings in order.
 */
public final class Fleet {
  private final Towing towing;
  private final int mostHeld;
  private final Grounds grounds;
  private final PingCounts counts = new PingCounts();
  private final Map<String, Track> tracks = new HashMap<>();
  private int held;

  public Fleet(Towing towing, int mostHeld) {
    this.towing = towing;
    this.mostHeld = mostHeld;
    grounds = new Grounds(towing);
  }

  /**
   * False, and nothing is added, if the vessel has already been followed past this ping's time.
   *
   * @throws TooManyCells as may {@link #finish}
   */
  public boolean add(String vessel, double widthMetres, Ping ping) {
    if (held == mostHeld) {
      catchUp();
    }
    Track track = tracks.get(vessel);
    if (track == null) {
      track = new Track(tracks.size(), widthMetres, towing, grounds, counts);
      tracks.put(vessel, track);
    }
    if (track.hasPassed(ping)) {
      return false;
    }
    track.waiting.add(ping);
    held++;
    return true;
  }

  /** Each season's effort, and last that of all together; nothing if there was no towing. */
  public List<Effort> finish() {
    catchUp();
    inOrder().forEach(Track::endDay);
    return grounds.efforts();
  }

  /** Complete once the fleet is finished. */
  public PingCounts counts() {
    return counts;
  }

  private void catchUp() {
    inOrder().forEach(Track::catchUp);
    held = 0;
  }

  /** A fixed order keeps the last digits of the sums free of the order of the rows. */
  private Collection<Track> inOrder() {
    return new TreeMap<>(tracks).values();
  }
}
