package org.catchlimit.escapement.model;

import java.util.Arrays;

/**
 * Finds the values at given ranks among all runs. Counts narrow a bracket around each rank, and
 * only the few realizations left inside are solved.
 */
final class OrderStatistics {
  private static final int FEW = 6;

  private final Runs runs;
  private final long[] ranks;
  private final double[] found;
  private double[] values = new double[2 * FEW];
  private long[] weights = new long[2 * FEW];

  /** A value, and how much of each run and of all lies at or below it. */
  private static final class Cut {
    final double value;
    final int[] positions;
    long entries;
    long weight;

    Cut(double value, int[] positions) {
      this.value = value;
      this.positions = positions;
    }
  }

  private OrderStatistics(Runs runs, long[] ranks) {
    this.runs = runs;
    this.ranks = ranks;
    found = new double[ranks.length];
  }

  /** For each of some ascending ranks r, the least value whose cumulative weight is over r. */
  static double[] at(Runs runs, long[] ranks) {
    var search = new OrderStatistics(runs, ranks);
    int finite = search.firstFrom(0, ranks.length, runs.finiteWeight);
    Arrays.fill(search.found, finite, ranks.length, Double.POSITIVE_INFINITY);
    if (finite > 0 && runs.finiteMax() > 0) {
      var top = new Cut(runs.finiteMax(), runs.finite);
      top.entries = Arrays.stream(runs.finite).asLongStream().sum();
      top.weight = runs.finiteWeight;
      search.narrow(0, finite, new Cut(runs.min(), new int[runs.finite.length]), top, 0);
    }
    return search.found;
  }

  /** Finds ranks[from..to), which lie between two cuts. Stalls counts probes that did little. */
  private void narrow(int from, int to, Cut low, Cut high, int stalls) {
    long entries = high.entries - low.entries;
    // The bits of a double serve as its logarithm.
    long lowBits = Double.doubleToRawLongBits(low.value);
    long width = Double.doubleToRawLongBits(high.value) - lowBits;
    if (entries <= FEW || width < 4 || (stalls > 1 && onlyTies(low, high))) {
      solve(from, to, low, high);
      return;
    }
    double share = stalls > 1 ? 0.5 : aim(from, to, low, high);
    Cut cut =
        cut(
            Double.longBitsToDouble(
                lowBits + Math.max(1, Math.min(width - 1, (long) (share * (double) width)))),
            low,
            high);
    int split = firstFrom(from, to, cut.weight);
    if (split > from) {
      narrow(from, split, low, cut, 4 * (cut.entries - low.entries) > 3 * entries ? stalls + 1 : 0);
    }
    if (split < to) {
      narrow(split, to, cut, high, 4 * (high.entries - cut.entries) > 3 * entries ? stalls + 1 : 0);
    }
  }

  /** Where to probe, as a share of the bracket: just past the middle rank, on its roomier side. */
  private double aim(int from, int to, Cut low, Cut high) {
    double entries = (double) (high.entries - low.entries);
    double below =
        (ranks[(from + to) >>> 1] - low.weight) * entries / (double) (high.weight - low.weight);
    double above = entries - below;
    double margin = to - from > 2 ? 0 : 1.5 + 0.6 * Math.sqrt(Math.min(below, above));
    return (below > above ? below - margin : below + margin) / entries;
  }

  private Cut cut(double value, Cut low, Cut high) {
    var cut = new Cut(value, new int[low.positions.length]);
    long entries = 0;
    long weight = 0;
    for (int level = 0; level < cut.positions.length; level++) {
      int position = low.positions[level];
      if (position < high.positions[level]) {
        position =
            Math.max(position, Math.min(high.positions[level], runs.countUpTo(level, value)));
      }
      cut.positions[level] = position;
      entries += position;
      weight += runs.list.weightBefore(level, position);
    }
    cut.entries = entries;
    cut.weight = weight;
    return cut;
  }

  /** Whether each run has, to rounding, one value between the cuts, so that probes cannot help. */
  private boolean onlyTies(Cut low, Cut high) {
    for (int level = 0; level < low.positions.length; level++) {
      int first = low.positions[level];
      int last = high.positions[level] - 1;
      if (first < last && runs.list.value(last) > runs.list.value(first) * (1 + 1e-14)) {
        return false;
      }
    }
    return true;
  }

  private void solve(int from, int to, Cut low, Cut high) {
    int count = 0;
    for (int level = 0; level < low.positions.length; level++) {
      int end = high.positions[level];
      int position = low.positions[level];
      while (position < end) {
        double s = runs.list.value(position);
        int next =
            runs.list.value(position + 1) > s
                ? position + 1
                : Math.min(end, runs.list.countUpTo(s));
        insert(
            count++,
            runs.response.at(level, s, low.value),
            runs.list.weightBefore(level, next) - runs.list.weightBefore(level, position));
        position = next;
      }
    }
    long passed = low.weight;
    int next = 0;
    for (int i = from; i < to; i++) {
      while (passed + weights[next] <= ranks[i]) {
        passed += weights[next++];
      }
      found[i] = values[next];
    }
  }

  private void insert(int count, double value, long weight) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    int at = count;
    for (; at > 0 && values[at - 1] > value; at--) {
      values[at] = values[at - 1];
      weights[at] = weights[at - 1];
    }
    values[at] = value;
    weights[at] = weight;
  }

  private int firstFrom(int from, int to, long rank) {
    int index = from;
    while (index < to && ranks[index] < rank) {
      index++;
    }
    return index;
  }
}
