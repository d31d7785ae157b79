package org.catchlimit.escapement.model;

import org.catchlimit.core.partial.Sketch;

/** Fills a sketch by walking each run along the buckets' edges, counting and never solving. */
final class BucketWalk {
  /** Escapement under 1e-12 counts as 0, or the far tail would need a million buckets. */
  private static final double F_OF_NO_ESCAPEMENT = 12 * StrictMath.log(10);

  /** After this many empty buckets, solving the next realization is the quicker way on. */
  private static final int LONGEST_GAP = 12;

  private final Runs runs;
  private final Variable variable;
  private final double logGamma;

  private BucketWalk(Runs runs, Variable variable, double accuracy) {
    this.runs = runs;
    this.variable = variable;
    logGamma = Sketch.logGamma(accuracy);
  }

  /** The sketch of a variable, from the runs of the output that it is a function of. */
  static Sketch sketch(Runs runs, Variable variable, double accuracy) {
    var sketch = new Sketch(accuracy);
    long counted = 0;
    if (runs.finiteWeight > 0) {
      sketch.widen(variable.from(runs.min()));
      sketch.widen(variable.from(runs.finiteMax()));
      if (runs.finiteMax() > 0) {
        counted = new BucketWalk(runs, variable, accuracy).fill(sketch);
      } else {
        // No catch: F is 0 and escapement 1 throughout.
        counted = runs.finiteWeight;
        if (variable == Variable.ESCAPEMENT) {
          sketch.addToBucket(-1, counted);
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
    int first = rung(runs.min());
    int last =
        rung(
            variable == Variable.ESCAPEMENT
                ? Math.min(F_OF_NO_ESCAPEMENT, runs.finiteMax())
                : runs.finiteMax());
    if (last < first) {
      return 0;
    }
    double[] tops = new double[last - first + 1];
    for (int i = 0; i < tops.length; i++) {
      double log = (first + i + 1) * logGamma;
      tops[i] = variable == Variable.ESCAPEMENT ? log : StrictMath.exp(log);
    }
    long[] counts = new long[tops.length];
    for (int level = 0; level < runs.finite.length; level++) {
      if (runs.finite[level] > 0) {
        walk(level, first, tops, counts);
      }
    }
    long total = 0;
    for (int i = 0; i < counts.length; i++) {
      sketch.addToBucket(variable.falls() ? -(first + i) - 1 : first + i, counts[i]);
      total += counts[i];
    }
    return total;
  }

  private void walk(int level, int first, double[] tops, long[] counts) {
    int end = runs.finite[level];
    int last = rung(runs.greatest[level]) - first;
    int position = 0;
    int gap = 0;
    long passed = 0;
    for (int i = rung(runs.least[level]) - first; i < tops.length && position < end; i++) {
      int next = i >= last ? end : Math.min(end, runs.countUpTo(level, tops[i]));
      if (next > position) {
        long weight = runs.list.weightBefore(level, next);
        counts[i] += weight - passed;
        passed = weight;
        position = next;
        gap = 0;
      } else if (++gap == LONGEST_GAP) {
        i = Math.max(i, Math.min(last, rung(runs.at(level, position, tops[i])) - first) - 1);
        gap = 0;
      }
    }
  }

  /** Buckets of escapement = e^−F are even steps in F; the others are even steps in the log. */
  private int rung(double value) {
    return (int)
        Math.floor(
            Math.min(
                1e9, (variable == Variable.ESCAPEMENT ? value : StrictMath.log(value)) / logGamma));
  }
}
