package org.catchlimit.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchlimit.report.draw.Drawing;

/**
 * The rectangle that holds a chart's marks, and the way from their units to points.
 *
 * @param inset the room inside the rectangle before and after the horizontal scale
 */
record Plot(Scale x, Scale y, double left, double top, double right, double bottom, Inset inset) {
  record Inset(double left, double right) {}

  /** A point nearer than this to the one before adds nothing to a line. */
  private static final double NEGLIGIBLE = 0.3;

  double across(double value) {
    return left + inset.left + x.share(value) * (right - left - inset.left - inset.right);
  }

  double down(double value) {
    return y.axis.type() == Axis.Type.CATEGORIES
        ? top + y.share(value) * (bottom - top)
        : bottom - y.share(value) * (bottom - top);
  }

  void draw(Chart.Mark mark, List<Drawing.Item> items) {
    Style style = mark.style();
    switch (mark.form()) {
      case LEVEL ->
          stroke(
              y.shows(mark.ys()[0])
                  ? List.of(new double[] {left, down(mark.ys()[0]), right, down(mark.ys()[0])})
                  : List.of(),
              style,
              items);
      case UPRIGHT ->
          stroke(
              x.shows(mark.xs()[0])
                  ? List.of(new double[] {across(mark.xs()[0]), bottom, across(mark.xs()[0]), top})
                  : List.of(),
              style,
              items);
      case AREA -> items.add(new Drawing.Fill(runs(mark), style.color()));
      case DOTS -> dots(runs(mark), style.color(), style.size(), items);
      case LINE -> {
        List<double[]> runs = runs(mark);
        stroke(runs.stream().filter(run -> run.length > 2).toList(), style, items);
        dots(
            runs.stream().filter(run -> run.length == 2).toList(),
            style.color(),
            style.size() + 1,
            items);
      }
    }
  }

  private static void stroke(List<double[]> lines, Style style, List<Drawing.Item> items) {
    if (!lines.isEmpty()) {
      items.add(new Drawing.Stroke(lines, style.color(), style.size(), style.dashes()));
    }
  }

  private static void dots(
      List<double[]> runs, int color, double radius, List<Drawing.Item> items) {
    if (!runs.isEmpty()) {
      items.add(
          new Drawing.Dots(runs.stream().flatMapToDouble(Arrays::stream).toArray(), color, radius));
    }
  }

  /** The stretches between gaps, in points. */
  private List<double[]> runs(Chart.Mark mark) {
    List<double[]> runs = new ArrayList<>();
    int count = mark.xs().length;
    double[] run = new double[2 * count];
    int size = 0;
    for (int i = 0; i <= count; i++) {
      if (i < count && x.shows(mark.xs()[i]) && y.shows(mark.ys()[i])) {
        run[size] = across(mark.xs()[i]);
        run[size + 1] = down(mark.ys()[i]);
        size +=
            size > 2
                    && count > 50
                    && Math.abs(run[size] - run[size - 2]) + Math.abs(run[size + 1] - run[size - 1])
                        < NEGLIGIBLE
                ? 0
                : 2;
      } else if (size > 0) {
        runs.add(Arrays.copyOf(run, size));
        size = 0;
      }
    }
    return runs;
  }
}
