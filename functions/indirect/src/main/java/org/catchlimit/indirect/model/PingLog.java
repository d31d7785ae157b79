package org.catchlimit.indirect.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** One vessel's pings in 16 bytes each, held until they can be put in order of time. */
final class PingLog {
  private static final int PER_CHUNK = 128;

  // Where a ping's fields lie among its ints. Ten million Ping objects would not fit in memory.
  private static final int SECOND = 0;
  private static final int LATITUDE = 1;
  private static final int LONGITUDE = 2;
  private static final int SPEED = 3;
  private static final int FIELDS = 4;

  /** A sort key is a ping's time, and then this many bits of its index. */
  private static final int INDEX_BITS = 30;

  /** Settles which of two pings at one time comes first, whatever their order in the file. */
  private static final Comparator<Ping> TIES =
      Comparator.comparingInt(Ping::speed)
          .reversed()
          .thenComparingInt(Ping::latitude)
          .thenComparingInt(Ping::longitude);

  private final List<int[]> chunks = new ArrayList<>();
  private int size;

  void add(Ping ping) {
    if (size % PER_CHUNK == 0) {
      chunks.add(new int[PER_CHUNK * FIELDS]);
    }
    int[] chunk = chunks.get(size / PER_CHUNK);
    int at = size % PER_CHUNK * FIELDS;
    chunk[at + SECOND] = (int) ping.second();
    chunk[at + LATITUDE] = ping.latitude();
    chunk[at + LONGITUDE] = ping.longitude();
    chunk[at + SPEED] = ping.speed();
    size++;
  }

  /** Hands over every ping, earliest first, and forgets them. */
  void drain(Consumer<Ping> visitor) {
    long[] order = new long[size];
    Arrays.setAll(order, i -> (get(i).second() << INDEX_BITS) | i);
    Arrays.sort(order);
    List<Ping> together = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Ping ping = get((int) (order[i] & ((1L << INDEX_BITS) - 1)));
      boolean lastOfItsTime = i + 1 == size || order[i + 1] >> INDEX_BITS != ping.second();
      if (lastOfItsTime && together.isEmpty()) {
        visitor.accept(ping);
        continue;
      }
      together.add(ping);
      if (lastOfItsTime) {
        together.sort(TIES);
        together.forEach(visitor);
        together.clear();
      }
    }
    chunks.clear();
    size = 0;
  }

  private Ping get(int index) {
    int[] chunk = chunks.get(index / PER_CHUNK);
    int at = index % PER_CHUNK * FIELDS;
    return new Ping(
        Integer.toUnsignedLong(chunk[at + SECOND]),
        chunk[at + LATITUDE],
        chunk[at + LONGITUDE],
        chunk[at + SPEED]);
  }
}
