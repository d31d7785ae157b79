package org.catchlimit.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.report.draw.Typeface;

/** An axis fitted to its data and its length: its ends, its ticks and their labels. */
final class Scale {
  final Axis axis;
  final List<Double> ticks = new ArrayList<>();
  final List<String> labels = new ArrayList<>();
  private double low;
  private double high;

  /** Takes the most ticks whose labels have room. */
  Scale(Axis axis, DoubleStream data, double length, boolean horizontal) {
    this.axis = axis;
    DoubleStream included = axis.included().stream().mapToDouble(Double::doubleValue);
    DoubleSummaryStatistics range =
        (axis.exact() ? included : DoubleStream.concat(data, included))
            .filter(value -> Double.isFinite(value) && shows(value))
            .summaryStatistics();
    double min = range.getCount() == 0 ? (isLog() ? 1 : 0) : range.getMin();
    double max = range.getCount() == 0 ? min : range.getMax();
    if (axis.type() == Axis.Type.YEARS) {
      min -= 0.6;
      max += 0.6;
    } else if (max - min <= 1e-9 * Math.abs(max) + 1e-300) {
      double margin = Math.abs(max) < 1e-290 ? 1 : Math.abs(max) / 10;
      max += margin;
      min -= Math.abs(min) < 1e-290 ? 0 : margin;
    }
    for (int most = axis.type() == Axis.Type.CATEGORIES ? axis.names().size() : 8;
        most >= 1;
        most--) {
      placeTicks(min, max, most);
      labelTicks();
      if (hasRoom(length, horizontal)) {
        break;
      }
    }
  }

  /** Whether a value has a place on the axis, if only at an end. */
  boolean shows(double value) {
    return !Double.isNaN(value) && (!isLog() || value > 0);
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double value) {
    double share =
        isLog()
            ? (StrictMath.log(value) - StrictMath.log(low))
                / (StrictMath.log(high) - StrictMath.log(low))
            : (value - low) / (high - low);
    return share > 0 ? Math.min(1, share) : 0;
  }

  double widestLabel() {
    return labels.stream()
        .mapToDouble(label -> Typeface.width(label, Layout.TICK_SIZE))
        .max()
        .orElse(0);
  }

  private boolean isLog() {
    return axis.type() == Axis.Type.LOG;
  }

  private void placeTicks(double min, double max, int most) {
    low = min;
    high = max;
    ticks.clear();
    if (axis.type() == Axis.Type.CATEGORIES) {
      int every = (axis.names().size() + most - 1) / most;
      IntStream.range(0, axis.names().size())
          .filter(i -> i % every == 0)
          .forEach(i -> ticks.add((double) i));
    } else if (isLog() && max > 2.5 * min) {
      placeLogarithmicTicks(min, max, most);
    } else {
      double step =
          Ticks.step(Math.max(axis.type() == Axis.Type.YEARS ? 1 : 0, (max - min) / most));
      if (!axis.exact() && axis.type() != Axis.Type.YEARS) {
        double below = Math.floor(min / step + 1e-9) * step;
        low = isLog() && below <= 0 ? min : below;
        high = Math.ceil(max / step - 1e-9) * step;
      }
      ticks.addAll(Ticks.multiples(step, low, high));
    }
  }

  private void labelTicks() {
    labels.clear();
    int decimals =
        ticks.stream()
            .mapToInt(tick -> new BigDecimal(Decimals.plain(tick)).scale())
            .max()
            .orElse(0);
    ticks.forEach(
        tick ->
            labels.add(
                switch (axis.type()) {
                  case CATEGORIES ->
                      Typeface.fitted(
                          axis.names().get(tick.intValue()), Layout.TICK_SIZE, Layout.WIDEST_NAME);
                  case YEARS -> Decimals.plain(tick);
                  case PERCENT -> Ticks.label(Decimals.shifted(tick, 2)) + "%";
                  case LINEAR ->
                      decimals > 0 && decimals < 7
                          ? Decimals.fixed(tick, decimals).replace('-', '−')
                          : Ticks.label(tick);
                  case LOG -> Ticks.label(tick);
                }));
  }

  private void placeLogarithmicTicks(double min, double max, int most) {
    List<Double> fine = List.of(1.0, 2.0, 5.0);
    if (!axis.exact()) {
      List<Double> around = Ticks.logarithmic(fine, 1, min / 2.6, max * 2.6);
      low = around.stream().filter(tick -> tick <= min).reduce((a, b) -> b).orElse(min);
      high = around.stream().filter(tick -> tick >= max).findFirst().orElse(max);
    }
    List<Double> found = Ticks.logarithmic(fine, 1, low, high);
    for (int every = 1; found.size() > most + 2; every++) {
      found = Ticks.logarithmic(List.of(1.0), every, low, high);
    }
    ticks.addAll(found);
  }

  private boolean hasRoom(double length, boolean horizontal) {
    for (int i = 1; i < ticks.size(); i++) {
      double needed =
          horizontal
              ? (Typeface.width(labels.get(i - 1), Layout.TICK_SIZE)
                          + Typeface.width(labels.get(i), Layout.TICK_SIZE))
                      / 2
                  + 8
              : Layout.TICK_SIZE + 2;
      if ((share(ticks.get(i)) - share(ticks.get(i - 1))) * length < needed) {
        return false;
      }
    }
    return true;
  }
}
