package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** What each method allows of one quantity, as strokes with their ends written beside them. */
final class BoundsFigure {
  private static final int MOST_DETAILS = 12;

  /** The runs share this much of the height of a method's row, so that no stroke hides another. */
  private static final double SHARED_HEIGHT = 0.8;

  private final List<SideBySide.Column> runs;
  private final Bound.Quantity quantity;
  private final List<Bound> kinds;
  private final int detailsGiven;
  private final List<Bound.Detail> details;

  /** A bound that would stand alone has the last few of its details under it. */
  BoundsFigure(SideBySide all, Bound.Quantity quantity, List<Bound.Detail> anyDetails) {
    this.quantity = quantity;
    runs = all.runs();
    kinds = all.kinds().stream().filter(kind -> kind.quantity() == quantity).toList();
    List<Bound.Detail> own =
        anyDetails.stream().filter(detail -> detail.quantity() == quantity).toList();
    detailsGiven = kinds.size() == 1 && own.size() > 1 ? own.size() : 0;
    details = own.subList(own.size() - Math.min(MOST_DETAILS, detailsGiven), own.size());
  }

  Figure figure() {
    List<String> rows =
        Stream.concat(
                kinds.stream().map(Bound::methodTitle), details.stream().map(Bound.Detail::name))
            .toList();
    double rowHeight = 10 + 13 * runs.size();
    double legendHeight = runs.size() > 1 ? 24 : 0;
    var chart =
        new Chart(axis(), Axis.categories("", rows))
            .sized(400, 56 + legendHeight + rowHeight * rows.size());
    List<String> described = new ArrayList<>();
    for (int row = 0; row < kinds.size(); row++) {
      for (int r = 0; r < runs.size(); r++) {
        SideBySide.Column run = runs.get(r);
        Optional<Bound> bound = run.like(kinds.get(row));
        if (bound.isPresent()) {
          described.add(
              rows.get(row)
                  + (runs.size() > 1 ? ", " + run.name() : "")
                  + ": "
                  + bound.get().inWords()
                  + ".");
          if (!bound.get().isEmpty()) {
            double y = row + SHARED_HEIGHT * ((r + 0.5) / runs.size() - 0.5);
            stroke(
                chart,
                bound.get().range(),
                y,
                Style.of(Colors.nth(r)).sized(2.2).named(run.name()));
          }
        }
      }
    }
    for (int i = 0; i < details.size(); i++) {
      stroke(chart, details.get(i).range(), kinds.size() + i, Style.of(Colors.GREY).sized(1.5));
    }
    return new Figure(
        "bounds-" + Figure.slug(quantity.column),
        "Bounds: " + quantity.title,
        caption(),
        String.join(" ", described),
        chart);
  }

  private String caption() {
    String caption =
        quantity.title
            + ": the range that "
            + (kinds.size() == 1 ? "the" : "each")
            + " method allows";
    if (details.isEmpty()) {
      return caption + ".";
    }
    return caption
        + ", and in grey "
        + (details.size() < detailsGiven
            ? "the last " + details.size() + " of the " + detailsGiven + " ranges behind it."
            : "ranges that lie behind it.");
  }

  private Axis axis() {
    if (quantity == Bound.Quantity.ESCAPEMENT) {
      return Axis.percent(quantity.title).including(1);
    }
    Range all =
        Range.of(
            Stream.concat(
                    runs.stream()
                        .flatMap(run -> run.bounds().stream())
                        .filter(bound -> bound.quantity() == quantity)
                        .map(Bound::range),
                    details.stream().map(Bound.Detail::range))
                .flatMapToDouble(Range::ends));
    return all.low() > 0 && all.high() > 20 * all.low()
        ? Axis.log(quantity.title)
        : Axis.fromZero(quantity.title);
  }

  private void stroke(Chart chart, Range range, double y, Style style) {
    double[] ends = range.ends().toArray();
    double[] ys = {y, y};
    chart
        .line(ends, ys, style)
        .dots(ends, ys, style.named(""))
        .textLeftOf(range.low(), y, label(range.low()))
        .textRightOf(range.high(), y, label(range.high()));
  }

  private String label(double end) {
    if (Double.isInfinite(end)) {
      return "no limit";
    }
    return quantity == Bound.Quantity.ESCAPEMENT ? Show.percent(end) : Show.number(end);
  }
}
