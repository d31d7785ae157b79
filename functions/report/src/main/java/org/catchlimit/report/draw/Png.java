package org.catchlimit.report.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A drawing as a PNG at 200 dots an inch. */
public final class Png {
  private static final int DOTS_PER_INCH = 200;
  private static final double SCALE = DOTS_PER_INCH / 72.0;
  private static final double[] CIRCLE =
      IntStream.range(0, 40)
          .mapToDouble(i -> StrictMath.cos(Math.PI * (i - i % 2) / 20 + (i % 2) * Math.PI / 2))
          .toArray();

  private @Nullable Raster spare;

  /** One painter serves one thread, and keeps its pixels for the next drawing of the same size. */
  public byte[] of(Drawing drawing) {
    int width = (int) Math.round(drawing.width() * SCALE);
    int height = (int) Math.round(drawing.height() * SCALE);
    if (spare == null || spare.width != width || spare.height != height) {
      spare = new Raster(width, height);
    }
    Raster raster = spare;
    raster.clear();
    for (Drawing.Item item : drawing.items()) {
      if (item instanceof Drawing.Fill fill) {
        fill.rings().forEach(ring -> raster.ring(ring, SCALE, 0, 0));
        raster.paint(fill.color());
      } else if (item instanceof Drawing.Stroke stroke) {
        stroke.lines().forEach(line -> outline(line, stroke, raster));
      } else if (item instanceof Drawing.Dots dots) {
        for (int i = 0; i < dots.centres().length; i += 2) {
          raster.ring(
              CIRCLE,
              dots.radius() * SCALE,
              dots.centres()[i] * SCALE,
              dots.centres()[i + 1] * SCALE);
          raster.paint(dots.color());
        }
      } else if (item instanceof Drawing.Text text) {
        letter(text, raster);
      }
    }
    return PngFile.encode(raster, DOTS_PER_INCH);
  }

  /**
   * A line is a box for each piece that is on, and a disc at each sharp bend; all turn the same
   * way.
   */
  private static void outline(double[] line, Drawing.Stroke stroke, Raster raster) {
    double half = stroke.width() / 2;
    int dash = 0;
    double dashLeft = stroke.dashes().isEmpty() ? Double.POSITIVE_INFINITY : stroke.dashes().get(0);
    double lastUx = 0;
    double lastUy = 0;
    for (int i = 2; i < line.length; i += 2) {
      double x = line[i - 2];
      double y = line[i - 1];
      double length =
          Math.sqrt((line[i] - x) * (line[i] - x) + (line[i + 1] - y) * (line[i + 1] - y));
      if (length == 0) {
        continue;
      }
      double ux = (line[i] - x) / length;
      double uy = (line[i + 1] - y) / length;
      if (i > 2 && dash % 2 == 0 && ux * lastUx + uy * lastUy < 0.97) {
        raster.ring(CIRCLE, half * SCALE, x * SCALE, y * SCALE);
      }
      lastUx = ux;
      lastUy = uy;
      while (length > 0) {
        double step = Math.min(length, dashLeft);
        double toX = x + ux * step;
        double toY = y + uy * step;
        if (dash % 2 == 0) {
          raster.ring(
              new double[] {
                x - uy * half,
                y + ux * half,
                toX - uy * half,
                toY + ux * half,
                toX + uy * half,
                toY - ux * half,
                x + uy * half,
                y - ux * half
              },
              SCALE,
              0,
              0);
        }
        x = toX;
        y = toY;
        length -= step;
        dashLeft -= step;
        if (dashLeft <= 0) {
          dashLeft = stroke.dashes().get(++dash % stroke.dashes().size());
        }
      }
    }
    raster.paint(stroke.color());
  }

  private static void letter(Drawing.Text text, Raster raster) {
    double along = -text.lead();
    for (int codePoint : text.text().codePoints().toArray()) {
      Typeface.Glyph glyph = Typeface.glyph(codePoint);
      for (double[] ring : glyph.rings()) {
        if (text.upright()) {
          double[] turned = new double[ring.length];
          Arrays.setAll(turned, i -> i % 2 == 0 ? ring[i + 1] : -ring[i - 1]);
          raster.ring(turned, text.size() * SCALE, text.x() * SCALE, (text.y() - along) * SCALE);
        } else {
          raster.ring(ring, text.size() * SCALE, (text.x() + along) * SCALE, text.y() * SCALE);
        }
      }
      along += glyph.advance() * text.size();
    }
    raster.paint(text.color());
  }
}
