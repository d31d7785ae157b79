package org.catchlimit.escapement.engine;

/**
 * One output, such as F, over a year's realizations. At each level of M it rises along the sorted
 * list of s, so its ends and ranks are known while few of its values are worked out.
 */
final class OutputByM {
  final SortedList list;
  final Response response;

  /** By level, the position in the list of the first value that is kept. */
  final int[] first;

  /**
   * By level, the position after the last that gives a finite output, and the least and greatest
   * output.
   */
  final int[] finite;

  final double[] least;
  final double[] greatest;
  final long finiteWeight;
  final long weight;
  private double min = Double.POSITIVE_INFINITY;
  private double finiteMax;

  /** Takes the values from first[level] up to, but without, kept[level]. */
  OutputByM(SortedList list, int[] first, int[] kept, Response response) {
    this.list = list;
    this.first = first;
    this.response = response;
    finite = new int[kept.length];
    least = new double[kept.length];
    greatest = new double[kept.length];
    long all = 0;
    long allFinite = 0;
    for (int level = 0; level < kept.length; level++) {
      int start = first[level];
      int end = kept[level];
      double last = end == start ? 0 : at(level, end - 1, 0);
      if (last == Double.POSITIVE_INFINITY) {
        end = Math.min(end, list.countBelow(response.sAt(level, last)));
        // Rounding may put the edge a value or two too far.
        while (end > start && at(level, end - 1, 0) == last) {
          end = list.countBelow(list.value(end - 1));
        }
        end = Math.max(start, end);
        last = end == start ? 0 : at(level, end - 1, 0);
      }
      finite[level] = end;
      least[level] = end == start ? Double.POSITIVE_INFINITY : at(level, start, 0);
      greatest[level] = last;
      min = Math.min(min, least[level]);
      finiteMax = Math.max(finiteMax, last);
      all += list.weightBetween(level, start, kept[level]);
      allFinite += list.weightBetween(level, start, end);
    }
    weight = all;
    finiteWeight = allFinite;
  }

  double at(int level, int position, double atLeast) {
    return response.at(level, list.value(position), atLeast);
  }

  double min() {
    return min;
  }

  double finiteMax() {
    return finiteMax;
  }
}
