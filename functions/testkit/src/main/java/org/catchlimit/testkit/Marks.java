package org.catchlimit.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** The values that a figure shows, in the units of its axes. */
public record Marks(List<Chart.Mark> all) {
  public static Marks of(Figure figure) {
    return new Marks(figure.chart().marks());
  }

  /** The figure with this name, among blocks and all inside them. */
  public static Figure figure(List<? extends Block> blocks, String name) {
    List<Figure> figures =
        blocks.stream()
            .flatMap(Block::withParts)
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .toList();
    return figures.stream()
        .filter(figure -> figure.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no figure " + name + " among " + figures.stream().map(Figure::name).toList()));
  }

  public Marks shaped(Chart.Form form) {
    return new Marks(all.stream().filter(mark -> mark.form() == form).toList());
  }

  /** Those whose entry in the legend starts with this. */
  public Marks named(String label) {
    return new Marks(all.stream().filter(mark -> mark.style().label().startsWith(label)).toList());
  }

  public Marks nth(int index) {
    return new Marks(List.of(all.get(index)));
  }

  /** Of one mark after another. There must be some. */
  public double[] xs() {
    return values(Chart.Mark::xs);
  }

  public double[] ys() {
    return values(Chart.Mark::ys);
  }

  private double[] values(Function<Chart.Mark, double[]> along) {
    if (all.isEmpty()) {
      throw new IllegalStateException("the figure has no such mark");
    }
    return all.stream().map(along).flatMapToDouble(Arrays::stream).toArray();
  }
}
