package org.catchlimit.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.report.draw.Drawing;
import org.catchlimit.report.draw.Point;

/**
 * The rectangle that holds a chart's marks, and the way from their units to points.
 *
 * @param inset the room inside the rectangle before and after the horizontal scale
 */
record Plot(Scale x, Scale y, double left, double top, double right, double bottom, Inset inset) {
  record Inset(double left, double right) {}

  /** A point nearer than this to the one before adds nothing to a line. */
  private static final double NEGLIGIBLE = 0.3;

  /** A mark with no more points than this keeps them all. */
  private static final int FEW_POINTS = 50;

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
      case LEVEL, UPRIGHT -> stroke(course(mark), style, items);
      case AREA -> items.add(new Drawing.Fill(stretches(mark), style.color()));
      case DOTS -> dots(stretches(mark), style.color(), style.size(), items);
      case LINE -> {
        List<List<Point>> stretches = stretches(mark);
        stroke(stretches.stream().filter(stretch -> stretch.size() > 1).toList(), style, items);
        dots(
            stretches.stream().filter(stretch -> stretch.size() == 1).toList(),
            style.color(),
            style.size() + 1,
            items);
      }
    }
  }

  /** Where a mark runs, in points. */
  List<List<Point>> course(Chart.Mark mark) {
    return switch (mark.form()) {
      case LEVEL ->
          y.shows(mark.ys()[0])
              ? List.of(Drawing.segment(left, down(mark.ys()[0]), right, down(mark.ys()[0])))
              : List.of();
      case UPRIGHT ->
          x.shows(mark.xs()[0])
              ? List.of(Drawing.segment(across(mark.xs()[0]), bottom, across(mark.xs()[0]), top))
              : List.of();
      case LINE, DOTS, AREA -> stretches(mark);
    };
  }

  private static void stroke(List<List<Point>> lines, Style style, List<Drawing.Item> items) {
    if (!lines.isEmpty()) {
      items.add(new Drawing.Stroke(lines, style.color(), style.size(), style.dashes()));
    }
  }

  private static void dots(
      List<List<Point>> stretches, int color, double radius, List<Drawing.Item> items) {
    if (!stretches.isEmpty()) {
      items.add(new Drawing.Dots(stretches.stream().flatMap(List::stream).toList(), color, radius));
    }
  }

  /** The stretches between gaps, in points. */
  private List<List<Point>> stretches(Chart.Mark mark) {
    List<List<Point>> stretches = new ArrayList<>();
    boolean thinned = mark.xs().length > FEW_POINTS;
    List<Point> stretch = new ArrayList<>();
    for (int i = 0; i < mark.xs().length; i++) {
      if (x.shows(mark.xs()[i]) && y.shows(mark.ys()[i])) {
        var point = new Point(across(mark.xs()[i]), down(mark.ys()[i]));
        if (!(thinned && addsNothing(point, stretch))) {
          stretch.add(point);
        }
      } else if (!stretch.isEmpty()) {
        stretches.add(stretch);
        stretch = new ArrayList<>();
      }
    }
    if (!stretch.isEmpty()) {
      stretches.add(stretch);
    }
    return stretches;
  }

  /** The second point always counts, or a short line would become a dot. */
  private static boolean addsNothing(Point point, List<Point> stretch) {
    if (stretch.size() < 2) {
      return false;
    }
    Point last = stretch.get(stretch.size() - 1);
    return Math.abs(point.x() - last.x()) + Math.abs(point.y() - last.y()) < NEGLIGIBLE;
  }
}
