package org.catchlimit.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.catchlimit.report.draw.Drawing;
import org.catchlimit.report.draw.Drawing.Anchor;
import org.catchlimit.report.draw.Point;
import org.catchlimit.report.draw.Typeface;

/**
 * Places a chart's parts. Every label is measured and has its own room, so none overlaps or is cut.
 */
final class Layout {
  static final double TICK_SIZE = 10;
  static final double WIDEST_NAME = 190;
  private static final double TITLE_SIZE = 11;
  private static final double NOTE_SIZE = 9;
  private static final double NOTE_GAP = 3;
  private static final double LINE = 13;
  private static final double EDGE = 6;
  private static final double KEY_WIDTH = 11;
  private static final int GRID = 0xE6E6E6;
  private static final int SHADE = 0xEFEFEF;

  private final Chart chart;
  private final Set<String> inLegend;
  private final List<Drawing.Item> items = new ArrayList<>();

  /** The labels that are not among those for the legend go beside their marks. */
  Layout(Chart chart, Set<String> inLegend) {
    this.chart = chart;
    this.inLegend = inLegend;
  }

  Drawing draw() {
    if (!chart.message.isEmpty()) {
      List<String> lines = Typeface.wrapped(chart.message, TITLE_SIZE, chart.width - 4 * EDGE);
      double tall = Math.max(chart.height, LINE * lines.size() + 2 * EDGE);
      stack(lines, chart.width / 2, (tall - LINE * lines.size()) / 2 + TITLE_SIZE, false);
      return new Drawing(chart.width, tall, items);
    }
    var legend =
        new Legend(
            chart.marks.stream().filter(mark -> inLegend.contains(mark.style().label())).toList(),
            chart.width - 2 * EDGE);
    // A long legend makes the figure taller, not the plot smaller.
    double height = chart.height + Math.max(0, legend.height() - 2 * Legend.ROW);
    double top = EDGE + legend.height() + 6;
    List<String> xTitle =
        title(
            chart.x, chart.y.type() == Axis.Type.CATEGORIES ? chart.width / 2 : chart.width - 130);
    double bottom = height - EDGE - LINE * xTitle.size() - 19;
    var y =
        new Scale(
            chart.y,
            chart.marks.stream().flatMapToDouble(mark -> extent(mark, mark.ys())),
            bottom - top,
            false);
    List<String> yTitle = title(chart.y, bottom - top + 10);
    double left = EDGE + LINE * yTitle.size() + y.widestLabel() + 11;
    double right = chart.width - EDGE - keyRoom();
    Scale x = horizontalScale(right - left - 50);
    Plot.Inset inset = roomForNotes(x, right - left - 50);
    if (!chart.notes.isEmpty()) {
      // A shorter scale may take fewer ticks, and so have other ends.
      double length = right - left - 50 - inset.left() - inset.right();
      x = horizontalScale(length);
      inset = roomForNotes(x, right - left - 50);
    }
    if (!x.ticks.isEmpty()) {
      int last = x.ticks.size() - 1;
      right =
          Math.min(
              right,
              chart.width
                  - EDGE
                  - Typeface.width(x.labels.get(last), TICK_SIZE) / 2
                  + (1 - x.share(x.ticks.get(last))) * (right - left) / 2);
      left = Math.max(left, Typeface.width(x.labels.get(0), TICK_SIZE) / 2 + 2);
    }
    var plot = new Plot(x, y, left, top, right, bottom, inset);
    gaps(plot);
    grid(plot);
    chart.marks.forEach(mark -> plot.draw(mark, items));
    if (chart.labelledInPlace) {
      Set<String> withoutRoom = new LineLabels(plot, chart.marks).draw(inLegend, items);
      if (!withoutRoom.isEmpty()) {
        withoutRoom.addAll(inLegend);
        return new Layout(chart, withoutRoom).draw();
      }
    }
    notes(plot);
    frame(plot);
    stack(xTitle, (left + right) / 2, bottom + 19 + TITLE_SIZE, false);
    stack(yTitle, EDGE + TITLE_SIZE - 2, (top + bottom) / 2, true);
    legend.draw(left, chart.width - EDGE, EDGE, items);
    key(plot);
    return new Drawing(chart.width, height, items);
  }

  private Scale horizontalScale(double length) {
    return new Scale(
        chart.x,
        DoubleStream.concat(
            chart.marks.stream().flatMapToDouble(mark -> extent(mark, mark.xs())),
            chart.gaps.stream().mapToDouble(Chart.Gap::x)),
        length,
        true);
  }

  /** How far the notes would reach past each end of a scale, were it as short as it can become. */
  private Plot.Inset roomForNotes(Scale x, double length) {
    double widest = chart.notes.stream().mapToDouble(Layout::room).max().orElse(0);
    double shortest = Math.max(0, length - 2 * widest);
    double before = 0;
    double after = 0;
    for (Chart.Note note : chart.notes) {
      if (note.onLeft()) {
        before = Math.max(before, room(note) - x.share(note.x()) * shortest);
      } else {
        after = Math.max(after, room(note) - (1 - x.share(note.x())) * shortest);
      }
    }
    return new Plot.Inset(before, after);
  }

  private static double room(Chart.Note note) {
    return Typeface.width(note.text(), NOTE_SIZE) + 2 * NOTE_GAP;
  }

