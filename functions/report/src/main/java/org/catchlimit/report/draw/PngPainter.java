package org.catchlimit.report.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Paints drawings as PNG files at 200 dots an inch. One painter serves one thread, and keeps its
 * pixels for the next drawing of the same size.
 */
public final class PngPainter {
  private static final int DOTS_PER_INCH = 200;
  private static final double PIXELS_PER_POINT = DOTS_PER_INCH / 72.0;

  /** Twenty corners pass for a circle at the size of a dot. */
  private static final List<Point> UNIT_CIRCLE =
      IntStream.range(0, 20)
          .mapToDouble(corner -> Math.PI * (2 * corner) / 20)
          .mapToObj(angle -> new Point(StrictMath.cos(angle), StrictMath.cos(angle + Math.PI / 2)))
          .toList();

  /**
   * The cosine of the least bend in a line, about 14 degrees, that shows a notch if not rounded.
   */
  private static final double SHARP_BEND = 0.97;

  private @Nullable Raster spare;

  public byte[] paint(Drawing drawing) {
    Raster raster = blankRaster(drawing);
    for (Drawing.Item item : drawing.items()) {
      if (item instanceof Drawing.Fill fill) {
        fill.rings().forEach(ring -> raster.addRing(ring, PIXELS_PER_POINT, 0, 0));
        raster.paint(fill.color());
      } else if (item instanceof Drawing.Stroke stroke) {
        for (List<Point> line : stroke.lines()) {
          addLine(line, stroke, raster);
          raster.paint(stroke.color());
        }
      } else if (item instanceof Drawing.Dots dots) {
        for (Point centre : dots.centres()) {
          addDisc(centre, dots.radius(), raster);
          raster.paint(dots.color());
        }
      } else if (item instanceof Drawing.Text text) {
        addLetters(text, raster);
        raster.paint(text.color());
      }
    }
    return PngFile.encode(raster, DOTS_PER_INCH);
  }

  private Raster blankRaster(Drawing drawing) {
    int width = (int) Math.round(drawing.width() * PIXELS_PER_POINT);
    int height = (int) Math.round(drawing.height() * PIXELS_PER_POINT);
    if (spare == null || spare.width != width || spare.height != height) {
      spare = new Raster(width, height);
    }
    spare.clear();
    return spare;
  }

  /** A step of length 1. */
  private record Direction(double x, double y) {
    double cosineWith(Direction other) {
      return x * other.x + y * other.y;
    }
  }

  /**
   * A line is a box for each dash, and a disc at each sharp bend. All turn the same way, so that
   * their overlaps make no holes.
   */
  private static void addLine(List<Point> line, Drawing.Stroke stroke, Raster raster) {
    double halfWidth = stroke.width() / 2;
    List<Double> dashes = stroke.dashes();
    int dash = 0;
    double dashLeft = dashes.isEmpty() ? Double.POSITIVE_INFINITY : dashes.get(0);
    var lastDirection = new Direction(0, 0);
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      double dx = line.get(i).x() - from.x();
      double dy = line.get(i).y() - from.y();
      double length = Math.sqrt(dx * dx + dy * dy);
      if (length == 0) {
        continue;
      }
      var direction = new Direction(dx / length, dy / length);
      if (i > 1 && isInked(dash) && direction.cosineWith(lastDirection) < SHARP_BEND) {
        addDisc(from, halfWidth, raster);
      }
      lastDirection = direction;
      while (length > 0) {
        double step = Math.min(length, dashLeft);
        var to = new Point(from.x() + direction.x * step, from.y() + direction.y * step);
        if (isInked(dash)) {
          addBox(from, to, direction, halfWidth, raster);
        }
        from = to;
        length -= step;
        dashLeft -= step;
        if (dashLeft <= 0) {
          dash++;
          dashLeft = dashes.get(dash % dashes.size());
        }
      }
    }
  }

  private static boolean isInked(int dash) {
    return dash % 2 == 0;
  }

  private static void addBox(
      Point from, Point to, Direction direction, double halfWidth, Raster raster) {
    double asideX = -direction.y * halfWidth;
    double asideY = direction.x * halfWidth;
    List<Point> corners =
        List.of(
            new Point(from.x() + asideX, from.y() + asideY),
            new Point(to.x() + asideX, to.y() + asideY),
            new Point(to.x() - asideX, to.y() - asideY),
            new Point(from.x() - asideX, from.y() - asideY));
    raster.addRing(corners, PIXELS_PER_POINT, 0, 0);
  }

  private static void addDisc(Point centre, double radius, Raster raster) {
    raster.addRing(
        UNIT_CIRCLE,
        radius * PIXELS_PER_POINT,
        centre.x() * PIXELS_PER_POINT,
        centre.y() * PIXELS_PER_POINT);
  }

  private static void addLetters(Drawing.Text text, Raster raster) {
    double along = -text.lead();
    for (int codePoint : text.text().codePoints().toArray()) {
      Typeface.Glyph glyph = Typeface.glyph(codePoint);
      double x = text.upright() ? text.x() : text.x() + along;
      double y = text.upright() ? text.y() - along : text.y();
      for (List<Point> ring : glyph.rings()) {
        raster.addRing(
            text.upright() ? turnedLeft(ring) : ring,
            text.size() * PIXELS_PER_POINT,
            x * PIXELS_PER_POINT,
            y * PIXELS_PER_POINT);
      }
      along += glyph.advance() * text.size();
    }
  }

  private static List<Point> turnedLeft(List<Point> ring) {
    return ring.stream().map(point -> new Point(point.y(), -point.x())).toList();
  }
}
