package org.catchlimit.report.draw;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A drawing as the operators of a PDF page. PDFBox's PDPageContentStream writes into a document,
 * which only one thread may use; these pages are made on every thread, and added in order.
 */
public final class PdfPage {
  /** The name of the one font in each page's resources. */
  static final String FONT = "F1";

  final float width;
  final float height;
  final Set<Integer> codePoints = new TreeSet<>();
  private final StringBuilder out = new StringBuilder(1 << 14);

  /** The page is the drawing, enlarged. The items' origin is a margin in from its corner. */
  public PdfPage(Drawing drawing, double margin, double scale) {
    width = (float) (drawing.width() * scale);
    height = (float) (drawing.height() * scale);
    operator("cm 1 j", scale, 0, 0, -scale, margin * scale, height - margin * scale);
    drawing.items().forEach(this::add);
  }

  byte[] operators() {
    return out.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private void add(Drawing.Item item) {
    if (item instanceof Drawing.Fill fill) {
      color("rg", fill.color());
      path(fill.rings(), "f");
    } else if (item instanceof Drawing.Stroke stroke) {
      color("RG", stroke.color());
      operator("w 0 J [", stroke.width());
      operator("] 0 d", stroke.dashes().stream().mapToDouble(Double::doubleValue).toArray());
      path(stroke.lines(), "S");
    } else if (item instanceof Drawing.Dots dots) {
      color("RG", dots.color());
      operator("w 1 J [] 0 d", 2 * dots.radius());
      // A line of almost no length with round ends is a dot.
      path(
          dots.centres().stream()
              .map(at -> Drawing.segment(at.x(), at.y(), at.x() + 0.01, at.y()))
              .toList(),
          "S");
    } else if (item instanceof Drawing.Text text) {
      text(text);
    }
  }

  private void text(Drawing.Text text) {
    color("rg BT /" + FONT, text.color());
    operator("Tf", text.size());
    if (text.upright()) {
      operator("Tm <", 0, -1, -1, 0, text.x(), text.y() + text.lead());
    } else {
      operator("Tm <", 1, 0, 0, -1, text.x() - text.lead(), text.y());
    }
    text.text()
        .codePoints()
        .mapToObj(Typeface::glyph)
        .forEach(
            glyph -> {
              codePoints.add(glyph.codePoint());
              out.append(HexFormat.of().toHexDigits((short) glyph.id()));
            });
    out.append("> Tj ET\n");
  }

  private void path(List<List<Point>> parts, String paint) {
    for (List<Point> part : parts) {
      for (int i = 0; i < part.size(); i++) {
        operator(i == 0 ? "m" : "l", part.get(i).x(), part.get(i).y());
      }
    }
    if (!parts.isEmpty()) {
      operator(paint);
    }
  }

  private void color(String operator, int color) {
    operator(operator, (color >> 16) / 255.0, ((color >> 8) & 255) / 255.0, (color & 255) / 255.0);
  }

  private void operator(String name, double... operands) {
    for (double operand : operands) {
      Drawing.appendRounded(out, operand).append(' ');
    }
    out.append(name).append('\n');
  }
}
