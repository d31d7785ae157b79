package org.catchlimit.report.chart;

import java.util.List;

/**
 * How a series looks.
 *
 * @param size a line's width or a dot's radius, in points
 * @param label its entry in the legend; "" for none
 */
public record Style(int color, double size, List<Double> dashes, String label) {
  private static final List<List<Double>> DASHES =
      List.of(List.of(), List.of(6.0, 3.0), List.of(1.5, 2.0), List.of(7.0, 2.0, 1.5, 2.0));

  public Style {
    if (color < 0 || color > 0xFFFFFF) {
      throw new IllegalArgumentException("a colour must be 0xRRGGBB, was " + color);
    }
    if (!(size > 0)) {
      throw new IllegalArgumentException("a size must be above 0, was " + size);
    }
    if (!dashes.stream().allMatch(length -> length > 0)) {
      throw new IllegalArgumentException("dashes must be longer than 0, were " + dashes);
    }
    dashes = List.copyOf(dashes);
  }

  public static Style of(int color) {
    return new Style(color, 1.6, List.of(), "");
  }

  /** One of several series without order: after the colours run out, the dashes change. */
  public static Style nth(int index, String label) {
    return of(Colors.nth(index)).dashed(index / 7).named(label);
  }

  /** One of several thin lines to read values against. */
  public static Style guide(int index, String label) {
    return of(Colors.INK).sized(0.9).dashed(1 + index % 3).named(label);
  }

  public Style sized(double points) {
    return new Style(color, points, dashes, label);
  }

  /** 0 is solid, 1 dashed, 2 dotted and 3 both. */
  public Style dashed(int pattern) {
    return new Style(color, size, DASHES.get(pattern % DASHES.size()), label);
  }

  public Style named(String name) {
    return new Style(color, size, dashes, name);
  }
}
