package org.catchlimit.report.draw;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import org.catchlimit.core.text.Decimals;

/**
 * A drawing as SVG, to stand alone or inside a page. Its text stays text. The SVG libraries draw
 * through Graphics2D, and so through AWT's fonts; this needs only a path and a text element.
 */
public final class Svg {
  private static final int PAPER = 0xFFFFFF;

  /**
   * A longer text is held to its measured width, or a reader's wider font would overrun its room.
   */
  private static final int SHORT_TEXT = 8;

  private final StringBuilder out = new StringBuilder(1 << 14);

  private Svg() {}

  public static String of(Drawing drawing, String altText) {
    return new Svg().write(drawing, altText);
  }

  private String write(Drawing drawing, String altText) {
    String width = Decimals.plain(drawing.width());
    String height = Decimals.plain(drawing.height());
    out.append("<svg");
    attribute("xmlns", "http://www.w3.org/2000/svg");
    attribute("width", width + "pt");
    attribute("height", height + "pt");
    attribute("viewBox", "0 0 " + width + " " + height);
    attribute("role", "img");
    attribute("aria-label", Markup.escape(altText));
    attribute("font-family", "Liberation Sans,Arial,Helvetica,sans-serif");
    attribute("stroke-linejoin", "round");
    out.append(">\n");
    fill(Drawing.rectangle(0, 0, drawing.width(), drawing.height(), PAPER));
    for (Drawing.Item item : drawing.items()) {
      if (item instanceof Drawing.Fill fill) {
        fill(fill);
      } else if (item instanceof Drawing.Stroke stroke) {
        stroke(stroke);
      } else if (item instanceof Drawing.Dots dots) {
        dots(dots);
      } else if (item instanceof Drawing.Text text) {
        text(text);
      }
    }
    return out.append("</svg>\n").toString();
  }

  private void fill(Drawing.Fill fill) {
    openPath(fill.rings(), "Z");
    color("fill", fill.color());
    out.append("/>\n");
  }

  private void stroke(Drawing.Stroke stroke) {
    openPath(stroke.lines(), "");
    color("stroke", stroke.color());
    number("stroke-width", stroke.width());
    attribute("fill", "none");
    if (!stroke.dashes().isEmpty()) {
      attribute(
          "stroke-dasharray", stroke.dashes().stream().map(Decimals::plain).collect(joining(" ")));
    }
    out.append("/>\n");
  }

  /**
   * A line of almost no length with round ends is a dot, and far shorter to write than a circle.
   */
  private void dots(Drawing.Dots dots) {
    openPath(dots.centres().stream().map(List::of).toList(), "h.01");
    color("stroke", dots.color());
    number("stroke-width", 2 * dots.radius());
    attribute("stroke-linecap", "round");
    out.append("/>\n");
  }

  private void text(Drawing.Text text) {
    out.append("<text");
    if (text.upright()) {
      attribute("transform", "rotate(-90)");
    }
    number("x", text.upright() ? -text.y() : text.x());
    number("y", text.upright() ? text.x() : text.y());
    number("font-size", text.size());
    color("fill", text.color());
    if (text.anchor() != Drawing.Anchor.START) {
      attribute("text-anchor", text.anchor() == Drawing.Anchor.END ? "end" : "middle");
    }
    if (text.text().length() > SHORT_TEXT && Typeface.hasAll(text.text())) {
      number("textLength", Typeface.width(text.text(), text.size()));
      attribute("lengthAdjust", "spacingAndGlyphs");
    }
    out.append('>').append(Markup.escape(text.text())).append("</text>\n");
  }

  private void openPath(List<List<Point>> parts, String afterEachPart) {
    out.append("<path d=\"");
    for (List<Point> part : parts) {
      for (int i = 0; i < part.size(); i++) {
        // Move to the first point; one L then serves all the rest.
        out.append(i == 0 ? 'M' : i == 1 ? 'L' : ' ');
        Drawing.appendRounded(out, part.get(i).x()).append(' ');
        Drawing.appendRounded(out, part.get(i).y());
      }
      out.append(afterEachPart);
    }
    out.append('"');
  }

  private void number(String name, double value) {
    attribute(name, Drawing.appendRounded(new StringBuilder(), value));
  }

  private void color(String name, int color) {
    attribute(name, "#" + HexFormat.of().toHexDigits(color, 6));
  }

  private void attribute(String name, CharSequence escapedValue) {
    out.append(' ').append(name).append("=\"").append(escapedValue).append('"');
  }
}
