package org.catchlimit.testkit;

import java.util.List;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.draw.Drawing;

/** The words of a chart as it is drawn. */
public record Drawn(List<Drawing.Text> texts) {
  public static Drawn of(Chart chart) {
    return new Drawn(
        chart.draw().items().stream()
            .filter(Drawing.Text.class::isInstance)
            .map(Drawing.Text.class::cast)
            .toList());
  }

  public List<String> words() {
    return texts.stream().map(Drawing.Text::text).toList();
  }

  /** The labels of the horizontal axis. */
  public List<String> ticksAcross() {
    return numbers(Drawing.Anchor.MIDDLE);
  }

  /** The labels of the vertical axis. */
  public List<String> ticksUp() {
    return numbers(Drawing.Anchor.END);
  }

  private List<String> numbers(Drawing.Anchor anchor) {
    List<String> numbers =
        texts.stream()
            .filter(text -> text.anchor() == anchor)
            .map(Drawing.Text::text)
            .filter(text -> text.matches("−?[\\d,.]+%?"))
            .toList();
    if (numbers.isEmpty()) {
      throw new IllegalStateException("the axis has no numbers among " + words());
    }
    return numbers;
  }
}
