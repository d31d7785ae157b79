package org.catchlimit.projection;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.projection.model.Moments;
import org.catchlimit.projection.model.ReferencePoints;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Variable;

/** What a partial holds of one alternative, stock and year, and the sum of several such. */
final class Tally {
  private static final double SKETCH_ACCURACY = 0.001;

  /** The variables that it is given, which fill the first slots of a record. */
  static final int SLOTS = Variable.SHORTFALL.slot() + 1;

  private static final List<Spread.Threshold> THRESHOLDS = List.of(Spread.Threshold.values());

  private final Map<Variable, Moments> moments = new EnumMap<>(Variable.class);
  private final Map<Variable, Sketch> sketches = new EnumMap<>(Variable.class);
  private final long[] below = new long[THRESHOLDS.size()];
  private long shortOfCatch;

  /** Writes a block of simulations, given as an array of values for each variable's slot. */
  static void write(double[][] values, ReferencePoints points, PartialWriter out) {
    double[] sums = new double[2 * Variable.AVERAGED.size()];
    for (Variable variable : Variable.AVERAGED) {
      Moments found = Moments.of(values[variable.slot()]);
      sums[2 * variable.slot()] = found.mean();
      sums[2 * variable.slot() + 1] = found.squares();
    }
    long[] below = new long[THRESHOLDS.size()];
    for (int i = 0; i < below.length; i++) {
      double threshold = THRESHOLDS.get(i).of(points);
      for (double ssb : values[Variable.SSB.slot()]) {
        below[i] += ssb < threshold ? 1 : 0;
      }
    }
    long shortOfCatch =
        Arrays.stream(values[Variable.SHORTFALL.slot()]).filter(missed -> missed > 0).count();
    out.count(values[0].length).numbers(sums).counts(below).count(shortOfCatch);
    for (Variable variable : Variable.RANKED) {
      out.sketch(sketch(values[variable.slot()]));
    }
  }

  /** A run of one value, as of a constant F, is added at once. */
  private static Sketch sketch(double[] values) {
    var sketch = new Sketch(SKETCH_ACCURACY);
    int first = 0;
    for (int end = 1; end <= values.length; end++) {
      if (end == values.length || values[end] != values[first]) {
        sketch.add(values[first], end - first);
        first = end;
      }
    }
    return sketch;
  }

  static void skip(PartialReader in) {
    in.count();
    in.numbers();
    in.counts();
    in.count();
    Variable.RANKED.forEach(variable -> in.skipSketch());
  }

  void add(PartialReader in) {
    long count = in.count();
    double[] sums = in.numbers();
    for (Variable variable : Variable.AVERAGED) {
      moments.merge(
          variable,
          new Moments(count, sums[2 * variable.slot()], sums[2 * variable.slot() + 1]),
          Moments::and);
    }
    long[] more = in.counts();
    for (int i = 0; i < below.length; i++) {
      below[i] += more[i];
    }
    shortOfCatch += in.count();
    for (Variable variable : Variable.RANKED) {
      Sketch part = in.sketch();
      Sketch sum = sketches.putIfAbsent(variable, part);
      if (sum != null) {
        sum.merge(part);
      }
    }
  }

  Spread spread(int simulations) {
    Map<Variable, Spread.Bounds> bounds = new EnumMap<>(Variable.class);
    sketches.forEach((variable, sketch) -> bounds.put(variable, Spread.Bounds.of(sketch)));
    Map<Spread.Threshold, Double> shares = new EnumMap<>(Spread.Threshold.class);
    for (int i = 0; i < below.length; i++) {
      shares.put(THRESHOLDS.get(i), (double) below[i] / simulations);
    }
    return new Spread(moments, bounds, shares, shortOfCatch);
  }
}
