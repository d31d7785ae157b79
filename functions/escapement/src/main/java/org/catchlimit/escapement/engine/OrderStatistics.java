package org.catchlimit.escapement.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the values at given ranks over all levels of M. Counts narrow a bracket around each rank,
 * and only the few realizations left inside are solved.
 */
final class OrderStatistics {
  private static final int FEW = 14;

  private final OutputByM output;
  private final Response.EachLevel eachLevel;
  private final long[] ranks;
  private final double[] found;
  private final long entriesLeftOutBelow;
  private final long weightLeftOutBelow;

  /** Four cuts for each depth of the search, used again and again: three in hand and the next. */
  private final List<Cut> spare = new ArrayList<>();

  /** The realizations inside one bracket. */
  private double[] values = new double[2 * FEW];

  private long[] weights = new long[2 * FEW];
  private int[] levels = new int[2 * FEW];
  private double[] inputs = new double[2 * FEW];

  /** A value; at each level the s that gives it and the position there; and what lies below. */
  private static final class Cut {
    double value;
    final double[] bounds;
    final int[] positions;
    long entries;
    long weight;

    Cut(double value, int[] positions) {
      this.value = value;
      this.positions = positions;
      bounds = new double[positions.length];
    }

    /** The bits of a double serve as its logarithm. */
    long log() {
      return Double.doubleToRawLongBits(value);
    }
  }

  private OrderStatistics(OutputByM output, long[] ranks) {
    this.output = output;
    this.ranks = ranks;
    eachLevel = output.response.eachLevel();
    found = new double[ranks.length];
    entriesLeftOutBelow = sum(output.first);
    weightLeftOutBelow = output.list.weightBefore(output.first);
  }

  /** For each of some ascending ranks r, the least value whose cumulative weight is over r. */
  static double[] at(OutputByM output, long[] ranks) {
    var search = new OrderStatistics(output, ranks);
    int finite = search.firstFrom(0, ranks.length, output.finiteWeight);
    Arrays.fill(search.found, finite, ranks.length, Double.POSITIVE_INFINITY);
    if (finite > 0 && output.finiteMax() > 0) {
      var bottom = new Cut(output.min(), output.first);
      var top = new Cut(output.finiteMax(), output.finite);
      search.eachLevel.sAt(bottom.value, bottom.bounds);
      search.eachLevel.sAt(top.value, top.bounds);
      top.entries = sum(output.finite) - search.entriesLeftOutBelow;
      top.weight = output.finiteWeight;
      search.narrow(0, finite, bottom, top, top, 0);
    }
    return search.found;
  }

  /**
   * Finds ranks[from..to), which lie between two cuts. A third cut, outside, shows the curvature.
   */
  private void narrow(int from, int end, Cut bottom, Cut top, Cut third, int depth) {
    int to = end;
    Cut low = bottom;
    Cut high = top;
    Cut outside = third;
    // Probes in a row that did little; after three, the bracket is halved instead.
    int stalls = 0;
    while (to > from) {
      long entries = high.entries - low.entries;
      long width = high.log() - low.log();
      if (entries <= FEW || width < 4 || (stalls > 2 && onlyTies(low, high))) {
        solve(from, to, low, high);
        return;
      }
      double share = stalls > 2 ? 0.5 : aim(from, to, low, high, outside);
      Cut cut = unused(depth, low, high, outside);
      cut.value =
          Double.longBitsToDouble(
              low.log() + Math.max(1, Math.min(width - 1, (long) (share * (double) width))));
      count(cut, low, high);
      int split = firstFrom(from, to, cut.weight);
      if (split == from) {
        outside = low;
        low = cut;
      } else {
        if (split < to) {
          narrow(split, to, cut, high, low, depth + 1);
        }
        stalls = split < to ? -1 : stalls;
        to = split;
        outside = high;
        high = cut;
      }
      stalls = 4 * (high.entries - low.entries) > 3 * entries ? stalls + 1 : 0;
    }
  }

