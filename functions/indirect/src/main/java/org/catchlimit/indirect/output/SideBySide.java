package org.catchlimit.indirect.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;

/** The bounds of one run or of several, as the top of a page and as lines for a terminal. */
record SideBySide(List<Column> runs) {
  /** One run's name, which is empty if it stands alone, and its bounds. */
  record Column(String name, List<Bound> bounds) {
    Optional<Bound> like(Bound other) {
      return bounds.stream().filter(other::isLike).findFirst();
    }

    String inWords(Bound other) {
      return like(other).map(Bound::inWords).orElse("none");
    }
  }

  /** The first bound of each kind that any run has. */
  List<Bound> kinds() {
    List<Bound> kinds = new ArrayList<>();
    for (Column run : runs) {
      for (Bound bound : run.bounds) {
        if (kinds.stream().noneMatch(bound::isLike)) {
          kinds.add(bound);
        }
      }
    }
    kinds.sort(Comparator.comparing(Bound::quantity));
    return kinds;
  }

  List<String> lines() {
    List<List<String>> rows = new ArrayList<>();
    if (runs.size() > 1) {
      rows.add(Stream.concat(Stream.of(""), runs.stream().map(Column::name)).toList());
    }
    kinds()
        .forEach(
            kind ->
                rows.add(
                    Stream.concat(
                            Stream.of(kind.title()), runs.stream().map(run -> run.inWords(kind)))
                        .toList()));
    return rows.isEmpty() ? List.of() : Words.columns(rows);
  }

  /** The answer in a sentence or two. */
  String headline() {
    List<String> sentences = new ArrayList<>();
    for (Bound kind : kinds()) {
      if (kind.quantity() == Bound.Quantity.B0 && kind.source() == Bound.Source.ENVELOPE) {
        sentences.add(
            "The envelope's bounds on the mean starting biomass (t) are " + each(kind) + ".");
      } else if (kind.source() == Bound.Source.ENVELOPE_SHARED) {
        sentences.add(
            "Those are over different years. Over the shared ones they are " + each(kind) + ".");
      } else if (kind.source() == Bound.Source.DEPLETION) {
        sentences.add(
            "Where the catch rates show a depletion, F on the grounds is " + each(kind) + ".");
      } else if (kind.source() == Bound.Source.VMS) {
        sentences.add(
            "Vessel monitoring puts the whole stock's F per season at " + each(kind) + ".");
      }
    }
    if (!sentences.isEmpty()) {
      return String.join(" ", sentences);
    }
    return kinds().stream().anyMatch(kind -> kind.quantity() == Bound.Quantity.B0)
        ? "These data give no envelope: survey and catch bound the biomass in no one year together."
        : "These data bound neither biomass nor F.";
  }

  List<Block> blocks() {
    if (kinds().isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>(List.of(table()));
    blocks.addAll(
        Block.Beside.pairs(
            kinds().stream().map(Bound::quantity).distinct().map(this::figure).toList()));
    return blocks;
  }

  private String each(Bound kind) {
    return Words.and(
        runs.stream()
            .map(run -> run.inWords(kind) + (runs.size() > 1 ? " (" + run.name + ")" : ""))
            .toList());
  }

  private DataTable table() {
    List<String> columns = new ArrayList<>(List.of("Quantity and method"));
    for (Column run : runs) {
      columns.addAll(
          runs.size() > 1
              ? List.of(run.name + ", low", run.name + ", high")
              : List.of("Low", "High", "Basis"));
    }
    List<List<DataTable.Entry>> rows = new ArrayList<>();
    for (Bound kind : kinds()) {
      List<DataTable.Entry> row = new ArrayList<>(List.of(DataTable.Entry.text(kind.title())));
      for (Column run : runs) {
        Optional<Bound> bound = run.like(kind);
        bound
            .map(Bound::range)
            .orElse(new Range(Double.NaN, Double.NaN))
            .ends()
            .forEach(
                end -> row.add(Show.entry(end).markedIf(bound.map(Bound::isEmpty).orElse(false))));
      }
      if (runs.size() == 1) {
        row.add(DataTable.Entry.text(kind.basis()));
      }
      rows.add(row);
    }
    boolean crossed = runs.stream().flatMap(run -> run.bounds.stream()).anyMatch(Bound::isEmpty);
    return new DataTable(
        "Bounds",
        "What each method allows. But for those from depletion, these are not confidence limits: they follow from the ranges assumed."
            + (runs.size() > 1
                ? " Biomass, production and the envelope's F are means over years; each run's page gives the basis."
                : "")
            + (crossed ? " A marked low is above its high, so no value fits." : ""),
        columns,
        rows);
  }

  private Figure figure(Bound.Quantity quantity) {
    List<Bound> kinds = kinds().stream().filter(kind -> kind.quantity() == quantity).toList();
    Range all =
        Range.of(
            runs.stream()
                .flatMap(run -> run.bounds.stream())
                .filter(bound -> bound.quantity() == quantity)
                .flatMapToDouble(bound -> bound.range().ends()));
    boolean wide = all.low() > 0 && all.high() > 20 * all.low();
    Axis x =
        quantity == Bound.Quantity.ESCAPEMENT
            ? Axis.percent(quantity.title).including(1)
            : wide ? Axis.log(quantity.title) : Axis.fromZero(quantity.title);
    var chart =
        new Chart(x, Axis.categories("Method", kinds.stream().map(Bound::methodTitle).toList()))
            .sized(468, 140 + 24 * runs.size());
    for (int r = 0; r < runs.size(); r++) {
      Style style = Style.of(Colors.nth(r));
      for (int k = 0; k < kinds.size(); k++) {
        // The runs share 0.7 of the height of a method's row, so that no stroke hides another.
        double y = k + 0.7 * ((r + 0.5) / runs.size() - 0.5);
        Optional<Bound> bound = runs.get(r).like(kinds.get(k)).filter(found -> !found.isEmpty());
        if (bound.isPresent()) {
          double[] ends = bound.get().range().ends().toArray();
          chart
              .line(ends, new double[] {y, y}, style.sized(3).named(runs.get(r).name))
              .dots(ends, new double[] {y, y}, style.sized(3));
        }
      }
    }
    return new Figure(
        "bounds-" + Figure.slug(quantity.column),
        "Bounds: " + quantity.title,
        quantity.title + ": the range that each method allows.",
        kinds.stream()
            .map(kind -> kind.methodTitle() + ": " + each(kind) + ".")
            .collect(joining(" ")),
        chart);
  }
}
