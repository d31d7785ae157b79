package org.catchlimit.escapement.engine;

import java.util.Arrays;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.model.Variable;

/** Fills a sketch by counting the realizations between its buckets' edges, without solving them. */
final class BucketWalk {
  /** Escapement under 1e-12 counts as 0, or the far tail would need a million buckets. */
  private static final double F_OF_NO_ESCAPEMENT = 12 * StrictMath.log(10);

  private final OutputByM output;
  private final BucketEdges edges;
  private final int first;
  private final long[] counts;

  private BucketWalk(OutputByM output, BucketEdges edges) {
    this.output = output;
    this.edges = edges;
    first = edges.step(output.min());
    int last =
        edges.step(
            edges.variable == Variable.ESCAPEMENT
                ? Math.min(F_OF_NO_ESCAPEMENT, output.finiteMax())
                : output.finiteMax());
    counts = new long[Math.max(0, last - first + 1)];
  }

  /** The sketch of a variable, from the output that it is worked out from. */
  static Sketch sketch(OutputByM output, BucketEdges edges) {
    Variable variable = edges.variable;
    var sketch = new Sketch(edges.accuracy);
    long counted = 0;
    if (output.finiteWeight > 0) {
      sketch.widen(Response.valueOf(variable, output.min()));
      sketch.widen(Response.valueOf(variable, output.finiteMax()));
      if (output.finiteMax() > 0) {
        counted = new BucketWalk(output, edges).fill(sketch);
      } else {
        // No catch: F is 0 and escapement 1 throughout.
        counted = output.finiteWeight;
        if (variable == Variable.ESCAPEMENT) {
          sketch.addToBucket(edges.bucket(0), counted);
        } else {
          sketch.addZeros(counted);
        }
      }
    }
    if (output.weight > output.finiteWeight) {
      sketch.widen(Response.valueOf(variable, Double.POSITIVE_INFINITY));
    }
    if (variable == Variable.ESCAPEMENT) {
      sketch.addZeros(output.weight - counted);
    } else {
      sketch.addInfinities(output.weight - counted);
    }
    return sketch;
  }

  private long fill(Sketch sketch) {
    for (int level = 0; level < output.finite.length; level++) {
      if (output.finite[level] > output.first[level]) {
        walk(level);
      }
    }
    int last = counts.length - 1;
    if (last >= 0) {
      // The far end goes first, so that the sketch makes room once.
      sketch.addToBucket(edges.bucket(first + last), counts[last]);
    }
    for (int i = 0; i < last; i++) {
      sketch.addToBucket(edges.bucket(first + i), counts[i]);
    }
    return Arrays.stream(counts).sum();
  }

  private void walk(int level) {
    int end = output.finite[level];
    int last = edges.step(output.greatest[level]);
    int stop = Math.min(last, first + counts.length);
    int position = output.first[level];
    int step = edges.step(output.least[level]);
    while (step < stop && position < end) {
      int page = Math.floorDiv(step, BucketEdges.PAGE);
      int to = Math.min(stop, (page + 1) * BucketEdges.PAGE);
      int reached = climb(level, edges.closedForms(page, level), step, to, position);
      // After an empty page, solving the next realization is the quicker way on.
      step = reached > position ? to : Math.max(to, edges.step(output.at(level, position, 0)));
      position = reached;
    }
    if (last - first < counts.length) {
      counts[last - first] += output.list.weightBetween(level, position, end);
    }
  }

  /** Counts some steps of one page, and returns the position reached in the list. */
  private int climb(int level, double[] closedForms, int from, int to, int start) {
    SortedList list = output.list;
    double perTonne = 1 / output.response.tonnes();
    int end = output.finite[level];
    int position = start;
    long passed = list.weightBefore(level, position);
    for (int step = from; step < to; step++) {
      position =
          Math.max(
              position,
              Math.min(
                  end,
                  list.countUpTo(
                      output.response.sFrom(
                          level, closedForms[step & (BucketEdges.PAGE - 1)] * perTonne))));
      long weight = list.weightBefore(level, position);
      counts[step - first] += weight - passed;
      passed = weight;
    }
    return position;
  }
}
