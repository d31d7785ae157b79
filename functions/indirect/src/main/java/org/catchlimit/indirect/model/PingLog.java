package org.catchlimit.indirect.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** One vessel's pings in 16 bytes each, held until they can be put in order of time. */
final class PingLog {
  private static final int PER_CHUNK = 128;
  private static final int FIELDS = 4;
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
    chunk[at] = (int) ping.second();
    chunk[at + 1] = ping.latitude();
    chunk[at + 2] = ping.longitude();
    chunk[at + 3] = ping.speed();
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
    return new Ping(Integer.toUnsignedLong(chunk[at]), chunk[at + 1], chunk[at + 2], chunk[at + 3]);
  }
}
