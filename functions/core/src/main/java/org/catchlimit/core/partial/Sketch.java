package org.catchlimit.core.partial;

import com.datadoghq.sketch.ddsketch.DDSketch;
import com.datadoghq.sketch.ddsketch.encoding.Input;
import com.datadoghq.sketch.ddsketch.encoding.Output;
import com.datadoghq.sketch.ddsketch.mapping.LogarithmicMapping;
import com.datadoghq.sketch.ddsketch.store.Bin;
import com.datadoghq.sketch.ddsketch.store.UnboundedSizeDenseStore;
import java.io.IOException;
import java.util.Arrays;

/**
 * A mergeable summary of values from 0 to infinity: a DDSketch, with the exact least and greatest.
 *
 * <p>Bucket i holds γ^i to γ^(i+1), where γ = (1 + α)/(1 − α), so that a value read back is within
 * the relative accuracy α. The library stores, merges and encodes the buckets. Their edges are
 * worked out here with StrictMath, since the library's Math.log may differ between processors.
 */
public final class Sketch {
  private final double accuracy;
  private final double logGamma;
  private final DDSketch buckets;
  private long zeros;
  private long infinities;
  private double min = Double.POSITIVE_INFINITY;
  private double max = 0;

  public Sketch(double accuracy) {
    if (!(accuracy > 0 && accuracy < 1)) {
      throw new IllegalArgumentException("accuracy must be in (0, 1), was " + accuracy);
    }
    this.accuracy = accuracy;
    logGamma = logGamma(accuracy);
    buckets =
        new DDSketch(
            new LogarithmicMapping((1 + accuracy) / (1 - accuracy), 0),
            UnboundedSizeDenseStore::new);
  }

  /** ln γ: the width of a bucket on a log scale. */
  public static double logGamma(double accuracy) {
    return StrictMath.log((1 + accuracy) / (1 - accuracy));
  }

  public void add(double value) {
    add(value, 1);
  }

  public void add(double value, long count) {
    if (!(value >= 0)) {
      throw new IllegalArgumentException("a sketch holds values from 0 up, not " + value);
    }
    if (value < Double.MIN_NORMAL) {
      addZeros(count);
    } else if (value == Double.POSITIVE_INFINITY) {
      addInfinities(count);
    } else {
      addToBucket((int) Math.floor(StrictMath.log(value) / logGamma), count);
    }
    widen(value);
  }

  /** Adds values counted elsewhere. The caller gives their least and greatest to {@link #widen}. */
  public void addToBucket(int bucket, long count) {
    buckets.getPositiveValueStore().add(bucket, count);
  }

  public void addZeros(long count) {
    zeros += count;
  }

  public void addInfinities(long count) {
    infinities += count;
  }

  /** Notes a value that may be the least or the greatest. */
  public void widen(double value) {
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  /** Adds another sketch's values; one with other buckets is refused. */
  public void merge(Sketch other) {
    buckets.mergeWith(other.buckets);
    zeros += other.zeros;
    infinities += other.infinities;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  public long count() {
    return zeros + (long) buckets.getCount() + infinities;
  }

  /** The values at ascending ranks, counted from 0. The first and the last rank are exact. */
  public double[] valuesAt(long[] ranks) {
    double[] values = new double[ranks.length];
    Arrays.fill(values, max);
    int next = 0;
    while (next < ranks.length && ranks[next] < zeros) {
      values[next++] = min;
    }
    long passed = zeros;
    for (Bin bucket : ascendingBuckets()) {
      passed += (long) bucket.getCount();
      while (next < ranks.length && ranks[next] < passed) {
        values[next++] = withinExtremes(edge(bucket.getIndex()) * (1 + accuracy));
      }
    }
    long last = count() - 1;
    Arrays.setAll(values, i -> ranks[i] == 0 ? min : ranks[i] == last ? max : values[i]);
    return values;
  }

  /**
   * The share of values at or below each of some ascending points, taken as even within buckets.
   */
  public double[] sharesUpTo(double[] points) {
    double total = (double) count();
    double[] shares = new double[points.length];
    double passed = (double) zeros;
    int next = 0;
    for (Bin bucket : ascendingBuckets()) {
      double low = Math.max(min, edge(bucket.getIndex()));
      double high = Math.min(max, edge(bucket.getIndex() + 1));
      while (next < points.length && points[next] < high) {
        double inside = points[next] <= low ? 0 : (points[next] - low) / (high - low);
        shares[next++] = (passed + inside * bucket.getCount()) / total;
      }
      passed += bucket.getCount();
    }
    Arrays.fill(shares, next, shares.length, passed / total);
    return shares;
  }

  /** The mean, to within the accuracy. It is summed from the lowest bucket up. */
  public double mean() {
    double sum = infinities > 0 ? Double.POSITIVE_INFINITY : 0;
    for (Bin bucket : ascendingBuckets()) {
      sum += bucket.getCount() * edge(bucket.getIndex()) * (1 + accuracy);
    }
    return withinExtremes(sum / (double) count());
  }

  /** Those that hold values. The library promises this iterator's order, but not forEach's. */
  private Iterable<Bin> ascendingBuckets() {
    return buckets.getPositiveValueStore()::getAscendingIterator;
  }

  private double withinExtremes(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** The least value that a bucket holds. */
  private double edge(int bucket) {
    return StrictMath.exp(bucket * logGamma);
  }

  void encode(Output out) throws IOException {
    out.writeDoubleLE(accuracy);
    out.writeDoubleLE(min);
    out.writeDoubleLE(max);
    out.writeLongLE(zeros);
    out.writeLongLE(infinities);
    buckets.encode(out, true);
  }

  static Sketch decode(Input in) throws IOException {
    Sketch sketch = new Sketch(in.readDoubleLE());
    sketch.min = in.readDoubleLE();
    sketch.max = in.readDoubleLE();
    sketch.zeros = in.readLongLE();
    sketch.infinities = in.readLongLE();
    sketch.buckets.decodeAndMergeWith(in);
    return sketch;
  }
}
