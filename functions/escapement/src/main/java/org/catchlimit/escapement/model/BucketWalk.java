package org.catchlimit.escapement.model;

import org.catchlimit.core.partial.Sketch;

/** Fills a sketch by walking each run along the buckets' edges, counting and not solving. */
final class BucketWalk {
  /** Escapement under 1e-12 counts as 0, or the far tail would need a million buckets. */
  private static final double F_OF_NO_ESCAPEMENT = 12 * StrictMath.log(10);

  private final Runs runs;
  private final Edges edges;
  private final int first;
  private final long[] counts;

  private BucketWalk(Runs runs, Edges edges) {
    this.runs = runs;
    this.edges = edges;
    first = edges.rung(runs.min());
    int last =
        edges.rung(
            edges.variable == Variable.ESCAPEMENT
                ? Math.min(F_OF_NO_ESCAPEMENT, runs.finiteMax())
                : runs.finiteMax());
    counts = new long[Math.max(0, last - first + 1)];
  }

  /** The sketch of a variable, from the runs of the output that it is a function of. */
  static Sketch sketch(Runs runs, Edges edges) {
    Variable variable = edges.variable;
    var sketch = new Sketch(edges.accuracy);
    long counted = 0;
    if (runs.finiteWeight > 0) {
      sketch.widen(variable.from(runs.min()));
      sketch.widen(variable.from(runs.finiteMax()));
      if (runs.finiteMax() > 0) {
        counted = new BucketWalk(runs, edges).fill(sketch);
      } else {
        // No catch: F is 0 and escapement 1 throughout.
        counted = runs.finiteWeight;
        if (variable == Variable.ESCAPEMENT) {
          sketch.addToBucket(edges.bucket(0), counted);
        } else {
          sketch.addZeros(counted);
        }
      }
    }
    if (runs.weight > runs.finiteWeight) {
      sketch.widen(variable.from(Double.POSITIVE_INFINITY));
    }
    if (variable == Variable.ESCAPEMENT) {
      sketch.addZeros(runs.weight - counted);
    } else {
      sketch.addInfinities(runs.weight - counted);
    }
    return sketch;
  }

  private long fill(Sketch sketch) {
    for (int level = 0; level < runs.finite.length; level++) {
      if (runs.finite[level] > 0) {
        walk(level);
      }
    }
    long total = 0;
    // The two ends go first, so that the sketch makes room once.
    for (int i = counts.length - 1, left = counts.length;
        left > 0;
        i = counts.length - left, left--) {
      sketch.addToBucket(edges.bucket(first + i), counts[i]);
      total += counts[i];
    }
    return total;
  }

  private void walk(int level) {
    int end = runs.finite[level];
    int last = edges.rung(runs.greatest[level]);
    int stop = Math.min(last, first + counts.length);
    int position = 0;
    int rung = edges.rung(runs.least[level]);
    while (rung < stop && position < end) {
      int page = Math.floorDiv(rung, Edges.PAGE);
      int to = Math.min(stop, (page + 1) * Edges.PAGE);
      int reached = climb(level, edges.closedForms(page, level), rung, to, position);
      // After an empty page, solving the next realization is the quicker way on.
      rung = reached > position ? to : Math.max(to, edges.rung(runs.at(level, position, 0)));
      position = reached;
    }
    if (last - first < counts.length) {
      counts[last - first] +=
          runs.list.weightBefore(level, end) - runs.list.weightBefore(level, position);
    }
  }

  /** Counts some rungs of one page, and returns the position reached in the list. */
  private int climb(int level, double[] closedForms, int from, int to, int start) {
    SortedList list = runs.list;
    double perTonne = 1 / runs.response.tonnes();
    int end = runs.finite[level];
    int position = start;
    long passed = list.weightBefore(level, position);
    for (int rung = from; rung < to; rung++) {
      position =
          Math.max(
              position,
              Math.min(
                  end,
                  list.countUpTo(
                      runs.response.sFrom(
                          level, closedForms[rung & (Edges.PAGE - 1)] * perTonne))));
      long weight = list.weightBefore(level, position);
      counts[rung - first] += weight - passed;
      passed = weight;
    }
    return position;
  }
}
