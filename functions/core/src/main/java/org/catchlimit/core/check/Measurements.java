package org.catchlimit.core.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.Unit;
import org.catchlimit.core.text.Decimals;

/** The values of one column that should be of one size, with the way back to each one's cell. */
public final class Measurements {
  /** How widely sound values of a kind vary. */
  public enum Variation {
    /** Such as a net's width, where feet for metres show. */
    NARROW(2.5, 7, 1.8),
    /** Such as a catch or a main survey, where an extra digit shows. */
    MODERATE(7, 20, 2.5),
    /** Such as recruitment or a side survey, where only another unit does. */
    WIDE(30, 200, 3);

    /** A value within this factor of the median is never called out of line. */
    final double ordinaryFactor;

    /** The same for a column too short to show its own spread. */
    final double factorIfFew;

    /** Nor is one within this factor of its neighbour in size: it only ends a long tail. */
    final double gap;

    Variation(double ordinaryFactor, double factorIfFew, double gap) {
      this.ordinaryFactor = ordinaryFactor;
      this.factorIfFew = factorIfFew;
      this.gap = gap;
    }
  }

  final String name;
  final Variation variation;
  final boolean inTonnes;
  private final LongFunction<String> placeOfRow;

  /** By row, in the order of the file. */
  final Map<Long, Double> values = new LinkedHashMap<>();

  private Measurements(
      String name, Variation variation, boolean inTonnes, LongFunction<String> placeOfRow) {
    this.name = name;
    this.variation = variation;
    this.inTonnes = inTonnes;
    this.placeOfRow = placeOfRow;
  }

  /** The name is in the committee's words, as in "fall survey". */
  public static Measurements of(String name, Variation variation, LongFunction<String> placeOfRow) {
    return new Measurements(name, variation, false, placeOfRow);
  }

  public static Measurements of(String name, Variation variation, Table table, Column column) {
    return new Measurements(
        name, variation, column.unit() == Unit.TONNES, row -> table.place(row, column));
  }

  /** NaN stands for a missing value, and is passed over. */
  public void add(long row, double value) {
    if (Double.isFinite(value)) {
      values.put(row, value);
    }
  }

  /** Of the values above 0; NaN if there are none. */
  public double median() {
    double[] sorted = positive();
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
  }

  /** The values above 0, ascending. A 0 is the same in every unit, so it tells nothing. */
  double[] positive() {
    return values.values().stream().mapToDouble(x -> x).filter(x -> x > 0).sorted().toArray();
  }

  /** σ = 1.4826 × median |ln(x / median)|, which a few wild values do not move. */
  double logSpread() {
    double median = median();
    double[] deviations =
        Arrays.stream(positive()).map(x -> Math.abs(StrictMath.log(x / median))).sorted().toArray();
    return deviations.length == 0 ? 0 : 1.4826 * deviations[(deviations.length - 1) / 2];
  }

  /** The row's value; NaN if it has none. */
  double at(long row) {
    return values.getOrDefault(row, Double.NaN);
  }

  String place(long row) {
    return placeOfRow.apply(row);
  }

  String shown(double value) {
    return Decimals.significant(value, 4) + (inTonnes ? " t" : "");
  }
}