  private void notes(Plot plot) {
    for (Chart.Note note : chart.notes) {
      items.add(
          new Drawing.Text(
              note.text(),
              plot.across(note.x()) + (note.onLeft() ? -NOTE_GAP : NOTE_GAP),
              plot.down(note.y()) + 3,
              NOTE_SIZE,
              note.onLeft() ? Anchor.END : Anchor.START,
              false,
              Colors.INK));
    }
  }

  /** A rule asks for a little room either side, or it could hide under an axis. */
  private DoubleStream extent(Chart.Mark mark, double[] values) {
    boolean rule =
        mark.form() == Chart.Form.LEVEL
            || (mark.form() == Chart.Form.UPRIGHT && chart.x.type() != Axis.Type.YEARS);
    return rule
        ? Arrays.stream(values).flatMap(value -> DoubleStream.of(0.99 * value, 1.01 * value))
        : Arrays.stream(values);
  }

  private static List<String> title(Axis axis, double room) {
    return axis.title().isEmpty() ? List.of() : Typeface.wrapped(axis.title(), TITLE_SIZE, room);
  }

  private void gaps(Plot plot) {
    for (Chart.Gap gap : chart.gaps) {
      double left = plot.across(gap.x() - 0.5);
      double right = plot.across(gap.x() + 0.5);
      items.add(Drawing.rectangle(left, plot.top(), right, plot.bottom(), SHADE));
      if (right - left > NOTE_SIZE) {
        items.add(
            new Drawing.Text(
                gap.why(),
                (left + right) / 2 + 2.4,
                plot.top() + 4,
                NOTE_SIZE,
                Anchor.END,
                true,
                Colors.shade(Colors.GREY)));
      }
    }
  }

  private void grid(Plot plot) {
    boolean rows = chart.y.type() == Axis.Type.CATEGORIES;
    items.add(
        new Drawing.Stroke(
            rows
                ? plot.x().ticks.stream()
                    .map(
                        tick ->
                            Drawing.segment(
                                plot.across(tick), plot.top(), plot.across(tick), plot.bottom()))
                    .toList()
                : plot.y().ticks.stream()
                    .map(
                        tick ->
                            Drawing.segment(
                                plot.left(), plot.down(tick), plot.right(), plot.down(tick)))
                    .toList(),
            GRID,
            0.5,
            List.of()));
  }

  private void frame(Plot plot) {
    List<List<Point>> lines = new ArrayList<>();
    lines.add(
        List.of(
            new Point(plot.left(), plot.top()),
            new Point(plot.left(), plot.bottom()),
            new Point(plot.right(), plot.bottom())));
    for (int i = 0; i < plot.x().ticks.size(); i++) {
      double at = plot.across(plot.x().ticks.get(i));
      lines.add(Drawing.segment(at, plot.bottom(), at, plot.bottom() + 4));
      label(plot.x().labels.get(i), at, plot.bottom() + 15, Anchor.MIDDLE);
    }
    for (int i = 0; i < plot.y().ticks.size(); i++) {
      double at = plot.down(plot.y().ticks.get(i));
      lines.add(Drawing.segment(plot.left() - 4, at, plot.left(), at));
      label(plot.y().labels.get(i), plot.left() - 6, at + 3.5, Anchor.END);
    }
    items.add(new Drawing.Stroke(lines, Colors.INK, 0.7, List.of()));
  }

  private double keyRoom() {
    Chart.Key key = chart.key;
    return key == null
        ? 4
        : 14
            + KEY_WIDTH
            + 4
            + key.labels().values().stream()
                .mapToDouble(label -> Typeface.width(label, TICK_SIZE))
                .max()
                .orElse(0)
            + 5
            + LINE;
  }

  private void key(Plot plot) {
    Chart.Key key = chart.key;
    if (key == null) {
      return;
    }
    double left = chart.width - EDGE - keyRoom() + 14;
    double length = plot.bottom() - plot.top();
    // Each colour runs to the top and the next covers it, so that no seam shows.
    for (int i = 0; i < key.colors().size(); i++) {
      items.add(
          Drawing.rectangle(
              left,
              plot.top(),
              left + KEY_WIDTH,
              plot.bottom() - length * i / key.colors().size(),
              key.colors().get(i)));
    }
    key.labels()
        .forEach(
            (share, text) ->
                label(
                    text,
                    left + KEY_WIDTH + 4,
                    plot.bottom() - length * share + 3.5,
                    Anchor.START));
    stack(
        List.of(Typeface.fitted(key.title(), TITLE_SIZE, length + 20)),
        chart.width - EDGE - 2,
        (plot.top() + plot.bottom()) / 2,
        true);
  }

  private void label(String text, double x, double y, Anchor anchor) {
    items.add(new Drawing.Text(text, x, y, TICK_SIZE, anchor, false, Colors.INK));
  }

  private void stack(List<String> lines, double x, double y, boolean upright) {
    for (int i = 0; i < lines.size(); i++) {
      items.add(
          new Drawing.Text(
              lines.get(i),
              upright ? x + LINE * i : x,
              upright ? y : y + LINE * i,
              TITLE_SIZE,
              Anchor.MIDDLE,
              upright,
              Colors.INK));
    }
  }
}
