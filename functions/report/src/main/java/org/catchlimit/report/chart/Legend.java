package org.catchlimit.report.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.catchlimit.report.draw.Drawing;
import org.catchlimit.report.draw.Point;
import org.catchlimit.report.draw.Typeface;

/** The labelled marks of a chart, in rows above its plot. */
final class Legend {
  static final double ROW = 14;
  private static final double SAMPLE = 20;
  private static final double GAP = 12;

  private record Entry(Chart.Mark mark, String label, double x, int row) {}

  private final List<Entry> entries = new ArrayList<>();
  private double width;

  Legend(List<Chart.Mark> marks, double room) {
    Set<String> seen = new HashSet<>(Set.of(""));
    double x = 0;
    int row = 0;
    for (Chart.Mark mark : marks) {
      if (seen.add(mark.style().label())) {
        String label = Typeface.fitted(mark.style().label(), Layout.TICK_SIZE, room - SAMPLE - 4);
        double length = SAMPLE + 4 + Typeface.width(label, Layout.TICK_SIZE);
        if (x > 0 && x + length > room) {
          x = 0;
          row++;
        }
        entries.add(new Entry(mark, label, x, row));
        width = Math.max(width, x + length);
        x += length + GAP;
      }
    }
  }

  double height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row + 1);
  }

  /** Starts at the plot's left edge, if it then still fits. */
  void draw(double left, double right, double top, List<Drawing.Item> items) {
    for (Entry entry : entries) {
      double x = Math.min(left, right - width) + entry.x;
      double y = top + ROW * entry.row + 5;
      Style style = entry.mark.style();
      items.add(
          switch (entry.mark.form()) {
            case AREA -> Drawing.rectangle(x + 4, y - 4.5, x + SAMPLE, y + 4.5, style.color());
            case DOTS ->
                new Drawing.Dots(
                    List.of(new Point(x + SAMPLE - 4, y)),
                    style.color(),
                    Math.max(2.5, style.size()));
            case LINE, LEVEL, UPRIGHT ->
                new Drawing.Stroke(
                    List.of(Drawing.segment(x, y, x + SAMPLE, y)),
                    style.color(),
                    style.size(),
                    style.dashes());
          });
      items.add(
          new Drawing.Text(
              entry.label,
              x + SAMPLE + 4,
              y + 3.5,
              Layout.TICK_SIZE,
              Drawing.Anchor.START,
              false,
              Colors.INK));
    }
  }
}