  /** Where to probe, as a share of the bracket: just past the middle rank, on its roomier side. */
  private double aim(int from, int to, Cut low, Cut high, Cut outside) {
    double weight = (double) (high.weight - low.weight);
    double entries = (double) (high.entries - low.entries);
    double below = (double) (ranks[(from + to) >>> 1] - low.weight) / weight * entries;
    double margin = Math.min(4, 1.5 + Math.min(below, entries - below) / 4);
    double x = (2 * below > entries ? below - margin : below + margin) / entries;
    // A parabola through the three cuts, if it rises all through the bracket.
    double x3 = (double) (outside.weight - low.weight) / weight;
    double bend =
        ((double) (outside.log() - low.log()) / (double) (high.log() - low.log()) - x3)
            / (x3 * (x3 - 1));
    return Math.abs(bend) < 1 && Math.min(Math.abs(x3), Math.abs(x3 - 1)) * entries > 40
        ? x + bend * x * (x - 1)
        : x;
  }

  private Cut unused(int depth, Cut low, Cut high, Cut outside) {
    for (int i = 4 * depth; ; i++) {
      while (i >= spare.size()) {
        spare.add(new Cut(0, new int[low.positions.length]));
      }
      Cut cut = spare.get(i);
      if (cut != low && cut != high && cut != outside) {
        return cut;
      }
    }
  }

  private void count(Cut cut, Cut low, Cut high) {
    int[] positions = cut.positions;
    eachLevel.sAt(cut.value, cut.bounds);
    SortedList list = output.list;
    long entries = -entriesLeftOutBelow;
    for (int level = 0; level < positions.length; level++) {
      positions[level] =
          Math.max(
              low.positions[level],
              Math.min(high.positions[level], list.countUpTo(cut.bounds[level])));
      entries += positions[level];
    }
    cut.entries = entries;
    cut.weight =
        list.isWeighted() ? list.weightBefore(positions) - weightLeftOutBelow : cut.entries;
  }

  private static long sum(int[] positions) {
    long sum = 0;
    for (int position : positions) {
      sum += position;
    }
    return sum;
  }

  /**
   * Whether each level of M has, to rounding, one value between the cuts, so that probes cannot
   * help.
   */
  private boolean onlyTies(Cut low, Cut high) {
    for (int level = 0; level < low.positions.length; level++) {
      int first = low.positions[level];
      int last = high.positions[level] - 1;
      if (first < last && output.list.value(last) > output.list.value(first) * (1 + 1e-14)) {
        return false;
      }
    }
    return true;
  }

  private void solve(int from, int to, Cut low, Cut high) {
    int count = gather(low, high);
    double width = high.value - low.value;
    // Across a narrow bracket a straight line is so close that one Newton step ends the search.
    boolean narrow = width < 0.01 * Math.min(1, low.value);
    for (int i = 0; i < count; i++) {
      int level = levels[i];
      double share = (inputs[i] - low.bounds[level]) / (high.bounds[level] - low.bounds[level]);
      values[i] =
          output.response.at(
              level,
              inputs[i],
              narrow && share > 0 && share <= 1 ? low.value + share * width : low.value);
    }
    sort(count);
    long passed = low.weight;
    int next = 0;
    for (int i = from; i < to; i++) {
      while (passed + weights[next] <= ranks[i]) {
        passed += weights[next++];
      }
      found[i] = values[next];
    }
  }

  /** Lists the realizations between two cuts, equal ones as one, and says how many there are. */
  private int gather(Cut low, Cut high) {
    SortedList list = output.list;
    int count = 0;
    for (int level = 0; level < low.positions.length; level++) {
      int end = high.positions[level];
      int position = low.positions[level];
      while (position < end) {
        if (count == values.length) {
          grow();
        }
        double s = list.value(position);
        int next = list.value(position + 1) > s ? position + 1 : Math.min(end, list.countUpTo(s));
        levels[count] = level;
        inputs[count] = s;
        weights[count++] = list.weightBefore(level, next) - list.weightBefore(level, position);
        position = next;
      }
    }
    return count;
  }

  private void sort(int count) {
    for (int i = 1; i < count; i++) {
      double value = values[i];
      long weight = weights[i];
      int at = i;
      for (; at > 0 && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
        weights[at] = weights[at - 1];
      }
      values[at] = value;
      weights[at] = weight;
    }
  }

  private void grow() {
    values = Arrays.copyOf(values, 2 * values.length);
    weights = Arrays.copyOf(weights, values.length);
    levels = Arrays.copyOf(levels, values.length);
    inputs = Arrays.copyOf(inputs, values.length);
  }

  private int firstFrom(int from, int to, long rank) {
    int index = from;
    while (index < to && ranks[index] < rank) {
      index++;
    }
    return index;
  }
}
