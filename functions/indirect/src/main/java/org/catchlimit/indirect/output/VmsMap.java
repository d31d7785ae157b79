package org.catchlimit.indirect.output;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/**
 * The map of area swept. It is drawn, and framed, from the cells that may be shown and no others.
 */
final class VmsMap {
  /** More boxes than this make a page too large to mail, so cells are drawn in blocks. */
  private static final int MOST_BOXES = 5000;

  /** The plot's height over its width, roughly. */
  private static final double SHAPE = 0.8;

  /** A square of the map, counted north and east from 0°N 0°E. */
  private record Box(long row, long column) {}

  private VmsMap() {}

  static Figure of(VmsYear year, int cellMinutes) {
    Effort effort = year.effort();
    List<Effort.Cell> shown = effort.cells().stream().filter(Effort.Cell::isShown).toList();
    String name = "vms-map-" + Figure.slug(year.name());
    String title = "Map, " + year.name();
    if (shown.isEmpty()) {
      String why =
          "There is no map for " + year.name() + ": no cell was fished by three vessels or more.";
      return new Figure(name, title, why, why, Chart.leftOut(why));
    }
    int minutes = cellMinutes;
    Map<Box, Double> boxes = boxes(shown, minutes);
    while (boxes.size() > MOST_BOXES) {
      minutes *= 2;
      boxes = boxes(shown, minutes);
    }
    double share = Sums.of(shown.stream().mapToDouble(Effort.Cell::swept)) / effort.swept();
    return new Figure(
        name,
        title,
        "Area swept in "
            + year.name()
            + ", in squares of "
            + Decimals.count(minutes, "minute")
            + ". Cells fished by fewer than three vessels are hidden: "
            + Decimals.grouped(effort.cells().size() - shown.size())
            + " of "
            + Decimals.grouped(effort.cells().size())
            + ", with "
            + Decimals.fixed(Math.max(0, 100 - 100 * share), 0)
            + "% of the area swept.",
        "A map of "
            + Decimals.count(shown.size(), "cell")
            + ", which hold "
            + Decimals.fixed(100 * share, 0)
            + "% of the area swept.",
        chart(boxes, minutes / 60.0));
  }

  private static Map<Box, Double> boxes(List<Effort.Cell> cells, int minutes) {
    // Grounds that straddle 180° are drawn whole, in degrees east up to 360.
    Range signed = Range.of(cells.stream().mapToDouble(Effort.Cell::longitude));
    double turn = signed.high() - signed.low() > 180 ? 360 : 0;
    Map<Box, Double> boxes =
        new TreeMap<>(Comparator.comparingLong(Box::row).thenComparingLong(Box::column));
    for (Effort.Cell cell : cells) {
      double east = cell.longitude() + (cell.longitude() < 0 ? turn : 0);
      boxes.merge(
          new Box(
              (long) Math.floor(cell.latitude() * 60 / minutes),
              (long) Math.floor(east * 60 / minutes)),
          cell.swept(),
          Double::sum);
    }
    return boxes;
  }

  private static Chart chart(Map<Box, Double> boxes, double side) {
    Range north =
        Range.of(boxes.keySet().stream().mapToDouble(box -> (double) box.row * side + side / 2));
    Range east =
        Range.of(boxes.keySet().stream().mapToDouble(box -> (double) box.column * side + side / 2));
    double latitude = (north.low() + north.high()) / 2;
    double longitude = (east.low() + east.high()) / 2;
    // A degree of longitude is shorter by cos(latitude); the frame keeps distances near true.
    double aspect = SHAPE * StrictMath.cos(Math.toRadians(latitude));
    double half =
        Math.max(
                north.high() - north.low() + 3 * side,
                aspect * (east.high() - east.low() + 3 * side))
            / 2;
    var chart =
        new Chart(
                Axis.linear("Longitude (degrees east; west is negative)")
                    .between(longitude - half / aspect, longitude + half / aspect),
                Axis.linear("Latitude (degrees north)").between(latitude - half, latitude + half))
            .sized(468, 330);
    List<Double> levels =
        levels(Range.of(boxes.values().stream().mapToDouble(Double::doubleValue)));
    List<Integer> colors = chart.classes("Swept (nm²)", levels);
    boxes.forEach(
        (box, swept) -> {
          double west = (double) box.column * side;
          double south = (double) box.row * side;
          chart.box(
              west,
              west + side,
              south,
              south + side,
              Style.of(colors.get((int) levels.stream().filter(level -> swept >= level).count())));
        });
    return chart;
  }

  /** Classes at 1, 2 and 5 times the powers of ten: at least one, and the highest eight at most. */
  private static List<Double> levels(Range swept) {
    List<Double> all =
        IntStream.range(-9, 12)
            .boxed()
            .flatMap(power -> Stream.of(1, 2, 5).map(digit -> Decimals.shifted(digit, power)))
            .filter(level -> level <= Math.max(1e-9, swept.high()))
            .toList();
    long inside = all.stream().filter(level -> level > swept.low()).count();
    return all.subList(all.size() - (int) Math.max(1, Math.min(8, inside)), all.size());
  }
}
