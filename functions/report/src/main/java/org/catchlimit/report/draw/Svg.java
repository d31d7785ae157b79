package org.catchlimit.report.draw;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;

/** A drawing as SVG, to stand alone or inside a page. Its text stays text. */
public final class Svg {
  private final StringBuilder out = new StringBuilder(1 << 14);

  private Svg() {}

  public static String of(Drawing drawing, String altText) {
    var svg = new Svg();
    String width = Decimals.plain(drawing.width());
    String height = Decimals.plain(drawing.height());
    svg.out.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "pt\" height=\""
            + height
            + "pt\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\" role=\"img\" aria-label=\""
            + Markup.escape(altText)
            + "\" font-family=\"Liberation Sans,Arial,Helvetica,sans-serif\" stroke-linejoin=\"round\">\n");
    svg.add(Drawing.rectangle(0, 0, drawing.width(), drawing.height(), 0xFFFFFF));
    drawing.items().forEach(svg::add);
    return svg.out.append("</svg>\n").toString();
  }

  private void add(Drawing.Item item) {
    if (item instanceof Drawing.Fill fill) {
      path(fill.rings(), "Z").color("fill", fill.color());
    } else if (item instanceof Drawing.Stroke stroke) {
      path(stroke.lines(), "")
          .color("stroke", stroke.color())
          .number("stroke-width", stroke.width())
          .out
          .append(" fill=\"none\"");
      if (!stroke.dashes().isEmpty()) {
        out.append(
            stroke.dashes().stream()
                .map(Decimals::plain)
                .collect(joining(" ", " stroke-dasharray=\"", "\"")));
      }
    } else if (item instanceof Drawing.Dots dots) {
      // A line of almost no length with round ends is a dot, and far shorter to write than a
      // circle.
      path(
              IntStream.range(0, dots.centres().length / 2)
                  .mapToObj(i -> Arrays.copyOfRange(dots.centres(), 2 * i, 2 * i + 2))
                  .toList(),
              "h.01")
          .color("stroke", dots.color())
          .number("stroke-width", 2 * dots.radius())
          .out
          .append(" stroke-linecap=\"round\"");
    } else if (item instanceof Drawing.Text text) {
      text(text);
      return;
    }
    out.append("/>\n");
  }

  private void text(Drawing.Text text) {
    out.append(text.upright() ? "<text transform=\"rotate(-90)\"" : "<text");
    number("x", text.upright() ? -text.y() : text.x())
        .number("y", text.upright() ? text.x() : text.y())
        .number("font-size", text.size())
        .color("fill", text.color());
    out.append(
            text.anchor() == Drawing.Anchor.START
                ? ""
                : text.anchor() == Drawing.Anchor.END
                    ? " text-anchor=\"end\""
                    : " text-anchor=\"middle\"")
        .append('>')
        .append(Markup.escape(text.text()))
        .append("</text>\n");
  }

  private Svg path(List<double[]> parts, String ending) {
    out.append("<path d=\"");
    for (double[] part : parts) {
      for (int i = 0; i < part.length; i++) {
        Drawing.append(out.append(i == 0 ? 'M' : i == 2 ? 'L' : ' '), part[i]);
      }
      out.append(ending);
    }
    out.append('"');
    return this;
  }

  private Svg number(String name, double value) {
    Drawing.append(out.append(' ').append(name).append("=\""), value).append('"');
    return this;
  }

  private Svg color(String name, int color) {
    out.append(' ')
        .append(name)
        .append("=\"#")
        .append(HexFormat.of().toHexDigits(color), 2, 8)
        .append('"');
    return this;
  }
}
