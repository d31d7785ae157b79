package org.catchlimit.report.draw;

import java.util.List;

/**
 * A figure as paths and text, in points from its top left corner. SVG, PDF and PNG are all made
 * from this, so they show the same thing.
 */
public record Drawing(double width, double height, List<Item> items) {
  public Drawing {
    if (!(width > 0 && height > 0)) {
      throw new IllegalArgumentException("a drawing needs a size, was " + width + " by " + height);
    }
    items = List.copyOf(items);
  }

  /** Something drawn. Later items cover earlier ones. */
  public sealed interface Item {}

  /** Polygons filled as one shape; a ring that turns the other way is a hole. */
  public record Fill(List<List<Point>> rings, int color) implements Item {}

  /** Lines with round joins. The dashes are lengths on and off in turn; none for a solid line. */
  public record Stroke(List<List<Point>> lines, int color, double width, List<Double> dashes)
      implements Item {}

  /** Round dots. */
  public record Dots(List<Point> centres, int color, double radius) implements Item {}

  /** Where a text stands from its point. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** One line of text on its baseline; upright text reads from the bottom up. */
  public record Text(
      String text, double x, double y, double size, Anchor anchor, boolean upright, int color)
      implements Item {
    /** How far before its point the text begins. */
    double lead() {
      return Typeface.width(text, size)
          * (anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? 0.5 : 1);
    }
  }

  public static Fill rectangle(double left, double top, double right, double bottom, int color) {
    return new Fill(
        List.of(
            List.of(
                new Point(left, top),
                new Point(right, top),
                new Point(right, bottom),
                new Point(left, bottom))),
        color);
  }

  public static List<Point> segment(double fromX, double fromY, double toX, double toY) {
    return List.of(new Point(fromX, fromY), new Point(toX, toY));
  }

  /** Appends a number to two decimals, which is finer than any printer. */
  static StringBuilder appendRounded(StringBuilder text, double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    int rest = (int) (hundredths % 100);
    return rest == 0
        ? text
        : rest % 10 == 0
            ? text.append('.').append(rest / 10)
            : text.append(rest < 10 ? ".0" : ".").append(rest);
  }
}
